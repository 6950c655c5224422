using JudgmentDay.Core;
using JudgmentDay.Input.Deciding;
using JudgmentDay.Shell;

namespace JudgmentDay.Input.Explaining;

/// <summary>Says what happened, with no guess at why. This is the message when no cause fits.</summary>
internal static class Symptom
{
    public static Message Of(Fault fault) => new(LineOf(fault), fault switch
    {
        { Trouble: Trouble.NotText } => "this is not a text file",
        { Trouble: Trouble.EmptyCell } => "expected a number, found an empty cell",
        { Trouble: Trouble.OpenQuote } => "a quote on this line is not closed",
        { Trouble: Trouble.MisplacedName } => "a name without a # needs a line that holds exactly one judge",
        { NonNumber: { Value: Tokenizer.Malformed } cell } when !IsSpare(fault, cell) =>
            About(fault, cell, Phrases.NotWhole),
        { Refused: { } cell } => Refusal(fault, cell),
        { NonNumber: { } cell } => Refusal(fault, cell),
        _ => EarlyEnd(fault),
    });

    /// <summary>The line on which the fault showed.</summary>
    public static long LineOf(Fault fault)
    {
        if (fault.Trouble != Trouble.EarlyEnd) return fault.Line.Number;
        if (fault.Place.Expected == Field.Cases) return 1;

        // What is missing after an answered case is no fault of its last line.
        return fault.Line.Above.Last + (fault.EndsAfterAnswer ? 1 : 0);
    }

    /// <summary>
    /// The line where the trouble began: the miscounted one, or the first of the scores that it continues.
    /// </summary>
    public static long BlamedLineOf(Fault fault) => fault.Miscount?.Line switch
    {
        { ContinuesScores: true } line => line.Above.FirstScore,
        { } line => line.Number,
        null => LineOf(fault),
    };

    public static bool EndsOn(Fault fault, Line line) =>
        fault.Trouble == Trouble.EarlyEnd && fault.Line.Above.Last == line.Number;

    /// <summary>How far a case had been read, as in "2 of the 5 judges that line 3 declares".</summary>
    public static string Progress(Place at, Landmarks above) => at.Expected == Field.Score
        ? Share(at.ScoresRead, at.Participants, "score", above.Participants)
        : Share(at.JudgesRead, at.Judges, "judge", above.Judges);

    /// <summary>Gives a cell's place if it has one, then its text, and then the complaint.</summary>
    public static string About(Fault fault, Cell cell, string complaint)
    {
        bool hasPlace = IsPlaceKnown(fault, cell) && fault.Place.Expected != Field.Nothing;
        return $"{(hasPlace ? $"{Objection.Subject(fault.Place)} " : "")}{Phrases.Quoted(cell.AsSeen())} {complaint}";
    }

    /// <summary>It is not known after a refused number, or where the cell's start has been read as numbers.</summary>
    private static bool IsPlaceKnown(Fault fault, Cell cell) => fault.Refused is null && !cell.StartsEarlier();

    /// <summary>Whether the cell is the first thing after the last case, where nothing at all is due.</summary>
    private static bool IsSpare(Fault fault, Cell cell) =>
        IsPlaceKnown(fault, cell) && fault.Place.Expected == Field.Nothing;

    private static string Refusal(Fault fault, Cell cell) => fault.Place.Expected == Field.Nothing
        ? $"data follows the last declared case: found {Phrases.Quoted(cell.AsSeen())} after the "
            + $"{Wording.Counted(fault.Place.Cases, "case")} that line {fault.Opening[0].Number} declares"
        : Objection.To(cell.Value, Phrases.Shortened(cell.AsSeen()), fault.Place);

    private static string EarlyEnd(Fault fault)
    {
        Place at = fault.Place;
        return at.Expected switch
        {
            Field.Cases or Field.Participants => Objection.To(Tokenizer.End, "", at),
            Field.Judges => $"the input ends after {Share(at.CasesRead, at.Cases, "case", fault.Opening[0].Number)}",
            _ => $"the input ends in case {at.CasesRead + 1} after {Progress(at, fault.Line.Above)}",
        };
    }

    private static string Share(int read, int declared, string noun, long line) =>
        $"{read} of the {Wording.Counted(declared, noun)} that line {line} declares";
}
