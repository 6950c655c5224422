namespace JudgmentDay.Shell;

internal static class Threads
{
    /// <summary>Does work that may block on a thread of its own, or at once if no thread is left.</summary>
    public static Task<T> Start<T>(Func<T> work)
    {
        var task = new Task<T>(work);
        if (!TryStart(task.RunSynchronously)) task.RunSynchronously();
        return task;
    }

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
