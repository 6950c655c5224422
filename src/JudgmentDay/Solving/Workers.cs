using System;
using System.Collections.Generic;
using System.Runtime.ExceptionServices;
using System.Threading;

namespace JudgmentDay.Solving;

/// <summary>
/// Solves batches on several threads and delivers them in order on the caller's. Reading has a thread of its own, so
/// neither an answer nor a failed write waits for input. It stays a few batches ahead, which keeps memory flat.
/// </summary>
internal sealed class Workers(int threads)
{
    private readonly object gate = new();
    private readonly Queue<Batch> unsolved = new(), undelivered = new();
    private int helpers;
    private bool allRead, stopped;
    private Exception? readFault;

    /// <summary>Read passes each batch to its argument. What it throws is thrown here, after those batches.</summary>
    public void Run(Action<Action<Batch>> read, Action<Batch> deliver)
    {
        Start(() => Read(read));
        try
        {
            while (NextInOrder() is { } batch) deliver(batch);
            if (readFault is not null) ExceptionDispatchInfo.Throw(readFault);
        }
        finally
        {
            lock (gate)
            {
                stopped = true;
                Monitor.PulseAll(gate);
            }
        }
    }

    private static void Start(ThreadStart work) => new Thread(work) { IsBackground = true }.Start();

    private void Read(Action<Action<Batch>> read)
    {
        try
        {
            read(Submit);
        }
        catch (Exception fault)
        {
            readFault = fault;
        }
        lock (gate)
        {
            allRead = true;
            Monitor.PulseAll(gate);
        }
    }

    private void Submit(Batch batch)
    {
        lock (gate)
        {
            while (undelivered.Count > 2 * threads && !stopped) Monitor.Wait(gate);
            if (stopped) throw new OperationCanceledException();
            unsolved.Enqueue(batch);
            undelivered.Enqueue(batch);
            Monitor.PulseAll(gate);
        }
        if (helpers++ < threads) Start(Help);
    }

    private void Help()
    {
        while (NextUnsolved() is { } batch)
        {
            batch.Solve();
            lock (gate)
            {
                batch.IsSolved = true;
                Monitor.PulseAll(gate);
            }
        }
    }

    private Batch? NextUnsolved()
    {
        lock (gate)
        {
            while (unsolved.Count == 0 && !stopped) Monitor.Wait(gate);
            return stopped ? null : unsolved.Dequeue();
        }
    }

    private Batch? NextInOrder()
    {
        lock (gate)
        {
            while (undelivered.TryPeek(out Batch? next) ? !next.IsSolved : !allRead) Monitor.Wait(gate);
            Monitor.PulseAll(gate);
            return undelivered.TryDequeue(out Batch? batch) ? batch : null;
        }
    }
}
