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
internal sealed class CaseBuilder(Layout layout, bool withNames, NumberWatch? watch)
{
    // A misread case would have broken the counts long before so many more numbers had fitted. This bounds the memory.
    private const int NumbersThatConfirm = 1_000_000;

    private readonly CaseReader reader = new();
    private readonly List<InputCase> waiting = [];
    private long numbersWhileWaiting, linesAboveHeadings;
    private int firstMargin;

    // The names in the case that is being read, and the list whose last judge ended on this row.
    private List<string?>? names = withNames ? [] : null, namesOnRow;

    // Where the reading stood when the row began, and how many of its numbers have been taken.
    private Place start;
    private int taken;

    public Queue<InputCase> Ready { get; } = [];
    public Place Place => reader.At;

    /// <summary>Whether the row's numbers have been taken only in part, so that Take must be given it again.</summary>
    public bool IsInsideRow => taken > 0;

    /// <summary>Whether a case waits, and nothing of the next has come.</summary>
    public bool WaitsAtEndOfCase => waiting.Count > 0 && reader.At.Expected is Field.Judges or Field.Nothing;

    public void Take(Row row)
    {
        // The fast path: most lines hold one plain judge.
        bool isPlain = row is { Flaw: null, SplitNumber: null, Name: null } && row.Margin <= firstMargin;
        if (isPlain && watch is null && row.Numbers is [int p, int q, int g] && reader.TryTakeInnerJudge(p, q, g))
        {
            names?.Add(null);
            layout.AddLoneJudge(row.Number);
        }
        else if ((IsInsideRow || TryBegin(row)) && TryTakeNumbers(row)) End(row);
    }

    /// <summary>The input has ended. The cut line, if there is one, had no line end and may have lost digits.</summary>
    public void EndInput(long? cutLine)
    {
        if (reader.At.Expected == Field.Nothing) Release();
        else if (WaitsAtEndOfCase && layout.Above.Last == cutLine) throw AtLastLine(Trouble.CutShort);
        else
        {
            ReleaseIfTidy();
            throw AtLastLine(Trouble.EarlyEnd);
        }
    }

    public void ReleaseIfTidy()
    {
        if (layout.IsTidy && waiting.Count > 0) Release();
    }

    public void Release()
    {
        if (layout.IsOutOfOrder) throw AtLastLine(Trouble.OutOfOrder);
        waiting.ForEach(Ready.Enqueue);
        waiting.Clear();
        numbersWhileWaiting = 0;
        layout.Forgive();
    }

    /// <summary>Returns false for a row that is skipped.</summary>
    private bool TryBegin(Row row)
    {
        start = reader.At;
        if (row.Flaw is null ? row.Count == 0 : IsTitleOrHeadings(row))
        {
            layout.Skip(row, start);
            return false;
        }
        if (!Layout.LooksLikeJudge(row, start)) ReleaseIfTidy();
        if (start.Expected == Field.Cases) firstMargin = row.Margin;
        namesOnRow = null;
        return true;
    }

    private bool IsTitleOrHeadings(Row row)
    {
        if (row.Flaw == Trouble.OpenQuote || row.Count > 1) return false;
        string text = Line.StartOf(row.Text);
        if (start.Expected == Field.Cases) return Numeral.IsTitle(Symbols.Words(text));

        // One row with no digit may stand above a case's first judge. A spreadsheet's error value is no heading.
        bool isDue = start is { Expected: Field.First, JudgesRead: 0 } && linesAboveHeadings < layout.Count;
        if (!isDue || text.Any(char.IsDigit) || row.Text[row.FlawStart] == '#') return false;
        linesAboveHeadings = layout.Count;
        return true;
    }

    /// <summary>One line may hold millions of cases, so this stops, and returns false, once some are ready.</summary>
    private bool TryTakeNumbers(Row row)
    {
        foreach (int number in row.Numbers[taken..])
        {
            taken++;
            Field field = reader.At.Expected;
            if (field <= Field.Participants) layout.Declare(field, row.Number);
            watch?.Invoke(number, reader.At, row.Number);
            if (names is not null && field == Field.Generosity) (namesOnRow = names).Add(null);
            Reading reading = reader.Take(number);
            if (reading == Reading.Refused) throw AtRow(row, FlawOf(row) ?? Trouble.RefusedNumber, number);
            if (reading != Reading.EndsCase) continue;

            var finished = new InputCase(reader.Finished(), names);
            if (names is not null) names = [];
            if (waiting.Count > 0) numbersWhileWaiting += finished.Size;
            bool confirmsEarlierCases = numbersWhileWaiting >= NumbersThatConfirm;
            if (confirmsEarlierCases) Release();
            waiting.Add(finished);
            if (confirmsEarlierCases) return false;
        }
        return true;
    }

    private void End(Row row)
    {
        if (FlawOf(row) is { } flaw) throw AtRow(row, flaw);
        taken = 0;
        if (!layout.Add(row, start, reader.At)) throw AtLastLine(Trouble.OutOfOrder);
        if (namesOnRow is not null) namesOnRow[^1] = row.Name;
    }

    /// <summary>What is wrong with the row where it stands, or null.</summary>
    private Trouble? FlawOf(Row row)
    {
        if (row.Flaw is not null && !(row.HasSheetCells && start.Expected == Field.First)) return row.Flaw;
        if (row.SplitNumber is not null) return Trouble.SplitNumber;
        if (row.HasDoubleTab && start.Expected == Field.Score) return Trouble.EmptyCell;
        if (row.Margin > firstMargin && start.Expected != Field.Nothing) return Trouble.EmptyCell;
        bool hasBadName = namesOnRow is not null && row.Name?.Contains(Symbols.Undecodable) == true;
        return hasBadName ? Trouble.UndecodableName : null;
    }

    private Fault AtLastLine(Trouble trouble) => new(trouble, new Line(Math.Max(1, layout.Above.Last), Text: ""));

    /// <summary>The layout takes the row first, since that may be the line to blame.</summary>
    private Fault AtRow(Row row, Trouble trouble, int? refused = null)
    {
        layout.Add(row, start, end: start);
        ReadOnlySpan<char> before = row.Text[..row.FlawStart], onward = row.Text[row.FlawStart..];
        Line line = Line.Of(row, start, layout.Above) with { Number = row.Number + Lines.LineEndsIn(before) };
        BadCell cell = new(Symbols.Plain(before[^Math.Min(before.Length, Line.LongestText)..]), Line.StartOf(onward));
        return new(trouble, trouble == Trouble.NotANumber ? line with { BadCell = cell } : line, refused);
    }
}
