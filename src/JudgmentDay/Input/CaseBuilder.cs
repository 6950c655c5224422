using System.Runtime.CompilerServices;
using JudgmentDay.Core;

namespace JudgmentDay.Input;

/// <summary>A case to answer. It has Names, with null for a judge who has none, only if they were asked for.</summary>
internal readonly record struct InputCase(Case Case, IReadOnlyList<string?>? Names)
{
    /// <summary>How many numbers it has: at most 2 + 10^6 + 3 * 10^7.</summary>
    public int Size => 2 + Case.Scores.Length + 3 * Case.Judges.Length;
}

/// <summary>Is shown each number as it is read, with the place at which it was due and its line.</summary>
internal delegate void NumberWatch(int number, Place at, long line);

/// <summary>
/// Turns rows into cases. A finished case waits for as long as a later fault could show that it was misread. It is then
/// ready, and will be answered whatever follows.
/// </summary>
internal sealed class CaseBuilder
{
    // A contest file has at most 80,401 numbers, so it is read to its end. Beyond that, this bounds the memory.
    private const int NumbersThatConfirm = 100_000;

    private readonly CaseReader reader = new();
    private readonly Layout layout = new();
    private readonly Evidence evidence;
    private readonly NumberWatch? watch;
    private readonly List<InputCase> waiting = [];
    private long numbersWhileWaiting, lastLineOfCase;
    private int casesWithHeadings;
    private char separatorOfHeader;

    // The margin of the first row of numbers, which shows the sheet's first used column.
    private Margin sheet;

    // The names in the case that is being read, and the list whose last judge ended on this row.
    private List<string?>? names;
    private List<string?>? namesOnRow;

    // Where the reading stood when the row began, its first flaw, and how many numbers lie before that and are taken.
    private Place start;
    private Flaw? flaw;
    private int numbersToTake, taken;

    public CaseBuilder(bool withNames, NumberWatch? watch)
    {
        this.watch = watch;
        evidence = new(layout);
        names = withNames ? [] : null;
    }

    public Queue<InputCase> Ready { get; } = [];
    public Place Place => reader.At;

    /// <summary>Whether the row's numbers have been taken only in part, so that Take must be given it again.</summary>
    public bool IsInsideRow => taken > 0;

    /// <summary>Whether a case waits, and nothing of the next has come.</summary>
    public bool WaitsAtEndOfCase => waiting.Count > 0 && Records.IsBetweenCases(reader.At);

    /// <summary>Whether every line has been tidy, since the start or since the writer paused.</summary>
    public bool IsTidy => layout.IsTidy;

    public void Take(Row row)
    {
        if (!IsInsideRow)
        {
            start = reader.At;
            if (TryTakePlainJudge(row) || !TryBegin(row)) return;
        }
        if (TryTakeNumbers(row)) End(row);
    }

    /// <summary>The writer has paused at the end of a case, and may be waiting for its answer.</summary>
    public void Pause()
    {
        Release();
        layout.StartAfresh();
    }

    /// <summary>The input has ended. The cut line, if there is one, had no line end and may have lost digits.</summary>
    public void EndInput(long? cutLine)
    {
        if (reader.At.Expected == Field.Nothing)
        {
            Release();
            return;
        }
        if (WaitsAtEndOfCase && lastLineOfCase == cutLine) throw evidence.OnLastLine(Trouble.CutShort, reader.At);
        if (WaitsAtEndOfCase && IsTidy) Release();
        throw evidence.OnLastLine(Trouble.EarlyEnd, reader.At);
    }

    /// <summary>The reading has stopped, so they get no answer. Their memory may be needed for the message.</summary>
    public void DropWaitingCases() => waiting.Clear();

    public Fault FaultOf(UnreadableLine unreadable) => evidence.OnLine(unreadable.Line, unreadable.Trouble, reader.At);

    private void Release()
    {
        if (layout.MixesRecords) throw evidence.OnLastLine(Trouble.OutOfOrder, reader.At);
        waiting.ForEach(Ready.Enqueue);
        waiting.Clear();
        numbersWhileWaiting = 0;
        layout.Settle();
        evidence.Forget();
    }

