using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Solving;

/// <summary>
/// Reads, solves and delivers batches. One thread reads, only a few batches ahead, which keeps memory flat. The
/// caller's delivers in order, so neither an answer nor a failed write waits for input. Both solve when they have
/// nothing else to do, and any further threads only solve.
/// </summary>
internal sealed class Workers(int threads, Func<Batch?> read, Action<Batch> deliver)
{
    // Cases so small that they share a batch are read too slowly to keep more threads busy.
    private const int MostForSmallCases = 8;

    private readonly object gate = new();
    private readonly Queue<Batch> unsolved = new(), undelivered = new();
    private bool allRead, stopped;

    // Keeping this must allocate nothing: a second lack of memory would escape its thread, and hang the runtime.
    private Exception? thrownByRead;

    /// <summary>What reading throws is thrown here, after the batches before it are delivered.</summary>
    public void Run()
    {
        var solver = new Solver();
        if (threads > 1 && TryStart(ReadAhead))
        {
            DeliverInOrder(solver);
            return;
        }
        while (read() is { } batch)
        {
            batch.Solve(solver);
            deliver(batch);
        }
    }

    private bool TryStart(Action<Solver>? firstJob)
    {
        var solver = new Solver();
        Func<bool> allTaken = () => allRead && unsolved.Count == 0;
        return Threads.TryStart(() =>
        {
            firstJob?.Invoke(solver);
            SolveUntil(allTaken, solver);
        });
    }

    private void ReadAhead(Solver solver)
    {
        try
        {
            int running = 2;
            while (!stopped && read() is { } batch)
            {
                lock (gate)
                {
                    unsolved.Enqueue(batch);
                    undelivered.Enqueue(batch);
                    Monitor.PulseAll(gate);
                }
                int wanted = batch.IsOneCase ? threads : Math.Min(threads, MostForSmallCases);
                if (running < wanted && TryStart(firstJob: null)) running++;
                SolveUntil(() => undelivered.Count <= running + 1, solver);
            }
        }
        catch (Exception thrown)
        {
            thrownByRead = thrown;
        }
        Raise(ref allRead);
    }

    private void DeliverInOrder(Solver solver)
    {
        try
        {
            while (TakeFirst(solver) is { } batch) deliver(batch);
            if (thrownByRead is not null) throw thrownByRead;
        }
        finally
        {
            Raise(ref stopped);
        }
    }

    private Batch? TakeFirst(Solver solver)
    {
        SolveUntil(() => undelivered.TryPeek(out Batch? first) ? first.IsSolved : allRead, solver);
        lock (gate)
        {
            Monitor.PulseAll(gate);
            return undelivered.TryDequeue(out Batch? first) ? first : null;
        }
    }

    private void SolveUntil(Func<bool> condition, Solver solver)
    {
        while (AwaitUnsolved(condition) is { } batch)
        {
            batch.Solve(solver);
            Raise(ref batch.IsSolved);
        }
    }

    /// <summary>Returns null as soon as the condition holds, which is tested under the lock.</summary>
    private Batch? AwaitUnsolved(Func<bool> condition)
    {
        lock (gate)
        {
            while (!stopped && !condition())
            {
                if (unsolved.TryDequeue(out Batch? batch)) return batch;
                Monitor.Wait(gate);
            }
            return null;
        }
    }

    private void Raise(ref bool flag)
    {
        lock (gate)
        {
            flag = true;
            Monitor.PulseAll(gate);
        }
    }
}
