using System;
using System.Collections.Generic;
using System.IO;
using System.Runtime.InteropServices;

namespace JudgmentDay.Shell;

/// <summary>
/// Finds the processes that have left a child's group, as a daemon does. Linux is asked to make this process the parent
/// of every orphan below it. Each child that it has from then on was therefore started by the program under test.
/// </summary>
internal sealed class LinuxOrphans
{
    private const int BecomeSubreaper = 36, ChildSignal = 17, DefaultAction = 0;

    // A shell that ran "a & exec judgment-day" has passed its own children on.
    private readonly HashSet<int> spared = [.. Children()];

    public LinuxOrphans()
    {
        _ = prctl(BecomeSubreaper, 1, 0, 0, 0);

        // If this signal is ignored, the system throws each child's exit code away. So does .NET in a container's
        // first process.
        _ = signal(ChildSignal, DefaultAction);
    }

    /// <summary>Each orphan that ends may leave orphans of its own.</summary>
    public void Kill()
    {
        while (Array.FindAll(Children(), child => !spared.Contains(child)) is [_, ..] orphans)
        {
            foreach (int orphan in orphans)
            {
                if (!UnixChild.KillAndReap(orphan)) spared.Add(orphan);
            }
        }
    }

    /// <summary>Some kernels do not keep this list, and the process group must then do.</summary>
    private static int[] Children()
    {
        string list = $"/proc/self/task/{Environment.ProcessId}/children";
        string text = File.Exists(list) ? File.ReadAllText(list) : "";
        return Array.ConvertAll(text.Split(' ', StringSplitOptions.RemoveEmptyEntries), int.Parse);
    }

    [DllImport("libc")]
    private static extern int prctl(int option, nint second, nint third, nint fourth, nint fifth);

    [DllImport("libc")]
    private static extern nint signal(int number, nint action);
}
