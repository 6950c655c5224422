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

    // The readers' threads fill the output and the error lines, so those are used only under the gate.
    private readonly Lock gate = new();
    private readonly List<byte> output = [];
    private readonly ErrorLines error = new();
    private volatile bool isOver;
    private long milliseconds;

    /// <summary>An interruption ends the program too, and is then thrown, so that the program is not blamed.</summary>
    public Execution Watch(Child child)
    {
        Task readers;
        Ending ending;
        int exitCode;
        using (child)
        {
            readers = Task.WhenAll(StartReader(child.Output, AddOutput), StartReader(child.Error, error.Add));
            ending = AwaitEnding(child);
            exitCode = ending == Ending.Exited ? child.ExitCode : 0;
        }
        AwaitBriefly(readers);
        string? crash = Child.CrashOf(exitCode);
        lock (gate)
        {
            isOver = true;
            return new(ending, crash, [.. output], error.Finish(), milliseconds, error.Alarm) { ExitCode = exitCode };
        }
    }

    private static void AwaitBriefly(Task readers)
    {
        for (int waits = 0; waits < LastWaits; waits++)
        {
            if (readers.Wait(LastWait)) return;
        }
    }

    private Ending AwaitEnding(Child child)
    {
        var clock = Stopwatch.StartNew();
        long before = 0;
        while (true)
        {
            bool hasExited = child.WaitForExit(Tick);
            long now = clock.ElapsedMilliseconds;
            milliseconds += Math.Min(now - before, LongestStep);
            before = now;
            interrupted.ThrowIfCancellationRequested();
            if (child.HasUsedMoreThan(allowance.Megabytes << 20)) return Ending.OutOfMemory;
            if (HasTooMuchOutput()) return Ending.TooMuchOutput;
            if (hasExited) return Ending.Exited;
            if (milliseconds > allowance.Milliseconds) return Ending.OutOfTime;
        }
    }

    private bool HasTooMuchOutput()
    {
        lock (gate) return output.Count > MostOutput;
    }

    private void AddOutput(ReadOnlySpan<byte> bytes)
    {
        if (output.Count <= MostOutput) output.AddRange(bytes);
    }

    private Task StartReader(Stream pipe, Action<ReadOnlySpan<byte>> take) =>
        Task.Factory.StartNew(() => Drain(pipe, take), TaskCreationOptions.LongRunning);

    private void Drain(Stream pipe, Action<ReadOnlySpan<byte>> take)
    {
        using (pipe)
        {
            byte[] block = new byte[1 << 16];
            while (!isOver)
            {
                int count = pipe.Read(block);
                if (count == 0) return;
                lock (gate) take(block.AsSpan(0, count));
            }
        }
    }
}
