using System.Globalization;
using System.Text.RegularExpressions;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Input.Explaining;

/// <summary>Says what stopped the reading, with no guess at why.</summary>
internal static partial class Symptom
{
    public const string SaveAsUtf8 = "save the file as UTF-8", NotWhole = "is not a whole number";

    public static Fact Of(Fault fault) => new(fault.Line.Number, fault.Trouble switch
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
        Trouble.OutOfOrder => "the counts fit, but the lines do not match them",
        _ => EarlyEnd(fault),
    });

    /// <summary>The same if a number or the input's end stopped it, and otherwise null.</summary>
    public static Fact? OfCounts(Fault fault) =>
        fault.Trouble is Trouble.RefusedNumber or Trouble.EarlyEnd or Trouble.CutShort ? Of(fault) : null;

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

    public static string DeclaredOn(long line) => $" that line {line} declares";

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
        string call = $"but these headings call it {CellText.Quoted(heading.Text)}";
        string fact = heading.LaterPay is { } pay
            ? $"the third column is read as the pay, {call}, and a later one {CellText.Quoted(pay)}"
            : $"the second column is read as the last slot, {call}";
        return $"{fact}: move the column or rename its heading";
    }

    private static string Refusal(Fault fault, long value, string text) => fault.Place.Expected == Field.Nothing
        ? $"data follows the last declared case: found {CellText.Quoted(text)} after the "
            + $"{Wording.Counted(fault.Place.Cases, "case")}{DeclaredOn(fault.Above.Cases)}"
        : Objection.To(value, CellText.Shortened(text), fault.Place);

    private static string EarlyEnd(Fault fault) => Objection.EarlyEnd(fault.Place) + fault.Place.Expected switch
    {
        Field.Cases or Field.Participants => "",
        Field.Judges => DeclaredOn(fault.Above.Cases),
        Field.Score => DeclaredOn(fault.Above.Participants),
        _ => DeclaredOn(fault.Above.Judges),
    };

    [GeneratedRegex("[0-9][.,][0-9]{1,2}(?![0-9])")]
    private static partial Regex Cents();
}
