using System.Linq;
using System.Text.RegularExpressions;
using JudgmentDay.Core;
using JudgmentDay.Input.Deciding;

namespace JudgmentDay.Input.Explaining;

/// <summary>
/// Mistakes in how the whole file was saved or copied. In the examples, a slash stands for a line end.
/// </summary>
internal static partial class FileCauses
{
    /// <summary>A workbook, an archive or a document.</summary>
    public static Message? AnotherFormat(Fault fault)
    {
        string? what = fault.Format switch
        {
            FileFormat.Zip => "a zip archive or an Excel workbook, not text: unzip it, or save the sheet as CSV",
            FileFormat.OldOffice => "an old Excel workbook or Word document, not text: save it as CSV or text",
            FileFormat.Gzip => "a gzip file, not text: pipe it through gunzip",
            FileFormat.Pdf => "a PDF file, not text: copy the numbers into a text file",
            FileFormat.Rtf => "an RTF document, not plain text: save it as plain text",
            _ => null,
        };
        return what is null ? null : new(1, $"this is {what}");
    }

    /// <summary>"ï»¿1 / 1 3 / ...", from a program that took UTF-8's byte-order mark for text in a code page.</summary>
    public static Message? GarbledMark(Fault fault)
    {
        if (fault.TitleLines is not [{ Line: 1 } title, ..]) return null;
        if (MarkBeforeNumber().Match(title.Text) is not { Success: true } mark) return null;
        string quoted = Phrases.Quoted(mark.Value);
        return new(1, $"{quoted} is a garbled byte-order mark, and hides the number of cases: delete it");
    }

    /// <summary>"Roster / Week 12" and nothing more, or a listing such as "1: 1 / 2: 1 3".</summary>
    public static Message? OnlyTitles(Fault fault)
    {
        if (fault is not { Trouble: Trouble.EarlyEnd, Place.Expected: Field.Cases }) return null;
        if (fault.TitleLines.MaxBy(line => line.Text.Length) is not { } title) return null;
        return new(1, "expected a number of cases, but every line was skipped as a title, "
            + $"such as {Phrases.Quoted(title.Text)} on line {title.Line}");
    }

    /// <summary>"1\0 \01\0", which Windows PowerShell's >> appends to a file for "1 1".</summary>
    public static Message? Utf16InEightBitText(Fault fault)
    {
        if (fault is not { Format: FileFormat.EightBitText, NonNumber: { } cell }) return null;
        if (!Utf16AsBytes().IsMatch(cell.Before + cell.Onward)) return null;
        return new(fault.Line.Number, "the encoding changes here to UTF-16: save the whole file in one encoding");
    }

    /// <summary>The character U+2031, which is what the bytes of "1 " spell in UTF-16.</summary>
    public static Message? EightBitTextInUtf16(Fault fault)
    {
        if (fault is not { Format: FileFormat.WideText, NonNumber.Onward: [char pair, ..] }) return null;
        if (!Characters.AreOfNumbers([(byte)(pair >> 8), (byte)pair])) return null;
        return new(
            fault.Line.Number,
            "the encoding changes here between UTF-16 and ASCII: save the whole file in one encoding");
    }

    /// <summary>",0,1,2 / 0,1,, / 1,1,3,", as pandas saves a table.</summary>
    public static Message? DataFrame(Fault fault)
    {
        Line blamed = fault.Miscount?.Line ?? fault.Line;
        if (blamed.Start.Expected != Field.Cases || !Layouts.StartsDataFrame(blamed, fault.HasEmptyCorner)) return null;
        return new(
            fault.HasEmptyCorner ? 1 : blamed.Number,
            "this looks like a header row and an index column, or one of the two: save the table without them");
    }

    /// <summary>"1 1 / 2 1 3 / 3 4 5 6". Titles and blank lines may have been numbered too, or left out.</summary>
    public static Message? LineNumbers(Fault fault)
    {
        if (fault.Opening is not [{ Count: > 1 }, _, ..] || IsHeaderAndScores(fault.Opening)) return null;
        bool numbersEveryLine = fault.Opening.All(line => line.Numbers[0] == line.Number)
            && fault.TitleLines.All(title => LeadingNumber().Match(title.Text).Groups[1].Value == $"{title.Line}");
        bool numbersOnlyData = fault.Opening.Index().All(line => line.Item.Numbers[0] == line.Index + 1);
        if (!numbersEveryLine && !numbersOnlyData) return null;
        return new(
            Symptom.BlamedLineOf(fault),
            "each line seems to start with its line number: copy the text without them");
    }

    /// <summary>Two lines such as "1 4 / 2 5 6 7" count up by chance. A listing would not fail so soon.</summary>
    private static bool IsHeaderAndScores(Line[] opening) =>
        opening is [{ Count: 2 } header, var scores] && scores.Count == header.Numbers[1];

    /// <summary>A number that is a whole word, as in "12. Rota" but not in "1O".</summary>
    [GeneratedRegex(@"^0*([0-9]+)\b")]
    private static partial Regex LeadingNumber();

    /// <summary>
    /// A byte-order mark, zero bytes on both sides of a character, or a line of one character and a zero.
    /// </summary>
    [GeneratedRegex(@"\xFF\xFE|\xFE\xFF|\x00[^\x00]\x00|^[^\x00]\x00$")]
    private static partial Regex Utf16AsBytes();

    /// <summary>The mark in the code pages 1252 (once and twice), 1250, 1251, 437 and 850, and in Mac Roman.</summary>
    [GeneratedRegex($"""^(ï»¿|Ã¯Â»Â¿|ď»ż|п»ї|∩╗┐|´╗┐|Ôªø)(?=[\s"]*[0-9]+([{Separators.All}.#]|$))""")]
    private static partial Regex MarkBeforeNumber();
}
