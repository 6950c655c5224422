using System;
using System.Collections.Generic;
using System.Runtime.ExceptionServices;
using JudgmentDay.Core;
using JudgmentDay.Input.Deciding;
using JudgmentDay.Input.Explaining;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>A case to answer. It has Names, with null for a judge who has none, only if they were asked for.</summary>
internal readonly record struct InputCase(Case Case, IReadOnlyList<string?>? Names, string[] Warnings);

/// <summary>
/// The cases in a file as people save it. This joins the reader's two halves: the stages in Deciding/ give cases and
/// at most one Fault, and Explaining/ turns that into a Failure that names the file, the line and the cause.
/// </summary>
internal sealed class InputFile
{
    private readonly Source source;
    private readonly Cause[]? causes;
    private readonly Transcoder bytes;
    private readonly Text text;
    private readonly Cells cells;
    private readonly Records records;
    private ExceptionDispatchInfo? stop;

    /// <summary>Reads as far as the number of cases. A test may give other causes than the usual ones.</summary>
    public InputFile(Source source, bool withNames = false, NumberWatch? watch = null, Cause[]? causes = null)
    {
        this.source = source;
        this.causes = causes;
        bytes = new Transcoder(source);
        if (bytes.Format is not (FileFormat.EightBitText or FileFormat.WideText))
        {
            throw Explain(new Fault(Trouble.NotText, new Line { Number = 1 }));
        }
        text = new Text(bytes);
        records = new Records(withNames, watch);
        cells = new Cells(records);
        Attempt(ReadTitles);
        while (records.Place.Expected == Field.Cases && !HasEnded) Attempt(ReadBlock);
    }

    public int Cases => records.Place.Cases;

    private bool HasEnded => text.IsComplete || stop is not null;

    /// <summary>
    /// The cases that are ready, or none at the end. It reads only while there are none, so a finished case never
    /// waits for input. A fault is thrown once the cases before it have been taken.
    /// </summary>
    public List<InputCase> Next()
    {
        while (!records.AnyReady && !HasEnded)
        {
            if (records.SilenceNeeded is int milliseconds && bytes.StaysSilent(milliseconds))
            {
                Attempt(records.FallSilent);
            }
            else Attempt(ReadBlock);
        }
        if (!records.AnyReady && stop is not null)
        {
            if (stop.SourceException is FaultException thrown) throw Explain(thrown.Fault);
            stop.Throw();
        }
        return records.TakeReady().ConvertAll(ready => new InputCase(ready.Case, ready.Names, Explain(ready.Doubts)));
    }

    private void ReadTitles()
    {
        new Titles(text, cells).Drop();
        CutWhatHasArrived();
    }

    private void ReadBlock()
    {
        text.Read();
        CutWhatHasArrived();
    }

    private void CutWhatHasArrived()
    {
        while (text.TakeRun(out bool endsInWindows1252) is [_, ..] run)
        {
            cells.Take(run);
            if (endsInWindows1252) records.NoteWindows1252();
        }
        if (text.IsComplete) cells.End();
    }

    /// <summary>Keeps whatever stops the step, to be thrown after the cases that are ready.</summary>
    private void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (Exception thrown)
        {
            stop = ExceptionDispatchInfo.Capture(thrown);
            if (thrown is not FaultException) records.BreakOff();
        }
    }

    private Failure Explain(Fault fault)
    {
        Message message = Causes.Explain(fault with { Format = bytes.Format }, causes ?? Causes.InOrder);
        return source.FailureAt(message.Line, message.Text);
    }

    private string[] Explain(Doubt[] doubts) =>
        doubts.Length == 0 ? [] : Array.ConvertAll(doubts, doubt => source.At(doubt.Line, Warnings.About(doubt)));
}
