using System.Text.RegularExpressions;

namespace JudgmentDay.Input;

/// <summary>A heading that calls the second or the third column something other than what it is read as.</summary>
internal sealed record WrongHeading(int Column, string Text);

/// <summary>The row of headings that a sheet may have above a case's first judge.</summary>
internal static partial class Headings
{
    /// <summary>
    /// A row of text is headings if it has no digit. It also is if it starts with a word, and every cell that has a
    /// digit has a letter too. A spreadsheet's error value is no heading, and neither is "early 1 3 70".
    /// </summary>
    public static bool AreIn(Row row)
    {
        if (row is not { Count: 0, Flaw: { Trouble: Trouble.NotANumber } flaw }) return false;
        if (row.Text[flaw.Start] == '#') return false;
        string[] cells = Cells(row, sheet: default);
        if (!cells.Any(Symbols.HasDigit)) return true;
        return Symbols.StartsWithLetter(row.Text[flaw.Start..])
            && !TwoNumbers().IsMatch(cells.First(cell => cell != ""))
            && cells.Where(Symbols.HasDigit).All(Symbols.HasLetter);
    }

    /// <summary>
    /// Finds a length in place of the last slot, as in "Start,Length,Pay", or in place of a pay that comes later, as in
    /// "First,Last,Hours,Name,Pay". Hours with no pay after them may be the very cost that is meant.
    /// </summary>
    public static WrongHeading? FindWrong(Row row, Margin sheet)
    {
        string[] cells = Cells(row, sheet);
        if (cells is [string only] && Symbols.Words(only) is { Length: >= 3 } words) cells = words;
        if (cells.Length >= 2 && Length().IsMatch(cells[1])) return new(2, cells[1]);
        if (cells.Length >= 4 && Length().IsMatch(cells[2]) && cells[3..].Any(Pay().IsMatch)) return new(3, cells[2]);
        return null;
    }

    /// <summary>The cells from the sheet's first used column on, cut at the row's commonest separator.</summary>
    private static string[] Cells(Row row, Margin sheet)
    {
        string text = QuotedCell().Replace(Line.StartOf(row.Text), cell => string.Join(' ', Symbols.Words(cell.Value)));
        char separator = Symbols.OfSheets.MaxBy(symbol => text.Count(symbol));
        string[] cells = text.Split(separator, StringSplitOptions.TrimEntries);
        return [.. cells.Skip(separator == '\t' ? sheet.Tabs : sheet.Cells)];
    }

    [GeneratedRegex("""(?<=(^|[,;\t]) *)("[^"]*")+""")]
    private static partial Regex QuotedCell();

    [GeneratedRegex(@"[0-9]\s+[0-9]")]
    private static partial Regex TwoNumbers();

    [GeneratedRegex("^(hours|length|duration)", RegexOptions.IgnoreCase)]
    private static partial Regex Length();

    [GeneratedRegex(@"(?<!\p{L})(pay|cost|price|wage)", RegexOptions.IgnoreCase)]
    private static partial Regex Pay();
}
