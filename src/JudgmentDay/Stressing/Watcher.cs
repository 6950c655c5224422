using System.Diagnostics;
using JudgmentDay.Processes;
using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

/// <summary>
/// Follows one run of a program to its end, and then ends all that it started. Its pipes are read only when they have
/// bytes, so a process that holds one open delays nothing.
/// </summary>
internal sealed class Watcher(Child child, Allowance allowance)
{
    // Enough reads to empty any pipe, once its writers have ended.
    private const int LastReads = 64;

    // A program can fill only some tens of megabytes in this time.
    private const int MillisecondsBetweenMemoryChecks = 20;

    private readonly byte[] block = new byte[1 << 16];
    private readonly List<byte> output = [];
    private readonly ErrorLines error = new();
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private long lastMemoryCheck;
    private string? crash;

    /// <summary>An interruption ends the program too, and is then thrown, so that the program is not blamed.</summary>
    public Execution Watch(CancellationToken interrupted)
    {
        Ending? ending = null;
        try
        {
            while (ending is null)
            {
                if (!ReadPipes()) Thread.Sleep(1);
                ending = EndingSoFar();
                interrupted.ThrowIfCancellationRequested();
            }
            clock.Stop();
        }
        finally
        {
            child.Kill();
        }
        for (int reads = 0; reads < LastReads && ReadPipes(); reads++) continue;
        return new Execution(ending.Value, crash, [.. output], error.Finish(), clock.ElapsedMilliseconds);
    }

    private Ending? EndingSoFar() =>
        output.Count > Allowance.OutputMegabytes << 20 ? Ending.TooMuchOutput
        : child.HasExited(out crash) ? Ending.Exited
        : clock.ElapsedMilliseconds > allowance.Milliseconds ? Ending.OutOfTime
        : IsOutOfMemory() ? Ending.OutOfMemory
        : null;

    private bool IsOutOfMemory()
    {
        if (clock.ElapsedMilliseconds < lastMemoryCheck + MillisecondsBetweenMemoryChecks) return false;
        bool isOut = child.HoldsMoreThan(allowance.Megabytes << 20);
        lastMemoryCheck = clock.ElapsedMilliseconds;
        return isOut;
    }

    /// <summary>Returns whether either had any bytes.</summary>
    private bool ReadPipes()
    {
        int printed = ReadWaiting(child.Output);
        output.AddRange(block.AsSpan(0, printed));
        int said = ReadWaiting(child.Error);
        error.Add(block.AsSpan(0, said));
        return printed + said > 0;
    }

    private int ReadWaiting(SystemStream pipe) => pipe.StaysSilent(0) ? 0 : pipe.Read(block, 0, block.Length);
}
