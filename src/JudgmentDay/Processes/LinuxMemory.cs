using System.Diagnostics;
using System.Globalization;
using System.Runtime.InteropServices;
using JudgmentDay.Shell;

namespace JudgmentDay.Processes;

/// <summary>The memory of one run on Linux. It must be made before the run starts.</summary>
internal sealed class LinuxMemory
{
    private const int OfChildren = -1, PeakField = 4, Fields = 18;

    // A /proc that was mounted outside a container gives other numbers to the processes inside it.
    private static readonly bool UsesOurNumbers = Directory.Exists($"/proc/self/task/{Environment.ProcessId}");

    private readonly long earlierPeak = PeakOfEndedChildren();

    public bool HasPassed(long bytes, Process process) =>
        process.HasExited ? EndedPeak() > bytes : IsOver(bytes, process.Id);

    /// <summary>
    /// Each process's own peak is exact. The sum of their sizes counts a shared page once for each, so a sum that is
    /// too high is confirmed by the slower count that divides such a page among them.
    /// </summary>
    private static bool IsOver(long bytes, int root)
    {
        List<int> tree = UsesOurNumbers ? [root] : [];
        for (int k = 0; k < tree.Count; k++) tree.AddRange(ChildrenOf(tree[k]));
        string[] statuses = [.. tree.Select(process => Read($"/proc/{process}/status"))];
        if (statuses.Any(status => Bytes(status, "VmHWM:") > bytes)) return true;
        return statuses.Sum(status => Bytes(status, "VmRSS:", "VmSwap:")) > bytes
            && tree.Sum(process => Bytes(Read($"/proc/{process}/smaps_rollup"), "Pss:", "SwapPss:")) > bytes;
    }

    /// <summary>
    /// Linux keeps one peak for all children that have ended, and for theirs. It never falls, and it includes the size
    /// that this process had when it started them. So only a rise above both is the run's own.
    /// </summary>
    private long EndedPeak()
    {
        long peak = PeakOfEndedChildren(), own = Bytes(Read("/proc/self/status"), "VmHWM:");
        return own > 0 && peak > Math.Max(earlierPeak, own + (1 << 20)) ? peak : 0;
    }

    private static long PeakOfEndedChildren()
    {
        nint[] usage = new nint[Fields];
        return getrusage(OfChildren, usage) == 0 ? 1024L * usage[PeakField] : 0;
    }

    /// <summary>Each thread has its own list of children.</summary>
    private static IEnumerable<int> ChildrenOf(int process) =>
        Files.Try(otherwise: [], () => Directory.GetDirectories($"/proc/{process}/task"))
            .SelectMany(thread => Words(Read($"{thread}/children"))).Select(int.Parse);

    /// <summary>Adds up the lines, such as "VmRSS:  1724 kB", that have one of the labels.</summary>
    private static long Bytes(string text, params string[] labels) => text.Split('\n').Select(Words)
        .Where(words => words is [_, _, "kB"] && labels.Contains(words[0]))
        .Sum(words => 1024 * long.Parse(words[1], CultureInfo.InvariantCulture));

    private static string[] Words(string line) => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A process may end at any moment, and then has no children and no memory.</summary>
    private static string Read(string path) => Files.Try(otherwise: "", () => File.ReadAllText(path));

    [DllImport("libc")]
    private static extern int getrusage(int who, [Out] nint[] usage);
}
