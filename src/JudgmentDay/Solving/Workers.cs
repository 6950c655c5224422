using System;
using System.Collections.Generic;
using System.Runtime.ExceptionServices;
using System.Threading;
using JudgmentDay.Core;

namespace JudgmentDay.Solving;

/// <summary>
/// Solves batches on two or more threads. One of them reads, a few batches ahead, which keeps memory flat. The
/// caller's delivers in order, so neither an answer nor a failed write waits for input. Each solves when it is idle.
/// </summary>
internal sealed class Workers(int threads)
{
    // Cases so small that they share a batch are read too slowly to keep more threads busy.
    private const int MostForSmallCases = 8;

    private readonly object gate = new();
    private readonly Queue<Batch> unsolved = new(), undelivered = new();
    private int running = 2;
    private bool allRead, stopped;
    private Exception? readFault;

    /// <summary>Read passes each batch to its argument. What it throws is thrown here, after those batches.</summary>
    public void Run(Action<Action<Batch>> read, Action<Batch> deliver, Solver solver)
    {
        Start(own => Read(read, own));
        try
        {
            while (TakeFirst(solver) is { } batch) deliver(batch);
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

    private void Start(Action<Solver>? firstJob)
    {
        var solver = new Solver();
        Func<bool> finished = () => allRead && unsolved.Count == 0;
        new Thread(Work) { IsBackground = true }.Start();

        void Work()
        {
            firstJob?.Invoke(solver);
            SolveUntil(finished, solver);
        }
    }

    private void Read(Action<Action<Batch>> read, Solver solver)
    {
        try
        {
            read(batch => Submit(batch, solver));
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

    private void Submit(Batch batch, Solver solver)
    {
        int wanted = batch.Cases.Count > 1 ? Math.Min(threads, MostForSmallCases) : threads;
        lock (gate)
        {
            if (stopped) throw new OperationCanceledException();
            unsolved.Enqueue(batch);
            undelivered.Enqueue(batch);
            Monitor.PulseAll(gate);
        }
        if (running < wanted)
        {
            running++;
            Start(firstJob: null);
        }
        SolveUntil(() => undelivered.Count <= wanted + 1, solver);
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

    /// <summary>The condition is tested under the lock.</summary>
    private void SolveUntil(Func<bool> condition, Solver solver)
    {
        for (Batch? batch = null; ; batch.Solve(solver))
        {
            lock (gate)
            {
                if (batch is not null)
                {
                    batch.IsSolved = true;
                    Monitor.PulseAll(gate);
                }
                while (true)
                {
                    if (stopped || condition()) return;
                    if (unsolved.TryDequeue(out batch)) break;
                    Monitor.Wait(gate);
                }
            }
        }
    }
}
