using JudgmentDay.Core;
using JudgmentDay.Input.Explaining;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>
/// The cases in a file as people save it. Lines become rows, and rows become cases. A fault becomes a Failure that
/// names the file, the line and the cause.
/// </summary>
internal sealed class InputFile
{
    /// <summary>A writer who has finished closes the stream within this time.</summary>
    public const int PauseMilliseconds = 100;

    // Threads share the work in batches of about so many numbers.
    private const int BatchSize = 1 << 15;

    private readonly Source source;
    private readonly Lines lines;
    private readonly Row row;
    private readonly CaseBuilder builder;
    private bool hasEnded;
    private Exception? stop;

    /// <summary>Reads as far as the number of cases.</summary>
    public InputFile(Source source, bool withNames = false, NumberWatch? watch = null)
    {
        this.source = source;
        lines = new Lines(source);
        row = new Row(lines);
        builder = new CaseBuilder(withNames, watch);
        while (builder.Place.Expected == Field.Cases && !hasEnded) Advance();
    }

    public int Cases => builder.Place.Cases;

    /// <summary>
    /// The next cases that are ready, or none at the end. It reads only while there are none, so a ready case never
    /// waits for input. A fault is thrown once the cases before it have been taken.
    /// </summary>
    public List<InputCase> Next()
    {
        while (builder.Ready.Count == 0 && !hasEnded) Advance();
        if (builder.Ready.Count == 0 && stop is not null) throw Explained(stop);
        List<InputCase> batch = [];
        int size = 0;
        while (size < BatchSize && builder.Ready.TryDequeue(out InputCase ready))
        {
            batch.Add(ready);
            size += ready.Size;
        }
        return batch;
    }

    /// <summary>Reads at most once, and takes the rows that have come. What stops that is thrown later.</summary>
    private void Advance()
    {
        try
        {
            if (builder.IsInsideRow) builder.Take(row);
            else if (IsWriterWaiting()) builder.Pause();
            else lines.Read();
            while (!builder.IsInsideRow && lines.HasText)
            {
                row.Read();
                builder.Take(row);
            }
            hasEnded = lines.HasEnded && !builder.IsInsideRow;
            if (hasEnded) builder.EndInput(lines.CutLine);
        }
        catch (Exception thrown)
        {
            // This allocates nothing, since memory may have run out.
            hasEnded = true;
            stop = thrown;
            builder.DropWaitingCases();
        }
    }

    /// <summary>
    /// Whether the writer has paused at the end of a case. A conversation must be quick, so a drained pipe shows that
    /// at once after a tidy inner case. Any other case can afford to wait for the end, or for a silence.
    /// </summary>
    private bool IsWriterWaiting()
    {
        if (!source.MayPause || !builder.WaitsAtEndOfCase || lines.HasUnfinishedLine) return false;
        bool isInnerCase = builder.Place.Expected == Field.Judges;
        return (isInnerCase && builder.IsTidy && lines.WasReadShort) || lines.StaysSilent(PauseMilliseconds);
    }

    private Exception Explained(Exception thrown)
    {
        Fault? fault = thrown is UnreadableLine line ? builder.FaultOf(line) : thrown as Fault;
        if (fault is null) return thrown;
        Fact[] facts = Causes.Explain(fault).AsPrinted();
        return new Failure([.. facts.Select(fact => source.At(fact.Line, fact.Text))]);
    }
}
