using System;
using System.Collections.Generic;
using System.Runtime.CompilerServices;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>
/// Turns numbers and line ends into cases. A case is held for as long as a later fault could be blamed on one of its
/// lines, so that a case that was misread gets no answer.
/// </summary>
internal sealed class Records(Source source, CaseReader reader, Line line, Counts counts)
{
    private const int MostHeld = 4;

    private readonly List<Case> held = [];
    private long lastHeldLine;

    // The first of each among the lines that are held.
    private (long Line, string Complaint)? miscount;
    private (long Line, string Cell)? split;

    // Why a number on this line was refused. The line is still counted to its end, as its count may be the cause.
    private string? objection;

    public List<(Case Case, string? Warning)> Ready { get; } = [];

    /// <summary>Whether a pause in the input would release a case.</summary>
    public bool WaitsAtEndOfCase =>
        held.Count > 0 && objection is null && reader.Expected is Field.Judges or Field.Nothing;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long value, Numeral? spelling = null)
    {
        if (!line.TryCountNumber()) throw Fault("expected a number, found an empty cell");
        Reading reading = objection is null ? reader.Take(value) : Reading.Refused;
        if (reading == Reading.EndsCase) Hold();
        else if (reading == Reading.Refused) Refuse(value, spelling);
    }

    /// <summary>The fast path passes the line's text, which is copied only if a message may need it.</summary>
    public void EndLine(ReadOnlySpan<byte> unsavedText = default)
    {
        if (line.Count > 0)
        {
            bool isFirstMiscounted = miscount is null && counts.IsMiscounted && !counts.IsFreeForm;
            if (isFirstMiscounted || line.MixesSeparators) line.Append(unsavedText);
            if (isFirstMiscounted) miscount = counts.Miscount();
            if (line.MixesSeparators && split is null && line.SplitCell is { } cell) split = (line.Number, cell);

            // Rule 4: a header alone on its line, or four cases in a row, show that reading is in step.
            if (counts.IsHeaderAlone) Release();
            if (objection is not null) throw Blame(line.Number, objection);

            // Rule 3: a case with no miscounted line is answered as soon as its last line ends.
            if (held.Count > 0 && (miscount is null || counts.IsFreeForm || held.Count == MostHeld)) Release();
            counts.EndLine();
        }
        line.StartNext();
    }

    public void End()
    {
        // What is missing after an answered case is no fault of its last line.
        long last = counts.LastLine + (held.Count == 0 && counts.LastLine == lastHeldLine ? 1 : 0);
        if (reader.Expected != Field.Nothing) throw Blame(last, reader.Objection(Tokenizer.End, ""));
        Release();
    }

    public void Release()
    {
        miscount = null;
        foreach (Case testCase in held)
        {
            const string Doubt = "was read as separate numbers, but may be one";
            Ready.Add((testCase, split is var (at, cell) ? source.At(at, $"warning: {cell} {Doubt}") : null));
            split = null;
        }
        held.Clear();
    }

    /// <summary>Once the reader has refused a number, it no longer knows the place of the cells that follow.</summary>
    public string Objection(long value, string text) =>
        objection is null ? reader.Objection(value, text)
        : value == Tokenizer.Malformed ? SplitNumber.Complaint(text) : objection;

    /// <summary>Rule 5: a cell that is no number is blamed on its own line, unless it pads a data frame.</summary>
    public Failure Fault(string cause)
    {
        if (counts.IsFreeForm) Release();
        miscount = counts.IsDataFrame ? counts.Miscount() : null;
        return miscount is null ? source.FaultAt(line.Number, cause) : Blame(line.Number, cause);
    }

    /// <summary>Rule 5: a wrong count or range is blamed on the first miscounted line that is still held.</summary>
    private Failure Blame(long at, string symptom)
    {
        if (counts.IsFreeForm)
        {
            // Rule 6: the answers before the fault are printed.
            if (split is var (_, cell)) symptom += $"; {SplitNumber.Complaint(cell)}";
            symptom += "; in a free-form file, earlier numbers may be shifted";
            split = null;
            Release();
        }
        if (miscount is not var (blamed, complaint)) return source.FaultAt(at, symptom);
        return source.FaultAt(blamed, $"{complaint}; {(at > blamed ? $"then on line {at}, " : "")}{symptom}");
    }

    private void Refuse(long value, Numeral? spelling)
    {
        objection ??= reader.Objection(value, spelling?.Text ?? $"{value}");
        if (line.Count > 2 * Limits.Participants) EndLine(); // No record is this long, and the line may be endless.
    }

    private void Hold()
    {
        if (held.Count == MostHeld) Release();
        held.Add(reader.Finished());
        lastHeldLine = line.Number;

        // A free-form file may be one endless line. Only its last case waits for the line's end, and any warning.
        if (counts.IsFreeForm && reader.Expected != Field.Nothing) Release();
    }
}
