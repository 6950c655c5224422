using System;
using System.Collections.Generic;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Input.Deciding;

/// <summary>Is shown each number as it is read, with the place at which it was due and its line.</summary>
internal delegate void NumberWatch(long value, Place at, long line);

/// <summary>
/// The last stage: turns numbers and line ends into cases, or into a Fault. A miscounted line is no fault, since
/// numbers may wrap in any way, but it is the likely cause of one. So a case is held for as long as a later fault could
/// be blamed on one of its lines, and a case that was misread gets no answer.
/// </summary>
internal sealed class Records(bool withNames = false, NumberWatch? watch = null)
{
    private const int OpeningLines = 3, KeptTitles = 8;

    private readonly HeldCases cases = new();
    private readonly Names? names = withNames ? new() : null;
    private readonly List<Line> opening = [];
    private readonly Queue<Title> titles = [];
    private CaseReader reader = new();
    private Line line = new() { Number = 1 };
    private Layout layoutAbove;
    private long lastCaseLine;
    private bool hasEmptyCorner;

    // The first of each since the cases were last confirmed.
    private KeptLine? miscount, hashes;

    // After either of these, the line is still read to its end, as its count may be the cause.
    private Cell? refused;
    private bool hasMisplacedName;

    public Place Place => reader.At;
    public bool AnyReady => Answerable > 0;

    /// <summary>
    /// How many milliseconds of silence in the input would release a case, or null if none would. A writer who falls
    /// silent may be waiting for an answer. A case in doubt needs a longer silence, in which the input might still end.
    /// </summary>
    public int? SilenceNeeded =>
        cases.AnyWaiting && miscount is null ? 0
        : cases.AnyWaiting || HoldsAtEndOfCase || AwaitsName ? Source.PauseMilliseconds
        : null;

    private bool HoldsAtEndOfCase =>
        cases.AnyHeld && refused is null && Place.Expected is Field.Judges or Field.Nothing;

    /// <summary>A ready case stays back, with those after it, while its last judge's name may still come.</summary>
    private int Answerable => names is null ? cases.Ready : Math.Min(cases.Ready, names.CompleteCases);

    private bool AwaitsName => Answerable < cases.Ready;

    /// <summary>Whether the line is a judge with numbers to spare, or a judge's three where none is due.</summary>
    private bool IsMisreadJudge => !IsFreeForm && (line.Start.Expected == Field.First
        ? line.Count > 3
        : line.Count == 3 && (miscount is not null || (line.LooksLikeJudge && line.Fit != Fit.Right)));

    private Layout Layout => layoutAbove.With(line, hasEmptyCorner);

    private bool IsFreeForm => Layout.IsFreeForm();

    public List<ReadCase> TakeReady()
    {
        List<ReadCase> ready = cases.TakeReady(Answerable);
        return names is null ? ready : names.AddTo(ready);
    }

    /// <summary>The line is a title, so a number at its start was not the number of cases.</summary>
    public void WithdrawTitle(string text, bool hasEmptyFirstCell)
    {
        reader = new CaseReader();
        refused = null;
        line.Count = 0;
        if (titles.Count == 0) hasEmptyCorner = hasEmptyFirstCell;
        if (titles.Count == KeptTitles) titles.Dequeue();
        titles.Enqueue(new Title(line.Number, text));
    }

    /// <summary>The spelling is kept in case the number is refused. It is empty for a plain number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddNumber(long value, ReadOnlySpan<char> spelling)
    {
        line.Add(value);
        watch?.Invoke(value, reader.At, line.Number);
        if (names is not null && reader.At.Expected == Field.Generosity) names.AddJudge();
        Reading reading = refused is null ? reader.Take(value) : Reading.Refused;
        if (reading == Reading.EndsCase) Hold();
        else if (reading == Reading.Refused) NoteRefused(value, spelling);
    }

    /// <summary>Takes the next piece of the line's rest, which starts with a comment or with a word.</summary>
    public void AddText(ReadOnlySpan<char> piece, bool isInQuotes) => names?.Text.Add(piece, isInQuotes);

    /// <summary>The latest character was read as Windows-1252.</summary>
    public void NoteWindows1252() => names?.Text.NoteWindows1252();

    /// <summary>A word begins: a spreadsheet's cell that starts with a letter, next after a number.</summary>
    public void BeginWord(SheetCell opened) => names?.Text.BeginCell(opened);

    /// <summary>
    /// Enough of the word has come to show it. With --names, it is the name on a line that holds one judge. On a line
    /// that was only meant to hold one, it shows that the counts are wrong. Anywhere else it is no number.
    /// </summary>
    public void AcceptWord(Cell word)
    {
        if (names is not null && line.HoldsOneJudge) return;
        if (names is not null && IsMisreadJudge) hasMisplacedName = true;
        else StopAtText(Trouble.NotANumber, word);
    }

