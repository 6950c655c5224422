using JudgmentDay.Core;

namespace JudgmentDay.Input;

/// <summary>
/// Compares the lines with the records that their numbers were read as. A record is the number of cases, a header, the
/// scores or a judge. A line is tidy if it holds exactly one record, or only whole cases.
/// </summary>
internal sealed class Layout
{
    private const int OpeningLines = 3, MostSkipped = 100;

    private Landmarks above, declared;
    private bool anyLineStraddles;
    private long linesLikeJudges, linesOfOneNumber;

    // What Count was at the latest untidy line, and at the current case's header if that stood alone.
    private long latestUntidy;
    private long? loneHeader;

    /// <summary>How many lines of numbers there have been.</summary>
    public long Count { get; private set; }

    public Landmarks Above => above;

    /// <summary>Whether every line has been tidy, since the start or since the writer paused.</summary>
    public bool IsTidy { get; set; } = true;

    /// <summary>The first untidy line since cases were last answered. A fault in the counts is blamed on it.</summary>
    public Line? Suspect { get; private set; }

    /// <summary>The first lines of numbers.</summary>
    public List<Line> Opening { get; } = [];

    /// <summary>The first titles and comment lines since cases were last answered.</summary>
    public List<Line> Skipped { get; } = [];

    public bool IsNumberALine => Count > 1 && linesOfOneNumber == Count;

    /// <summary>
    /// Whether a line holds part of one record beside another, though the file is written in lines: its first has
    /// under three numbers, and at least a quarter look like a judge.
    /// </summary>
    public bool IsOutOfOrder => anyLineStraddles && Opening[0].Count < 3 && 4 * linesLikeJudges >= Count;

    /// <summary>Whether the numbers start with a range of the latest case's participants.</summary>
    public static bool StartsWithRange(ReadOnlySpan<int> numbers, in Place at) =>
        numbers is [>= 1 and int first, int last, ..] && first <= last && last <= at.Participants;

    public static bool LooksLikeJudge(Row row, in Place at) => row.Count == 3 && StartsWithRange(row.Numbers, at);

    /// <summary>How many numbers remain of the record that is due.</summary>
    public static int RestOfRecord(in Place at) => at.Expected switch
    {
        Field.Cases or Field.Participants or Field.Generosity => 1,
        Field.Judges or Field.Last => 2,
        Field.First => 3,
        Field.Score => at.Participants - at.ScoresRead,
        _ => 0,
    };

    public void Skip(Row row, in Place at)
    {
        if (Skipped.Count < MostSkipped && !row.Text.IsWhiteSpace()) Skipped.Add(Line.Of(row, at, above));
    }

    public void Declare(Field count, long line)
    {
        if (count == Field.Cases) declared.Cases = line;
        else if (count == Field.Judges) declared.Judges = line;
        else declared.Participants = line;
    }

    /// <summary>
    /// Takes a line that was read from the start to the end. Returns false if that ends a case which has its header
    /// alone and J + 1 more lines, as in the statement, but not one record on each.
    /// </summary>
    public bool Add(Row row, in Place start, in Place end)
    {
        if (Count++ < OpeningLines) Opening.Add(Line.Of(row, start, above));
        if (LooksLikeJudge(row, start)) linesLikeJudges++;
        if (row.Count == 1) linesOfOneNumber++;
        bool isOneRecord = IsBetweenRecords(start) && row.Count == RestOfRecord(start);
        bool endsWithCase = end.CasesRead > start.CasesRead && end.Expected is Field.Judges or Field.Nothing;
        bool isWholeCases = endsWithCase && start.Expected == Field.Judges;
        if (!isOneRecord && !isWholeCases) AddUntidy(row, start, end);
        else if (isOneRecord && start.Expected == Field.Judges) loneHeader = Count;
        above = declared with { Last = row.Number };
        bool isOutOfOrder = endsWithCase && loneHeader == Count - (start.Judges + 1) && latestUntidy > loneHeader;
        if (end.CasesRead > start.CasesRead) loneHeader = null;
        return !isOutOfOrder;
    }

    /// <summary>What Add would do for a line that holds one judge, who is not a case's last.</summary>
    public void AddLoneJudge(long line)
    {
        Count++;
        linesLikeJudges++;
        above.Last = line;
    }

    /// <summary>Cases have been answered, so no line so far will be blamed.</summary>
    public void Forgive()
    {
        Suspect = null;
        anyLineStraddles = false;
        Skipped.Clear();
    }

    private static bool IsBetweenRecords(in Place at) =>
        at.Expected is Field.Cases or Field.Judges or Field.First or Field.Nothing
        || at is { Expected: Field.Score, ScoresRead: 0 };

    private void AddUntidy(Row row, in Place start, in Place end)
    {
        IsTidy = false;
        latestUntidy = Count;
        Suspect ??= Line.Of(row, start, above);
        anyLineStraddles |= row.Count > RestOfRecord(start) && !(IsBetweenRecords(start) && IsBetweenRecords(end));

        // Scores that merely wrap are not to blame, unless a judge's line has made up for missing ones.
        bool endsScores = start.Expected == Field.Score && row.Count == RestOfRecord(start);
        bool beganInTheseScores = Suspect.Start.Expected == Field.Score && Suspect.Start.CasesRead == start.CasesRead;
        if (endsScores && beganInTheseScores && !LooksLikeJudge(row, start)) Suspect = null;
    }
}
