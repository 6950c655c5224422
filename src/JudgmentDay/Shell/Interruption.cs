namespace JudgmentDay.Shell;

/// <summary>Gives work the time to tidy up before a signal such as Ctrl-C ends the process.</summary>
internal static class Interruption
{
    // Tidying up takes a moment, unless a write is blocked. That must not keep the process alive for long.
    private const int MillisecondsToTidyUp = 5000, MillisecondsToDie = 1000;

    /// <summary>
    /// A signal cancels the work's token, waits for the work to end, and then ends the process as usual. Only a
    /// container's first process outlives that, and it gets a Failure.
    /// </summary>
    public static T Guard<T>(Func<CancellationToken, T> work)
    {
        // These are not disposed, because a signal's thread may use them after this returns.
        var interrupted = new CancellationTokenSource();
        var ended = new ManualResetEventSlim();
        using Signals? signals = Signals.TryWatch(() =>
        {
            interrupted.Cancel();
            ended.Wait(MillisecondsToTidyUp);
        });
        try
        {
            T result = work(interrupted.Token);
            interrupted.Token.ThrowIfCancellationRequested();
            return result;
        }
        catch (OperationCanceledException)
        {
            throw new Failure("interrupted");
        }
        finally
        {
            ended.Set();
            if (interrupted.IsCancellationRequested) Thread.Sleep(MillisecondsToDie);
        }
    }
}