    /// <summary>A comment of hashes may stand for a number, unless it is a ruled line between cases.</summary>
    public void AddHashes(Cell cell, bool isRuledLine)
    {
        // Where a single score is all that its line should hold, a ruled line is taken to be that score.
        if (isRuledLine && Place is { Expected: Field.Score, Participants: 1 }) StopAtText(Trouble.NotANumber, cell);
        if (isRuledLine && Place.Expected is Field.Judges or Field.Nothing) return;
        hashes ??= new KeptLine(line, cell.Onward, SplitCell: null);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndLine(in LineText text)
    {
        names?.EndLine(line.Number);
        if (line.Count == 0)
        {
            line.Number++;
            return;
        }
        if (!IsRoutine(text)) ReviewLine(text);
        line.MoveOn(reader.At);
    }

    public void End()
    {
        if (Place.Expected != Field.Nothing) StopAtCounts(Trouble.EarlyEnd);
        Release();
    }

    /// <summary>The input has been silent for as long as was needed.</summary>
    public void FallSilent()
    {
        bool isPause = SilenceNeeded > 0;
        if (isPause && HoldsAtEndOfCase) Release();
        else cases.ReleaseWaiting();
        if (isPause && AwaitsName) names?.EndLine(line.Number);
    }

    /// <summary>The input can no longer be read, so no next line will come.</summary>
    public void BreakOff()
    {
        names?.EndLine(line.Number);
        cases.ReleaseWaiting();
    }

    /// <summary>Stops at text that is wrong in itself, so that no earlier line is to blame.</summary>
    [DoesNotReturn]
    public void StopAtText(Trouble trouble, Cell? nonNumber = null)
    {
        names?.DropLine();
        if (IsFreeForm) cases.ReleaseAll();
        else cases.ReleaseWaiting();
        throw new FaultException(Describe(trouble) with { NonNumber = nonNumber });
    }

    /// <summary>
    /// The fast path. Most lines lie between two judges of one case, and hold just what the layout leads one to expect.
    /// ReviewLine would find nothing to do.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsRoutine(in LineText text)
    {
        bool isBetweenJudges = line.Start.JudgesRead > 0 && reader.At.JudgesRead > 0 && refused is null;
        return isBetweenJudges && (layoutAbove == Layout.RecordALine
            ? line.HoldsOneJudge && !text.MixesSeparators
            : layoutAbove == Layout.NumberALine && line.Count == 1);
    }

    private void ReviewLine(in LineText text)
    {
        if (opening.Count < OpeningLines) NoteOpeningLine();
        if (!IsFreeForm || Layout == Layout.ThreeNumbers) CheckCount(text);
        if (cases.Split is null && text.FindSplitCell() is { } cell) cases.Split = new(line.Number, cell);

        // A header alone on its line shows that the reading is in step. Without the count, that may be chance.
        if (line.IsHeaderAlone && !cases.MayHaveLostCount) Release();
        if (refused is not null) StopAtCounts(Trouble.RefusedNumber);
        else if (hasMisplacedName) StopAtCounts(Trouble.MisplacedName);
        else if (cases.AnyHeld) Confirm();
        line.NoteLandmarks(reader.At);
        layoutAbove = Layout;
    }

    /// <summary>A file that starts like "2 3 / 4 9 5", with a header and its scores, may have lost its count.</summary>
    private void NoteOpeningLine()
    {
        if (opening is [{ Count: 2 } first] && line.Count == first.Numbers[1]) cases.NoteLostCount(first.Number);
        opening.Add(line);
    }

    /// <summary>The first miscounted line is kept. A case waits no longer unless the line may be its judge.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void CheckCount(in LineText text)
    {
        if (miscount is null)
        {
            Fit fit = line.Fit;
            if (fit != Fit.ExtraJudge) cases.ReleaseWaiting();
            if (fit == Fit.Right) return;
            miscount = new KeptLine(line, text.ToString(), text.FindSplitCell());
        }
        if (refused is null && line.Straddles(reader.At)) cases.NoteStraddle(line.Number);
    }

    /// <summary>Moves the held cases on, if the line that has just ended lets it.</summary>
    private void Confirm()
    {
        if (IsFreeForm || cases.IsFull) Release();
        else if (miscount is null)
        {
            hashes = null;
            cases.LetWait();
        }
    }

    private void Hold()
    {
        if (cases.IsFull) Release();
        cases.Hold(reader.Finished());
        names?.EndCase();
        lastCaseLine = line.Number;

        // A free-form file may be one endless line. Only its last case waits for the line's end, and any warning.
        if (IsFreeForm && Place.Expected != Field.Nothing) Release();
    }

    /// <summary>All that has been read so far is taken to be right.</summary>
    private void Release()
    {
        if (cases.AnyHeld && !IsFreeForm) hashes = null;
        miscount = null;
        cases.ReleaseAll();
    }

    /// <summary>Keeps the first number that does not fit. Reading stops only at the end of its line.</summary>
    private void NoteRefused(long value, ReadOnlySpan<char> spelling)
    {
        refused ??= new Cell(value, Before: "", spelling.IsEmpty ? $"{value}" : spelling.ToString());

        // No record is this long, and the line may be endless.
        if (line.Count > 2 * Limits.Participants) EndLine(default);
    }

    /// <summary>Stops where the numbers do not fit the counts. A free-form file's cases are still answered.</summary>
    [DoesNotReturn]
    private void StopAtCounts(Trouble trouble)
    {
        Fault fault = Describe(trouble) with { Miscount = IsFreeForm ? null : miscount, Hashes = hashes };
        cases.Split = null;
        if (IsFreeForm) cases.ReleaseAll();
        else if (miscount is null) cases.ReleaseWaiting();
        throw new FaultException(fault);
    }

    private Fault Describe(Trouble trouble) => new(trouble, line)
    {
        Place = Place,
        Refused = refused,
        Split = cases.Split,
        EndsAfterAnswer = !cases.AnyHeld && lastCaseLine == line.Above.Last,
        Opening = opening.Count > 0 ? [.. opening] : [line],
        TitleLines = [.. titles],
        HasEmptyCorner = hasEmptyCorner,
        Layout = Layout,
    };
}
