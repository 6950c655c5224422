using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace JudgmentDay.Processes;

/// <summary>
/// What Linux's /proc says of a process. A file may be missing, because the process has just ended or the kernel does
/// not keep it. The process then has no children and no memory.
/// </summary>
internal static class ProcFiles
{
    // A /proc that was mounted outside a container gives other numbers to the processes inside it.
    private static readonly bool UsesOurNumbers = Directory.Exists($"/proc/self/task/{Environment.ProcessId}");

    /// <summary>Each thread has its own list of children.</summary>
    public static List<int> ChildrenOf(int process) =>
    [
        .. ThreadsOf(process).SelectMany(thread => Lines($"/proc/{process}/task/{thread}/children"))
            .SelectMany(Words).Select(int.Parse),
    ];

    /// <summary>Memory that is resident or swapped out. A shared page counts in full for each process.</summary>
    public static long BytesInUse(int process) => Bytes($"/proc/{process}/status", "VmRSS:", "VmSwap:") ?? 0;

    /// <summary>The same, but with shared pages divided up. Linux must visit every page for this.</summary>
    public static long ShareOfBytesInUse(int process) =>
        Bytes($"/proc/{process}/smaps_rollup", "Pss:", "SwapPss:") ?? BytesInUse(process);

    /// <summary>.NET's own listing would bring in the lookup of users, which a static link warns about.</summary>
    private static List<int> ThreadsOf(int process)
    {
        List<int> threads = [];
        nint folder = opendir(Encoding.ASCII.GetBytes($"/proc/{process}/task\0"));
        if (folder == 0) return threads;
        for (nint entry; (entry = readdir(folder)) != 0;)
        {
            // In an entry, two words and three bytes come before the name.
            if (int.TryParse(Marshal.PtrToStringUTF8(entry + 2 * nint.Size + 3), out int thread)) threads.Add(thread);
        }
        _ = closedir(folder);
        return threads;
    }

    /// <summary>Adds up lines such as "VmRSS:  1724 kB". Null if the file is missing.</summary>
    private static long? Bytes(string path, params string[] labels)
    {
        string[] lines = Lines(path);
        if (lines.Length == 0) return null;
        return lines.Select(Words).Where(words => words.Length == 3 && labels.Contains(words[0]))
            .Sum(words => 1024 * long.Parse(words[1], CultureInfo.InvariantCulture));
    }

    private static string[] Words(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static string[] Lines(string path)
    {
        try
        {
            return UsesOurNumbers ? File.ReadAllLines(path) : [];
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    [DllImport("libc")]
    private static extern nint opendir(byte[] path);

    [DllImport("libc")]
    private static extern nint readdir(nint folder);

    [DllImport("libc")]
    private static extern int closedir(nint folder);
}
