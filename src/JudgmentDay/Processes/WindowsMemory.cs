using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Processes;

/// <summary>
/// The memory of one run on Windows. A job object lists the program and all that it starts. The job's own count would
/// include memory that was never touched, so this asks for each process's working set.
/// </summary>
internal sealed class WindowsMemory : IDisposable
{
    private const int ProcessList = 3, MostListed = 1024, QueryAndRead = 0x1010;

    // The places of two fields in a 64-bit PROCESS_MEMORY_COUNTERS, which has nine words.
    private const int Peak = 1, InUse = 2, Fields = 9;

    private readonly SafeFileHandle job = CreateJobObjectW(0, 0);
    private readonly SafeProcessHandle program;

    // An open handle still tells a process's peak after that has ended.
    private readonly Dictionary<long, SafeProcessHandle> seen = [];

    public WindowsMemory(SafeProcessHandle program)
    {
        this.program = program;
        _ = AssignProcessToJobObject(job, program);
    }

    public bool HasPassed(long bytes)
    {
        // The first word holds two counts, and the processes' numbers follow it.
        long[] list = new long[1 + MostListed];
        _ = QueryInformationJobObject(job, ProcessList, list, list.Length * sizeof(long), 0);
        long[] running = [.. list.Skip(1).TakeWhile(id => id != 0)];
        foreach (long id in running.Except(seen.Keys)) seen[id] = OpenProcess(QueryAndRead, inherited: false, (int)id);
        return seen.Values.Append(program).Any(process => Counters(process)[Peak] > bytes)
            || running.Sum(id => Counters(seen[id])[InUse]) > bytes;
    }

    public void Dispose()
    {
        foreach (SafeProcessHandle process in seen.Values) process.Dispose();
        job.Dispose();
    }

    private static long[] Counters(SafeProcessHandle process)
    {
        long[] counters = new long[Fields];
        _ = K32GetProcessMemoryInfo(process, counters, Fields * sizeof(long));
        return counters;
    }

    [DllImport("kernel32")]
    private static extern SafeFileHandle CreateJobObjectW(nint security, nint name);

    [DllImport("kernel32")]
    private static extern bool AssignProcessToJobObject(SafeFileHandle job, SafeProcessHandle process);

    [DllImport("kernel32")]
    private static extern bool QueryInformationJobObject(
        SafeFileHandle job, int kind, [In, Out] long[] answer, int size, nint returned);

    [DllImport("kernel32")]
    private static extern SafeProcessHandle OpenProcess(int access, bool inherited, int id);

    [DllImport("kernel32")]
    private static extern bool K32GetProcessMemoryInfo(SafeProcessHandle process, [Out] long[] counters, int size);
}
