using System.Runtime.ExceptionServices;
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
    private readonly Layout layout = new();
    private readonly CaseBuilder builder;
    private bool hasEnded;
    private ExceptionDispatchInfo? stop;

    /// <summary>Reads as far as the number of cases.</summary>
    public InputFile(Source source, bool withNames = false, NumberWatch? watch = null)
    {
        this.source = source;
        lines = new Lines(source);
        row = new Row(lines);
        builder = new CaseBuilder(layout, withNames, watch);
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
        if (builder.Ready.Count == 0) stop?.Throw();
        List<InputCase> batch = [];
        for (int size = 0; size < BatchSize && builder.Ready.TryDequeue(out InputCase ready); size += ready.Size)
        {
            batch.Add(ready);
        }
        return batch;
    }

    /// <summary>Reads once, and takes the rows that have come. What stops that is thrown later.</summary>
    private void Advance()
    {
        try
        {
            if (builder.IsInsideRow) builder.Take(row);
            else Read();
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
            hasEnded = true;
            stop = ExceptionDispatchInfo.Capture(thrown is Fault fault ? Explain(fault) : thrown);
        }
    }

    /// <summary>If the writer seems to wait for an answer, this lets the cases go and reads nothing.</summary>
    private void Read()
    {
        // A terminal gives pasted text a line at a time, so a short read does not show that it has nothing more.
        bool isDrained = layout.IsTidy && lines.WasReadShort && !source.IsTerminal;
        bool mayBeWaiting = source.MayPause && builder.WaitsAtEndOfCase && !lines.HasUnfinishedLine;
        if (mayBeWaiting && (isDrained || lines.StaysSilent(PauseMilliseconds)))
        {
            builder.Release();
            layout.IsTidy = true;
            return;
        }
        try
        {
            lines.Read();
        }
        catch
        {
            // No next line will come, and so no further judge.
            builder.ReleaseIfTidy();
            throw;
        }
    }

    private Failure Explain(Fault fault)
    {
        fault.Place = builder.Place;
        fault.Layout = layout;
        Message message = Causes.Explain(fault);
        return source.FailureAt(message.Line, message.Text);
    }
}
