using System.Runtime.CompilerServices;
using JudgmentDay.Core;

namespace JudgmentDay.Input;

/// <summary>
/// Keeps the lines that a message may need. It only reads the Layout, and all that it gives back is a Fault, so it can
/// change no answer.
/// </summary>
internal sealed class Evidence(Layout layout)
{
    private const int OpeningLines = 3, MostSkipped = 100, MostTitles = 3;

    private readonly List<Line> opening = [], skipped = [], titlesWithDigits = [];
    private Line? suspect;
    private Landmarks above, declared;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Row row, in Place start, bool isTidy)
    {
        if (opening.Count < OpeningLines) opening.Add(Line.Of(row, start, above));
        if (!isTidy) Suspect(row, start);
        above = declared with { Last = row.Number };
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
        return Build(line, flaw.Trouble, at, row, taken);
    }

    /// <summary>The reading stopped because the row's next number was refused.</summary>
    public Fault AtNumber(Row row, in Place start, in Place at, int taken) =>
        Build(AddLast(row, start), Trouble.RefusedNumber, at, row, taken);

    public Fault AtHeading(Row row, WrongHeading heading, in Place at) =>
        OnLine(Line.Of(row, at, above) with { WrongHeading = heading }, Trouble.WrongHeading, at);

    public Fault OnLastLine(Trouble trouble, in Place at) =>
        OnLine(new Line(Math.Max(1, above.Last), Text: ""), trouble, at);

    public Fault OnLine(Line line, Trouble trouble, in Place at) => Build(line, trouble, at, row: null, taken: 0);

    /// <summary>The row is the one inside which the reading stopped, if there is one.</summary>
    private Fault Build(Line line, Trouble trouble, in Place at, Row? row, int taken)
    {
        ReadOnlySpan<int> numbers = row is null ? [] : row.Numbers;
        bool showsLayout = layout.Strays.CountAbove(numbers) > Strays.MostOfOneSlip;
        return new()
        {
            Trouble = trouble,
            Line = line,
            Place = at,
            Taken = taken,
            Refused = trouble == Trouble.RefusedNumber ? numbers[taken] : 0,
            Above = above,
            ShowsLayout = showsLayout,
            Suspect = showsLayout && suspect?.Number < above.Last ? null : suspect,
            Opening = [.. opening],
            Skipped = [.. skipped],
            TitlesWithDigits = [.. titlesWithDigits],
        };
    }

    /// <summary>Takes the row in which the reading stopped. Where a flaw hides its count, it is no suspect.</summary>
    private Line AddLast(Row row, in Place start)
    {
        Line line = Line.Of(row, start, above) with { BadCell = BadCellIn(row) };
        int due = Records.NumbersDue(start);
        bool mayHaveNumbersAfterFlaw = row.Count < due && row.Flaw is not null;
        bool mayHaveSplitNumbers = row.Count > due && row.SplitNumber is not null;
        int meant = mayHaveNumbersAfterFlaw || mayHaveSplitNumbers ? due : row.Count;
        Add(row, start, isTidy: Records.IsOneRecord(meant, start));
        return line;
    }

    private static BadCell? BadCellIn(Row row)
    {
        if (row.Flaw is not { Trouble: Trouble.NotANumber } flaw) return null;
        ReadOnlySpan<char> before = row.Text[Math.Max(0, flaw.Start - Line.LongestText)..flaw.Start];
        return new(Symbols.Plain(before), Line.StartOf(row.Text[flaw.Start..]));
    }

    /// <summary>
    /// The first untidy line is the suspect. But a header with all its scores on one line is cleared, and so are scores
    /// that merely wrap.
    /// </summary>
    private void Suspect(Row row, in Place start)
    {
        if (IsHeaderWithItsScores(row, start)) return;
        suspect ??= Line.Of(row, start, above);
        if (EndsWrappedScores(row, start, suspect)) suspect = null;
    }

    /// <summary>A header with one score is not known from one more judge.</summary>
    private static bool IsHeaderWithItsScores(Row row, in Place start) =>
        start.Expected == Field.Judges && row.Count > 3 && row.Numbers[1] == row.Count - 2;

    /// <summary>A line that looks like a judge does not end them, since it may make up for missing scores.</summary>
    private static bool EndsWrappedScores(Row row, in Place start, Line suspect)
    {
        bool endsScores = start.Expected == Field.Score && row.Count == Records.NumbersDue(start);
        bool beganInTheseScores = suspect.Start.Expected == Field.Score && suspect.Start.CasesRead == start.CasesRead;
        return endsScores && beganInTheseScores && !Records.LooksLikeJudge(row, start);
    }
}
