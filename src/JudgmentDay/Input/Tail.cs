namespace JudgmentDay.Input;

/// <summary>What the text after a row's numbers comes to.</summary>
/// <param name="End">The place of the row's line end.</param>
/// <param name="OpenQuote">The place of a quote that was never closed.</param>
/// <param name="IsSheetCells">Whether it is a sheet's name or notes, after three numbers.</param>
internal readonly record struct Tail(int End, int? OpenQuote, string? Name = null, bool IsSheetCells = false)
{
    /// <summary>A comment that the sheet's separator opens ends with its cell, and any other with its row.</summary>
    public static Tail ReadComment(Lines lines, int start, int? openQuote, int? opener)
    {
        // Outside a sheet, a comment is one cell, so no quote in it opens anything.
        string separators = openQuote is null ? "" : Symbols.OfSheets;
        if (opener is int place) separators = $"{lines.Text[place]}";
        var cells = TextCells.Read(lines, start, openQuote, separators);
        return new(cells.End, cells.OpenQuote, Names.InComment(opener is null ? cells.JoinedFrom(0) : cells.First));
    }

    /// <summary>Reads a row's fourth cell, which the separator at that place opens, and the cells after it.</summary>
    public static Tail ReadSheetCells(Lines lines, int opener)
    {
        var cells = TextCells.Read(lines, opener + 1, openQuote: null, separators: $"{lines.Text[opener]}");
        return new(cells.End, cells.OpenQuote, cells.NameInSheet(), cells.AreNameOrNotes);
    }

    /// <summary>Reads any other text, only to find where its row ends.</summary>
    public static Tail ReadPast(Lines lines, int start, int? openQuote)
    {
        var cells = TextCells.Read(lines, start, openQuote, Symbols.OfSheets);
        return new(cells.End, cells.OpenQuote);
    }
}
