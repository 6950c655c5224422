using System;
using System.Text;

namespace JudgmentDay.Input.Deciding;

/// <summary>
/// How a spreadsheet's cell of text opens: after a comma, a semicolon or a tab, and perhaps with a quote. Unlike a
/// number, it ends only at that same separator, so "Mon night" is one cell.
/// </summary>
internal readonly record struct SheetCell(char Separator, bool IsQuoted)
{
    private const string Blanks = Separators.Spaces + "\t";

    /// <summary>
    /// The cell that opens at the end of a line's text, directly after the cell of its last number; or null. So there
    /// is one after [7,] and after ["7"; "], but none after [7 ] or [7,,], nor inside the quotes of ["7,].
    /// </summary>
    public static SheetCell? After(ReadOnlySpan<char> before, bool isInQuotes)
    {
        ReadOnlySpan<char> gap = before[before.TrimEnd(Separators.All).Length..].Trim(Separators.Spaces);
        if (gap.EndsWith('"') != isInQuotes) return null;
        if (isInQuotes) gap = gap[..^1];
        if (gap.StartsWith('"')) gap = gap[1..]; // That quote closes the number's cell.
        return gap.Trim(Blanks) switch
        {
            [(',' or ';') and char separator] => new(separator, isInQuotes),
            [] when gap.Contains('\t') => new('\t', isInQuotes),
            _ => null,
        };
    }

    /// <summary>
    /// The same, but only if the cell's text starts with a letter. Only such a word can be a name, since any other
    /// text, such as "$87.50" or "750€", may belong to the number.
    /// </summary>
    public static SheetCell? WordAfter(ReadOnlySpan<char> before, bool isInQuotes, ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out Rune first, out _);
        return Rune.IsLetter(first) ? After(before, isInQuotes) : null;
    }

    /// <summary>Gives the cell without its quotes, from the line's text after the opening.</summary>
    /// <param name="length">How much of the text belongs to the cell.</param>
    public string Cut(string text, out int length)
    {
        var cell = new StringBuilder();
        bool isInQuotes = IsQuoted;
        for (length = 0; length < text.Length && (isInQuotes || text[length] != Separator); length++)
        {
            if (!isInQuotes || text[length] != '"') cell.Append(text[length]);
            else if (text.AsSpan(length).StartsWith("\"\"")) cell.Append(text[++length]);
            else isInQuotes = false;
        }
        return $"{cell}";
    }
}