    /// <summary>The fast path: most lines hold one plain judge, who is not a case's last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryTakePlainJudge(Row row)
    {
        bool isPlain = row is { Flaw: null, Name: null } && row.Margin.Cells <= sheet.Cells && watch is null;
        if (!isPlain || row.Numbers is not [int p, int q, int g] || !reader.TryTakeInnerJudge(p, q, g)) return false;
        names?.Add(null);
        AddLine(row, Fit.OfOneJudge);
        return true;
    }

    /// <summary>Returns false for a row that is skipped.</summary>
    private bool TryBegin(Row row)
    {
        if (IsBlankOrComment(row) || IsTitle(row) || TryTakeHeadings(row))
        {
            evidence.Skip(row, start);
            return false;
        }
        if (start.Expected == Field.Cases) sheet = row.Margin;
        flaw = Flaws.First(row, start.Expected, sheet);
        numbersToTake = flaw is null ? row.Count : row.NumbersBefore(flaw.Value.Start);
        if (WaitsAtEndOfCase && IsTidy && IsClean(row) && Records.StartsCase(row, start)) Release();
        return true;
    }

    private bool IsClean(Row row) =>
        row is { Flaw: null, SplitNumber: null } && row.Margin.Cells <= sheet.Cells && row.Margin.Tabs <= sheet.Tabs;

    private static bool IsBlankOrComment(Row row) => row is { Count: 0, Flaw: null };

    private bool IsTitle(Row row) =>
        start.Expected == Field.Cases
        && row is { Count: <= 1, Flaw.Trouble: not Trouble.OpenQuote }
        && Numeral.IsTitle(Symbols.Words(Line.StartOf(row.Text)));

    /// <summary>One row of headings may stand above a case's first judge.</summary>
    private bool TryTakeHeadings(Row row)
    {
        bool isDue = start is { Expected: Field.First, JudgesRead: 0 } && casesWithHeadings <= start.CasesRead;
        if (!isDue || Headings.In(row, separatorOfHeader) is not { } headings) return false;
        if (headings.FindWrong(sheet) is { } wrong) throw evidence.AtHeading(row, wrong, start);
        casesWithHeadings = start.CasesRead + 1;
        return true;
    }

    /// <summary>
    /// Takes the numbers before the row's flaw, so that the first fault from the left stops the reading. One line may
    /// hold millions of cases, so this stops, and returns false, once some are ready.
    /// </summary>
    private bool TryTakeNumbers(Row row)
    {
        foreach (int number in row.Numbers[taken..numbersToTake])
        {
            Field field = reader.At.Expected;
            if (field <= Field.Participants) evidence.Declare(field, row.Number);
            if (field == Field.Participants) separatorOfHeader = row.FirstSeparator;
            watch?.Invoke(number, reader.At, row.Number);
            if (names is not null && field == Field.Generosity)
            {
                names.Add(null);
                namesOnRow = names;
            }
            Reading reading = reader.Take(number);
            if (reading == Reading.Refused) throw evidence.AtNumber(row, start, reader.At, taken);
            taken++;
            if (reading == Reading.EndsCase && FinishCase(row.Number)) return false;
        }
        return true;
    }

    /// <summary>The case that has just ended starts to wait. Returns whether it made the earlier ones ready.</summary>
    private bool FinishCase(long line)
    {
        var finished = new InputCase(reader.Finished(), names);
        if (names is not null) names = [];
        lastLineOfCase = line;
        if (waiting.Count > 0) numbersWhileWaiting += finished.Size;
        bool confirmsEarlierCases = numbersWhileWaiting >= NumbersThatConfirm;
        if (confirmsEarlierCases) Release();
        waiting.Add(finished);
        return confirmsEarlierCases;
    }

    private void End(Row row)
    {
        bool hasBadName = namesOnRow is not null && row.Name?.Contains(Symbols.Undecodable) == true;
        if (hasBadName) flaw ??= new(Trouble.UndecodableName, 0);
        if (flaw is not null) throw evidence.AtFlaw(row, flaw.Value, start, reader.At, taken);
        AddLine(row, Records.FitOf(row, start, reader.At));
        if (layout.EndsShuffledCase(row, start, reader.At)) throw evidence.OnLastLine(Trouble.OutOfOrder, reader.At);
        if (namesOnRow is not null) namesOnRow[^1] = row.Name;
        namesOnRow = null;
        taken = 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddLine(Row row, Fit fit)
    {
        layout.Add(row.Numbers, fit);
        evidence.Add(row, start, fit.IsTidy);
    }
}
