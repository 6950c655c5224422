using System.Diagnostics;
using JudgmentDay.Processes;
using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

/// <summary>Follows one run of a program to its end, and collects what it prints.</summary>
internal sealed class Watcher(Allowance allowance, CancellationToken interrupted)
{
    private const int MostOutput = Allowance.OutputMegabytes << 20;

    // The watcher wakes every tick. If it finds a far longer step, then stress itself was paused, as by Ctrl-Z.
    private const int Tick = 2, LongestStep = 50;

    // An orphan may hold the pipes open. Their end is awaited in short steps, so that a pause cannot use up the time.
    private const int LastWaits = 10, LastWait = 25;

    // These two are locked while they are used.
    private readonly List<byte> output = [];
    private readonly ErrorLines error = new();
    private volatile bool isOver;
    private long milliseconds;

    /// <summary>An interruption ends the program too, and is then thrown, so that the program is not blamed.</summary>
    public Execution Watch(Child child)
    {
        Task[] readers;
        Ending ending;
        string? crash;
        using (child)
        {
            readers = [Drain(child.Output, AddOutput), Drain(child.Error, error.Add)];
            ending = AwaitEnding(child);
            crash = ending == Ending.Exited ? child.Crash : null;
        }
        for (int waits = 0; waits < LastWaits && !Task.WhenAll(readers).Wait(LastWait);) waits++;
        lock (output)
        {
            isOver = true;
            return new Execution(ending, crash, [.. output], error.Finish(), milliseconds, error.Alarm);
        }
    }

    private Ending AwaitEnding(Child child)
    {
        var clock = Stopwatch.StartNew();
        for (long before = 0, now; ; before = now)
        {
            bool hasExited = child.WaitForExit(Tick);
            now = clock.ElapsedMilliseconds;
            milliseconds += Math.Min(now - before, LongestStep);
            interrupted.ThrowIfCancellationRequested();
            if (child.HasUsedMoreThan(allowance.Megabytes << 20)) return Ending.OutOfMemory;
            if (output.Count > MostOutput) return Ending.TooMuchOutput;
            if (hasExited) return Ending.Exited;
            if (milliseconds > allowance.Milliseconds) return Ending.OutOfTime;
        }
    }

    private void AddOutput(ReadOnlySpan<byte> bytes)
    {
        if (output.Count <= MostOutput) output.AddRange(bytes);
    }

    private Task Drain(Stream pipe, Action<ReadOnlySpan<byte>> take) => Task.Factory.StartNew(
        () =>
        {
            using (pipe)
            {
                byte[] block = new byte[1 << 16];
                while (!isOver && pipe.Read(block) is > 0 and int count)
                {
                    lock (output) take(block.AsSpan(0, count));
                }
            }
        },
        TaskCreationOptions.LongRunning);
}
