using JudgmentDay.Core;

namespace JudgmentDay.Input;

/// <summary>
/// Keeps the lines that a message may need. All that it gives back is a Fault, so it can change no answer.
/// </summary>
internal sealed class Evidence
{
    private const int OpeningLines = 3, MostSkipped = 100;

    private readonly List<Line> opening = [], skipped = [];
    private Line? suspect;
    private Landmarks above, declared;
    private long lines, linesOfOneNumber;

    public void Skip(Row row, in Place at)
    {
        if (skipped.Count < MostSkipped && !row.Text.IsWhiteSpace()) skipped.Add(Line.Of(row, at, above));
    }

    public void Declare(Field count, long line)
    {
        if (count == Field.Cases) declared.Cases = line;
        else if (count == Field.Judges) declared.Judges = line;
        else declared.Participants = line;
    }

    /// <summary>Takes a line that was read from the start to the end.</summary>
    public void Add(Row row, in Place start, in Place end) => Add(row, start, Records.IsTidy(row, start, end));

    /// <summary>What Add would do for a line that holds one judge, who is not a case's last.</summary>
    public void AddLoneJudge(long line)
    {
        lines++;
        above.Last = line;
    }

    /// <summary>Cases have been answered, so no line so far will be blamed.</summary>
    public void Forget()
    {
        suspect = null;
        skipped.Clear();
    }

    /// <summary>The reading stopped at that place, in a row that it had begun at the start.</summary>
    public Fault InRow(Row row, Trouble trouble, in Place start, in Place at, int? refused)
    {
        Add(row, start, isTidy: Records.IsBetweenRecords(start) && row.Count == Records.NumbersDue(start));
        ReadOnlySpan<char> before = row.Text[..row.FlawStart], onward = row.Text[row.FlawStart..];
        Line line = Line.Of(row, start, above) with { Number = row.Number + Lines.LineEndsIn(before) };
        BadCell cell = new(Symbols.Plain(before[^Math.Min(before.Length, Line.LongestText)..]), Line.StartOf(onward));
        return OnLine(trouble == Trouble.NotANumber ? line with { BadCell = cell } : line, trouble, at, refused);
    }

    public Fault OnLastLine(Trouble trouble, in Place at) =>
        OnLine(new Line(Math.Max(1, above.Last), Text: ""), trouble, at);

    public Fault OnLine(Line line, Trouble trouble, in Place at, int? refused = null) => new()
    {
        Trouble = trouble,
        Line = line,
        Place = at,
        Refused = refused,
        Above = above,
        Suspect = suspect,
        Opening = [.. opening],
        Skipped = [.. skipped],
        IsNumberALine = lines > 1 && linesOfOneNumber == lines,
    };

    private void Add(Row row, in Place start, bool isTidy)
    {
        lines++;
        if (lines <= OpeningLines) opening.Add(Line.Of(row, start, above));
        if (row.Count == 1) linesOfOneNumber++;
        if (!isTidy)
        {
            suspect ??= Line.Of(row, start, above);
            if (EndsWrappedScores(row, start, suspect)) suspect = null;
        }
        above = declared with { Last = row.Number };
    }

    /// <summary>Scores that merely wrap are not to blame, unless a judge's line has made up for missing ones.</summary>
    private static bool EndsWrappedScores(Row row, in Place start, Line suspect)
    {
        bool endsScores = start.Expected == Field.Score && row.Count == Records.NumbersDue(start);
        bool beganInTheseScores = suspect.Start.Expected == Field.Score && suspect.Start.CasesRead == start.CasesRead;
        return endsScores && beganInTheseScores && !Records.LooksLikeJudge(row, start);
    }
}
