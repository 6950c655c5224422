using JudgmentDay.Core;

namespace JudgmentDay.Input;

/// <summary>
/// Keeps the lines that a message may need. All that it gives back is a Fault, so it can change no answer.
/// </summary>
internal sealed class Evidence
{
    private const int OpeningLines = 3, MostSkipped = 100, MostTitles = 3;

    private readonly List<Line> opening = [], skipped = [], titlesWithDigits = [];
    private Line? suspect;
    private Landmarks above, declared;
    private long lines, linesOfOneNumber;

    public void Skip(Row row, in Place at)
    {
        if (skipped.Count < MostSkipped && !row.Text.IsWhiteSpace()) skipped.Add(Line.Of(row, at, above));
        bool isTitle = at.Expected == Field.Cases && row.Flaw is not null;
        if (isTitle && titlesWithDigits.Count < MostTitles && Symbols.HasDigit(Line.StartOf(row.Text)))
        {
            titlesWithDigits.Add(Line.Of(row, at, above));
        }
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

    /// <summary>The reading stopped at a flaw in a row, after it had taken so many of the row's numbers.</summary>
    public Fault AtFlaw(Row row, Flaw flaw, in Place start, in Place at, int taken)
    {
        Line line = AddLast(row, start) with { Number = row.Number + Lines.LineEndsIn(row.Text[..flaw.Start]) };
        return Build(line, flaw.Trouble, at, taken);
    }

    /// <summary>The reading stopped because the row's next number was refused.</summary>
    public Fault AtNumber(Row row, in Place start, in Place at, int taken) =>
        Build(AddLast(row, start), Trouble.RefusedNumber, at, taken, refused: row.Numbers[taken]);

    public Fault AtHeading(Row row, WrongHeading heading, in Place at) =>
        OnLine(Line.Of(row, at, above) with { WrongHeading = heading }, Trouble.WrongHeading, at);

    public Fault OnLastLine(Trouble trouble, in Place at) =>
        OnLine(new Line(Math.Max(1, above.Last), Text: ""), trouble, at);

    public Fault OnLine(Line line, Trouble trouble, in Place at) => Build(line, trouble, at, taken: 0);

    private Fault Build(Line line, Trouble trouble, in Place at, int taken, int refused = 0) => new()
    {
        Trouble = trouble,
        Line = line,
        Place = at,
        Taken = taken,
        Refused = refused,
        Above = above,
        Suspect = suspect,
        Opening = [.. opening],
        Skipped = [.. skipped],
        TitlesWithDigits = [.. titlesWithDigits],
        IsNumberALine = lines > 1 && linesOfOneNumber == lines,
    };

    /// <summary>Takes the row in which the reading stopped. Where a flaw hides its count, it is no suspect.</summary>
    private Line AddLast(Row row, in Place start)
    {
        Line line = Line.Of(row, start, above) with { BadCell = BadCellIn(row) };
        int due = Records.NumbersDue(start);
        bool mayFit = row.Count == due || (row.Count < due ? row.Flaw is not null : row.SplitNumber is not null);
        Add(row, start, isTidy: Records.IsBetweenRecords(start) && mayFit);
        return line;
    }

    private static BadCell? BadCellIn(Row row)
    {
        if (row.Flaw is not { Trouble: Trouble.NotANumber } flaw) return null;
        ReadOnlySpan<char> before = row.Text[Math.Max(0, flaw.Start - Line.LongestText)..flaw.Start];
        return new(Symbols.Plain(before), Line.StartOf(row.Text[flaw.Start..]));
    }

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
