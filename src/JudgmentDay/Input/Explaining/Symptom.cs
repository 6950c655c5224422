using System.Globalization;
using System.Text.RegularExpressions;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Input.Explaining;

/// <summary>Says what stopped the reading, with no guess at why.</summary>
internal static partial class Symptom
{
    public const string SaveAsUtf8 = "save the file as UTF-8", NotWhole = "is not a whole number";
    public const string RecordALine = "give each header, row of scores and judge a line of its own";

    public static Message Of(Fault fault) => new(fault.Line.Number, fault.Trouble switch
    {
        Trouble.ZeroCharacter => "this line has zero bytes: if the file is UTF-16, save it as UTF-8",
        Trouble.TooLong => $"this line, or a quoted cell on it, has over {Lines.Longest} characters",
        Trouble.OpenQuote => "the quote on this line is never closed",
        Trouble.EmptyCell when GoesOnAfterEmptyCell(fault) => "this line goes on after an empty cell",
        Trouble.EmptyCell => $"{Objection.Subject(fault.Place)} is an empty cell",
        Trouble.NotANumber => OfBadCell(fault, fault.BadCell!),
        Trouble.SplitNumber => OfSplitNumber(fault, CellText.SplitCell(fault.Line)),
        Trouble.UndecodableName => $"the name on this line is not UTF-8: {SaveAsUtf8}",
        Trouble.WrongHeading => OfHeading(fault.Line.WrongHeading!),
        Trouble.RefusedNumber => Refusal(fault, fault.Refused, $"{fault.Refused}"),
        Trouble.OutOfOrder => $"the counts fit, but the lines do not match them: {RecordALine}",
        _ => EarlyEnd(fault),
    });

    /// <summary>Whether the empty cell follows a whole record, so that no number was due in it.</summary>
    public static bool GoesOnAfterEmptyCell(Fault fault) =>
        fault is { Trouble: Trouble.EmptyCell, Taken: > 0 } && Records.IsBetweenRecords(fault.Place);

    /// <summary>Gives a cell's place, unless its start was read as numbers, and then its text.</summary>
    public static string About(Fault fault, BadCell cell, string complaint)
    {
        bool hasPlace = cell.Start() == "" && fault.Place.Expected != Field.Nothing;
        string text = $"{CellText.Quoted(cell.AsSeen())} {complaint}";
        return hasPlace ? $"{Objection.Subject(fault.Place)} {text}" : text;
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
        if (!Numeral.OfAnyKind().IsMatch(text)) return About(fault, cell, NotWholeAt(fault.Place, text));
        if (text[0] == '-') return Refusal(fault, Tokenizer.Negative, text);
        bool isSmall = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value)
            && value <= int.MaxValue;
        return isSmall ? About(fault, cell, NotWholeAt(fault.Place, text)) : Refusal(fault, Tokenizer.TooLarge, text);
    }

    private static string OfSplitNumber(Fault fault, string cell) =>
        $"{CellText.Quoted(cell)} {NotWholeAt(fault.Place, cell)}";

    private static string NotWholeAt(Place at, string cell) =>
        at.Expected == Field.Generosity && Cents().IsMatch(cell) ? $"{NotWhole}: give money in cents" : NotWhole;

    private static string OfHeading(WrongHeading heading)
    {
        (string column, string meaning) = heading.Column == 2 ? ("second", "last slot") : ("third", "pay");
        return $"the {column} column is read as the {meaning}, "
            + $"but these headings call it {CellText.Quoted(heading.Text)}: "
            + "move the column or rename its heading";
    }

    private static string Refusal(Fault fault, long value, string text) => fault.Place.Expected == Field.Nothing
        ? $"data follows the last declared case: found {CellText.Quoted(text)} after the "
            + $"{Wording.Counted(fault.Place.Cases, "case")} that line {fault.Above.Cases} declares"
        : Objection.To(value, CellText.Shortened(text), fault.Place);

    private static string EarlyEnd(Fault fault)
    {
        Place at = fault.Place;
        string text = at.Expected switch
        {
            Field.Cases or Field.Participants => Objection.To(Tokenizer.End, "", at),
            Field.Judges => $"the input ends after {Share(at.CasesRead, at.Cases, "case", fault.Above.Cases)}",
            _ => $"the input ends in case {at.CasesRead + 1} after {Progress(at, fault.Above)}",
        };
        if (fault.Trouble != Trouble.CutShort) return text;
        return $"{text}; its last number may be cut, so case {at.CasesRead} gets no answer";
    }

    private static string Share(int read, int declared, string noun, long line) =>
        $"{read} of the {Wording.Counted(declared, noun)} that line {line} declares";

    [GeneratedRegex("[0-9][.,][0-9]{1,2}(?![0-9])")]
    private static partial Regex Cents();
}
