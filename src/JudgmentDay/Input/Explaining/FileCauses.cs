using System.Text.RegularExpressions;
using JudgmentDay.Core;

namespace JudgmentDay.Input.Explaining;

/// <summary>Mistakes in how the whole file was saved or copied.</summary>
internal static partial class FileCauses
{
    /// <summary>A workbook, an archive or a document, which its first bytes give away.</summary>
    public static Message? AnotherFormat(Fault fault)
    {
        if (fault.Skipped.Append(fault.Line).First() is not { Number: 1 } first) return null;
        string? what = first.Text switch
        {
            ['P', 'K', '\x03' or '\x05', ..] =>
                "a zip archive or an Excel workbook, not text: unzip it, or save the sheet as CSV",
            [Symbols.Undecodable, Symbols.Undecodable, '\x11', ..] =>
                "an old Excel workbook or Word document, not text: save it as CSV or text",
            ['\x1F', Symbols.Undecodable, ..] => "a gzip file, not text: pipe it through gunzip",
            ['%', 'P', 'D', 'F', ..] => "a PDF file, not text: copy the numbers into a text file",
            ['{', '\\', 'r', 't', 'f', ..] => "an RTF document, not plain text: save it as plain text",
            _ => null,
        };
        return what is null ? null : new(1, $"this is {what}");
    }

    /// <summary>A no-break space in Windows-1252. Beside the number of cases, it makes a title of that line.</summary>
    public static Message? NotUtf8(Fault fault)
    {
        Line? line = fault.Line is { HasSheetCells: false, BadCell: { } cell } && cell.AsSeen().Contains('\uFFFD')
            ? fault.Line
            : fault.Opening is [{ Count: 1 }, ..] ? null
            : fault.Skipped.FirstOrDefault(title => NumberBesideStrayByte().IsMatch(title.Text));
        return line is null ? null : new(line.Number, $"this line is not UTF-8: {Symptom.SaveAsUtf8}");
    }

    /// <summary>The characters U+2031 U+2031, which are what the bytes of "1 1 " spell in UTF-16.</summary>
    public static Message? AsciiInUtf16(Fault fault)
    {
        Line? line = fault.Skipped.Append(fault.Line)
            .FirstOrDefault(line => line.Text.Length > 1 && line.Text[..2].All(IsPairOfBytes));
        return line is null ? null : new(line.Number, $"the encoding changes here from UTF-16: {Symptom.SaveAsUtf8}");

        static bool IsPairOfBytes(char pair) => IsOfNumbers(pair >> 8) && IsOfNumbers(pair & 0xFF);
        static bool IsOfNumbers(int part) => "0123456789 ,;\t\r\n".Contains((char)part);
    }

    /// <summary>"ï»¿1 / 1 3 / ...", from a program that took UTF-8's byte-order mark for text in a code page.</summary>
    public static Message? GarbledMark(Fault fault) =>
        fault.Skipped is [{ Number: 1 } title, ..] && MarkBeforeNumber().Match(title.Text) is { Success: true } mark
            ? new(1, $"'{mark.Value}' is a garbled byte-order mark, and hides the number of cases: delete it")
            : null;

    /// <summary>"1    Case 1: 6 0", copied from a statement's two columns. Such a first line is a title.</summary>
    public static Message? OutputBesideInput(Fault fault)
    {
        Line? line = fault.Skipped.Append(fault.Line).FirstOrDefault(line => NumbersAndLabel().IsMatch(line.Text));
        const string Advice = "words follow the numbers on this line, like a sample's output: copy the input alone";
        return line is null ? null : new(line.Number, Advice);
    }

    /// <summary>"Roster / Week 12" and nothing more, or a listing such as "1: 1 / 2: 1 3".</summary>
    public static Message? OnlyTitles(Fault fault)
    {
        if (fault is not { Trouble: Trouble.EarlyEnd, Place.Expected: Field.Cases }) return null;
        if (fault.Skipped.MaxBy(line => line.Text.Length) is not { } title) return null;
        return new(1, "expected a number of cases, but every line was skipped as a title, "
            + $"such as {CellText.Quoted(title.Text)} on line {title.Number}");
    }

    /// <summary>
    /// ",0,1,2 / 0,1,, / 1,1,3,", as pandas saves a table. Its header row or its index starts at 0, or the index starts
    /// at 1 below a row of names whose first cell is empty.
    /// </summary>
    public static Message? DataFrame(Fault fault)
    {
        if (fault.Suspect is not { Start.Expected: Field.Cases } first) return null;
        bool hasEmptyCorner = fault.Skipped is [var names, ..] && names.Text.TrimStart('"') is [',' or ';' or '\t', ..];
        if (first.FirstNumbers is not [int index, _, ..] || index > (hasEmptyCorner ? 1 : 0)) return null;
        return new(
            hasEmptyCorner ? fault.Skipped[0].Number : first.Number,
            "this looks like a header row and an index column, or one of the two: save the table without them");
    }

    /// <summary>"1 1 / 2 1 3 / 3 4 5 6". Titles and blank lines may have been numbered too, or left out.</summary>
    public static Message? LineNumbers(Fault fault)
    {
        if (fault.Opening is not [{ Count: > 1 } first, _, _]) return null;
        long[] starts = [.. fault.Opening.Select(line => line.FirstNumbers.FirstOrDefault())];
        if (starts is not [1, 2, 3] && !starts.SequenceEqual(fault.Opening.Select(line => line.Number))) return null;
        return new(first.Number, "each line seems to start with its line number: copy the text without them");
    }

    [GeneratedRegex("^[\uFFFD\\s]*[0-9]+\uFFFD[0-9\uFFFD\\s,;]*$")]
    private static partial Regex NumberBesideStrayByte();

    [GeneratedRegex(@"^[0-9\s]*[0-9]\s+Case [0-9]+:")]
    private static partial Regex NumbersAndLabel();

    /// <summary>The mark in the code pages 1252 (once and twice), 1250, 1251, 437 and 850, and in Mac Roman.</summary>
    [GeneratedRegex("""^(ï»¿|Ã¯Â»Â¿|ď»ż|п»ї|∩╗┐|´╗┐|Ôªø)(?=[\s"]*[0-9]+([\s",;.#]|$))""")]
    private static partial Regex MarkBeforeNumber();
}
