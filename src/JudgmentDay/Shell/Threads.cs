using System;
using System.Threading;

namespace JudgmentDay.Shell;

internal static class Threads
{
    /// <summary>Starts a thread that never keeps the process alive, or returns false if none is left.</summary>
    public static bool TryStart(ThreadStart work)
    {
        try
        {
            new Thread(work) { IsBackground = true }.Start();
            return true;
        }
        catch (Exception thrown) when (thrown is OutOfMemoryException or ThreadStartException)
        {
            return false;
        }
    }
}
