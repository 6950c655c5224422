using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Processes;

/// <summary>
/// A program on Linux, which can also say what the program has started, and how much memory all of that uses.
/// <para>
/// A daemon leaves its process group and loses its parent. To find it, this process adopts every orphan below itself.
/// But it does so only if no orphan can be a stranger's, since a process that the program did not start must never be
/// ended.
/// </para>
/// </summary>
internal sealed class LinuxChild : UnixChild
{
    private const int SetSubreaper = 36, ChildSignal = 17, DefaultAction = 0;

    private readonly bool adoptsOrphans;

    private LinuxChild(string[] command, SafeFileHandle input, bool adoptsOrphans) : base(command, input) =>
        this.adoptsOrphans = adoptsOrphans;

    public static LinuxChild Spawn(string[] command, SafeFileHandle input)
    {
        // A shell that ran "a & exec judgment-day" has passed its own children on, and they may leave orphans. A
        // container's first process is given the orphans of the whole container.
        bool adoptsOrphans = OwnChildren().Count == 0 && Environment.ProcessId != 1;
        _ = prctl(SetSubreaper, adoptsOrphans ? 1 : 0, 0, 0, 0);

        // If this signal is ignored, the system throws each child's exit code away. So does .NET in a container's
        // first process.
        _ = signal(ChildSignal, DefaultAction);
        return new LinuxChild(command, input, adoptsOrphans);
    }

    /// <summary>The slow, exact count is needed only once the quick one, which may be too high, has passed.</summary>
    public override bool HoldsMoreThan(long bytes)
    {
        List<int> processes = Processes();
        return processes.Sum(ProcFiles.BytesInUse) > bytes && processes.Sum(ProcFiles.ShareOfBytesInUse) > bytes;
    }

    public override void Kill()
    {
        foreach (int process in Processes()) UnixProcess.Kill(process);
        base.Kill();

        // Each process that ends may leave orphans of its own.
        while (adoptsOrphans && OwnChildren().Exists(UnixProcess.KillAndReap)) continue;
    }

    private static List<int> OwnChildren() => ProcFiles.ChildrenOf(Environment.ProcessId);

    /// <summary>The program, any adopted orphans, and all their descendants.</summary>
    private List<int> Processes()
    {
        List<int> found = adoptsOrphans ? OwnChildren() : IsReaped ? [] : [Id];
        for (int k = 0; k < found.Count; k++) found.AddRange(ProcFiles.ChildrenOf(found[k]));
        return found;
    }

    [DllImport("libc")]
    private static extern int prctl(int option, nint second, nint third, nint fourth, nint fifth);

    [DllImport("libc")]
    private static extern nint signal(int number, nint action);
}
