using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Processes;

/// <summary>
/// A job object: a set of processes that also takes in all that they start. They end when it is closed, even if that
/// is because this process has been killed.
/// </summary>
internal sealed class WindowsJob : IDisposable
{
    private const int ProcessList = 3, ExtendedLimits = 9, NoCrashDialog = 0x400, KillOnClose = 0x2000;
    private const int QueryAndRead = 0x1010, MostListed = 1024;

    private readonly SafeFileHandle job = CreateJobObjectW(0, 0);

    /// <summary>On failure, the reason is the latest system error.</summary>
    public bool TrySetUp()
    {
        var limits = new JobLimits { Flags = NoCrashDialog | KillOnClose };
        return SetInformationJobObject(job, ExtendedLimits, ref limits, Marshal.SizeOf<JobLimits>());
    }

    public void Add(SafeFileHandle process) => _ = AssignProcessToJobObject(job, process);

    /// <summary>The sum of the working sets. The job's own count would include memory that was never touched.</summary>
    public long BytesInUse()
    {
        // The first word holds two counts, and the processes' numbers follow it.
        long[] list = new long[1 + MostListed];
        _ = QueryInformationJobObject(job, ProcessList, list, list.Length * sizeof(long), 0);
        long bytes = 0;
        for (int k = 1; k < list.Length && list[k] != 0; k++)
        {
            using SafeFileHandle process = OpenProcess(QueryAndRead, inherited: false, (int)list[k]);
            if (K32GetProcessMemoryInfo(process, out MemoryCounters counters, Marshal.SizeOf<MemoryCounters>()))
            {
                bytes += counters.WorkingSet;
            }
        }
        return bytes;
    }

    public void Kill() => _ = TerminateJobObject(job, 1);

    public void Dispose() => job.Dispose();

    [DllImport("kernel32")]
    private static extern SafeFileHandle CreateJobObjectW(nint security, nint name);

    [DllImport("kernel32", SetLastError = true)]
    private static extern bool SetInformationJobObject(SafeFileHandle job, int kind, ref JobLimits limits, int size);

    [DllImport("kernel32")]
    private static extern bool AssignProcessToJobObject(SafeFileHandle job, SafeFileHandle process);

    [DllImport("kernel32")]
    private static extern bool QueryInformationJobObject(
        SafeFileHandle job, int kind, [In, Out] long[] answer, int size, nint returned);

    [DllImport("kernel32")]
    private static extern bool TerminateJobObject(SafeFileHandle job, int code);

    [DllImport("kernel32")]
    private static extern SafeFileHandle OpenProcess(int access, bool inherited, int id);

    [DllImport("kernel32")]
    private static extern bool K32GetProcessMemoryInfo(SafeFileHandle process, out MemoryCounters counters, int size);

    /// <summary>The one field of a 64-bit JOBOBJECT_EXTENDED_LIMIT_INFORMATION that is not zero.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 144)]
    private struct JobLimits
    {
        [FieldOffset(16)] public int Flags;
    }

    /// <summary>The one field of a 64-bit PROCESS_MEMORY_COUNTERS that is read.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 72)]
    private struct MemoryCounters
    {
        [FieldOffset(16)] public long WorkingSet;
    }
}
