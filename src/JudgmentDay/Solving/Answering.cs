using JudgmentDay.Input;
using JudgmentDay.Reports;
using JudgmentDay.Shell;

namespace JudgmentDay.Solving;

/// <summary>Answers every case of one input, on the standard streams.</summary>
internal static class Answering
{
    /// <summary>Returns whether every case had a solution.</summary>
    public static bool Run(Source source, Report report, bool withNames, int threads, Streams streams)
    {
        using Progress? progress = streams.OwnsScreen && !source.IsTerminal ? new(streams, Thread.Sleep) : null;
        var input = new InputFile(source, withNames);
        bool allFeasible = true;
        ShowProgress(solved: 0, write: null);

        // The console starts a thread at its first write. That must come before the workers take all that are left.
        streams.Output.Write([]);
        new Workers(input.Cases > 1 ? threads : 1, Read, Deliver).Run();
        return allFeasible;

        Batch? Read() => input.Next() is [_, ..] cases ? new Batch(cases, report, source.Name) : null;

        void Deliver(Batch batch)
        {
            if (progress is null) Write(batch);
            else ShowProgress(batch.LastSolved, () => Write(batch));
        }

        void ShowProgress(int solved, Action? write) =>
            progress?.Update($"solved {solved} of {input.Cases} cases", done: solved == input.Cases, write);

        void Write(Batch batch)
        {
            batch.Text.MoveTo(streams.Output);
            foreach (string message in batch.Messages) streams.Say(message);
            allFeasible &= batch.AllFeasible;
            if (batch.Thrown is not null) throw batch.Thrown;
        }
    }
}
