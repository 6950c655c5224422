using JudgmentDay.Core;

namespace JudgmentDay.Input.Explaining;

/// <summary>Mistakes in how the whole file was saved or copied.</summary>
internal static class FileCauses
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

    /// <summary>A no-break space in Windows-1252.</summary>
    public static Message? NotUtf8(Fault fault) =>
        fault is { Line.HasSheetCells: false, BadCell: { } cell } && cell.AsSeen().Contains(Symbols.Undecodable)
            ? new(fault.Line.Number, $"this line is not UTF-8: {Symptom.SaveAsUtf8}")
            : null;

    /// <summary>"Roster / Week 12" and nothing more, or a listing such as "1: 1 / 2: 1 3".</summary>
    public static Message? OnlyTitles(Fault fault)
    {
        if (fault is not { Trouble: Trouble.EarlyEnd, Place.Expected: Field.Cases }) return null;
        if (fault.Skipped.MaxBy(line => line.Text.Length) is not { } title) return null;
        return new(1, "expected a number of cases, but every line was skipped as a title, "
            + $"such as {CellText.QuotedRow(title)} on line {title.Number}");
    }
}
