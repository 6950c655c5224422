using System;
using System.Runtime.ExceptionServices;
using System.Threading;
using JudgmentDay.Core;
using JudgmentDay.Reports;
using JudgmentDay.Shell;

namespace JudgmentDay.Solving;

/// <summary>
/// Each worker reads the next cases, solves them, and delivers them when their turn comes. It holds one batch at a
/// time, which keeps memory flat. Read gives no cases at the end.
/// </summary>
internal sealed class Workers(int threads, Func<Case[]> read, Report report, Action<Batch> deliver)
{
    // Cases so small that they share a batch are read too slowly to keep more threads busy.
    private const int MostForSmallCases = 8;

    private readonly object reading = new(), turns = new();
    private int running = 1;
    private long batchesRead, batchesDelivered;
    private bool finished;
    private ExceptionDispatchInfo? fault;

    /// <summary>Throws the first fault in the order of the cases, after delivering all that came before it.</summary>
    public void Run()
    {
        // Among several threads the caller's only waits, so that a failed write is never stuck behind a read.
        if (threads == 1 || !Threads.TryStart(Work)) Work();
        AwaitTurn(long.MaxValue);
        fault?.Throw();
    }

    private void Work()
    {
        try
        {
            var batch = new Batch(report);
            while (Serve(batch)) { }
        }
        catch (Exception cause)
        {
            Finish(cause);
        }
    }

    private bool Serve(Batch batch)
    {
        (long turn, Case[] cases) = Read(batch);
        batch.Solve(cases);
        if (!AwaitTurn(turn)) return false;
        if (cases.Length > 0) deliver(batch);
        if (cases.Length == 0 || batch.Fault is not null)
        {
            Finish(batch.Fault);
            return false;
        }
        lock (turns)
        {
            batchesDelivered++;
            Monitor.PulseAll(turns);
        }
        return true;
    }

    private (long Turn, Case[] Cases) Read(Batch batch)
    {
        lock (reading)
        {
            try
            {
                Case[] cases = read();
                int wanted = cases.Length == 1 ? threads : Math.Min(threads, MostForSmallCases);
                if (cases.Length > 0 && running < wanted) running = Threads.TryStart(Work) ? running + 1 : threads;
                return (batchesRead++, cases);
            }
            catch (Exception cause)
            {
                batch.Fault = cause;
                return (batchesRead++, []);
            }
        }
    }

    /// <summary>Returns false if the work has finished instead.</summary>
    private bool AwaitTurn(long turn)
    {
        lock (turns)
        {
            while (!finished && batchesDelivered != turn) Monitor.Wait(turns);
            return !finished;
        }
    }

    private void Finish(Exception? cause)
    {
        lock (turns)
        {
            if (!finished && cause is not null) fault = ExceptionDispatchInfo.Capture(cause);
            finished = true;
            Monitor.PulseAll(turns);
        }
    }
}
