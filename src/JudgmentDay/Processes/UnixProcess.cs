using System.Runtime.InteropServices;

namespace JudgmentDay.Processes;

/// <summary>
/// Ends a process by its number, and reaps it: that takes its exit status, and frees the number for another process.
/// </summary>
internal static class UnixProcess
{
    private const int KillSignal = 9, Interrupted = 4, DoNotWait = 1;

    /// <summary>Returns false if the process has gone, or if the system forbids this.</summary>
    public static bool Kill(int process) => kill(process, KillSignal) == 0;

    public static void KillGroup(int leader) => _ = kill(-leader, KillSignal);

    /// <summary>Ends a child of this process and waits for it, unless the system forbids that.</summary>
    public static bool KillAndReap(int child)
    {
        if (!Kill(child)) return false;
        while (waitpid(child, out _, 0) < 0 && Marshal.GetLastPInvokeError() == Interrupted) continue;
        return true;
    }

    /// <summary>Reaps a child of this process if it has exited. This never waits.</summary>
    /// <param name="crash">Null after exit code 0, and otherwise words such as "exit code 3".</param>
    public static bool TryReap(int child, out string? crash)
    {
        bool hasExited = waitpid(child, out int status, DoNotWait) != 0;
        int signal = status & 0x7F, code = status >> 8 & 0xFF;
        crash = signal != 0 ? $"signal {signal} ({Marshal.PtrToStringUTF8(strsignal(signal))})"
            : code != 0 ? $"exit code {code}"
            : null;
        return hasExited;
    }

    [DllImport("libc")]
    private static extern int kill(int id, int signal);

    [DllImport("libc", SetLastError = true)]
    private static extern int waitpid(int id, out int status, int options);

    [DllImport("libc")]
    private static extern nint strsignal(int signal);
}
