using System;
using System.Runtime.ExceptionServices;
using JudgmentDay.Commands;
using JudgmentDay.Core;
using JudgmentDay.Input;
using JudgmentDay.Reports;
using JudgmentDay.Shell;

namespace JudgmentDay.Solving;

/// <summary>Reads, solves and prints, holding only a few batches of cases at a time.</summary>
internal sealed class SolveCommand(Streams streams, Source source, Progress? progress, Report report)
{
    private const int MostThreads = 1024, LargestBatch = 512;

    private readonly InputFile input = new(source);
    private readonly Solver solver = new();
    private bool allFeasible = true;

    public static int Run(Arguments arguments, Streams streams)
    {
        int threads = (int)arguments.Number("--threads", Environment.ProcessorCount, 1, MostThreads);
        Report report = (arguments.Flag("--explain"), arguments.Flag("--json")) switch
        {
            (true, true) => throw arguments.Misuse("choose one of --explain and --json"),
            (true, _) => Report.Explained,
            (_, true) => Report.Json,
            _ => Report.Plain,
        };
        using var source = new Source(arguments.FileOrInput(), streams);
        using Progress? progress = streams.ErrorIsTerminal && !source.IsTerminal ? new Progress(streams) : null;
        return new SolveCommand(streams, source, progress, report).Solve(threads) ? 0 : 1;
    }

    private bool Solve(int threads)
    {
        progress?.Update(0, input.Cases);
        if (threads > 1 && input.Cases > 1) new Workers(threads).Run(ReadBatches, Deliver, solver);
        else ReadBatches(SolveAndDeliver);
        return allFeasible;
    }

    /// <summary>
    /// A batch ends at each read, so no finished case waits for input, and a file gives large blocks.
    /// </summary>
    private void ReadBatches(Action<Batch> submit)
    {
        var batch = new Batch(report);
        source.BeforeRead = EndBatch;
        try
        {
            while (input.Next() is { } show)
            {
                batch.Cases.Add(show);
                if (batch.Cases.Count == LargestBatch) EndBatch();
            }
        }
        finally
        {
            EndBatch();
        }

        void EndBatch()
        {
            if (batch.Cases.Count == 0) return;
            (Batch full, batch) = (batch, new Batch(report));
            submit(full);
        }
    }

    private void SolveAndDeliver(Batch batch)
    {
        batch.Solve(solver);
        Deliver(batch);
    }

    private void Deliver(Batch batch)
    {
        if (progress is null) Write();
        else progress.Update(batch.LastSolved, input.Cases, Write);
        allFeasible &= batch.Infeasible.Count == 0;
        if (batch.Fault is not null) ExceptionDispatchInfo.Throw(batch.Fault);

        void Write()
        {
            batch.Text.MoveTo(streams.Output);
            foreach (string message in batch.Infeasible) streams.Say($"{source.Name}: {message}");
        }
    }
}
