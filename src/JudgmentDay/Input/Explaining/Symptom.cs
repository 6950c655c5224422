using System.Globalization;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Input.Explaining;

/// <summary>Says what happened, with no guess at why. This is the message when no cause fits.</summary>
internal static class Symptom
{
    public const string SaveAsUtf8 = "save the file as UTF-8", NotWhole = "is not a whole number";

    public static Message Of(Fault fault) => new(fault.Line.Number, fault switch
    {
        { Trouble: Trouble.ZeroCharacter } => $"this line has zero bytes, as in UTF-16: {SaveAsUtf8}",
        { Trouble: Trouble.TooLong } => $"this line, or a quoted cell on it, has over {Lines.Longest} characters",
        { Trouble: Trouble.OpenQuote } => "the quote on this line is never closed",
        { Trouble: Trouble.EmptyCell } => "expected a number, found an empty cell",
        { Trouble: Trouble.SplitNumber } => $"{CellText.Quoted(fault.Line.SplitNumber!)} may be one number or several",
        { Trouble: Trouble.UndecodableName } => $"the name on this line is not UTF-8: {SaveAsUtf8}",
        { Trouble: Trouble.OutOfOrder } => "the counts fit, but the lines do not match them",
        { Line.BadCell: { } cell } => fault.Refused is null ? OfBadCell(fault, cell) : About(fault, cell, NotWhole),
        { Refused: int number } => Refusal(fault, number, $"{number}"),
        _ => EarlyEnd(fault),
    });

    /// <summary>Gives a cell's place, unless its start was read as numbers, and then its text.</summary>
    public static string About(Fault fault, BadCell cell, string complaint)
    {
        bool hasPlace = fault.Refused is null && cell.Start() == "" && fault.Place.Expected != Field.Nothing;
        return $"{(hasPlace ? $"{Objection.Subject(fault.Place)} " : "")}{CellText.Quoted(cell.AsSeen())} {complaint}";
    }

    /// <summary>How far a case had been read, as in "2 of the 5 judges that line 3 declares".</summary>
    public static string Progress(Place at, Landmarks above) => at.Expected == Field.Score
        ? Share(at.ScoresRead, at.Participants, "score", above.Participants)
        : Share(at.JudgesRead, at.Judges, "judge", above.Judges);

    private static string OfBadCell(Fault fault, BadCell cell)
    {
        string text = cell.AsSeen();
        if (cell.Start() != "") return About(fault, cell, NotWhole);
        if (fault.Place.Expected == Field.Nothing) return Refusal(fault, Tokenizer.Malformed, text);
        if (!Numeral.OfAnyKind().IsMatch(text)) return About(fault, cell, NotWhole);
        if (text[0] == '-') return Refusal(fault, Tokenizer.Negative, text);
        bool isSmall = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
            && value <= int.MaxValue;
        return isSmall ? About(fault, cell, NotWhole) : Refusal(fault, Tokenizer.TooLarge, text);
    }

    private static string Refusal(Fault fault, long value, string text) => fault.Place.Expected == Field.Nothing
        ? $"data follows the last declared case: found {CellText.Quoted(text)} after the "
            + $"{Wording.Counted(fault.Place.Cases, "case")} that line {fault.Above.Cases} declares"
        : Objection.To(value, CellText.Shortened(text), fault.Place);

    private static string EarlyEnd(Fault fault)
    {
        Place at = fault.Place;
        string unanswered = $"case {at.CasesRead} gets no answer";
        return at.Expected switch
        {
            Field.Cases or Field.Participants => Objection.To(Tokenizer.End, "", at),
            Field.Judges => $"the input ends after {Share(at.CasesRead, at.Cases, "case", fault.Above.Cases)}",
            _ => $"the input ends in case {at.CasesRead + 1} after {Progress(at, fault.Above)}",
        } + (fault.Trouble == Trouble.CutShort ? $"; its last number may be cut, so {unanswered}" : "");
    }

    private static string Share(int read, int declared, string noun, long line) =>
        $"{read} of the {Wording.Counted(declared, noun)} that line {line} declares";
}
