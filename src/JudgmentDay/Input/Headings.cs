using System.Text.RegularExpressions;

namespace JudgmentDay.Input;

/// <summary>A heading that calls the second or the third column something other than what it is read as.</summary>
/// <param name="LaterPay">The later heading that names the pay, if it is the third column that is wrong.</param>
internal sealed record WrongHeading(string Text, string? LaterPay = null);

/// <summary>The row of headings that a sheet may have above a case's first judge.</summary>
/// <param name="separator">That of the case's header: a comma, a semicolon, a tab or a space.</param>
internal sealed partial class Headings(string[] cells, char separator)
{
    // Only a letter continues a word, so "pay_2026" has the word "pay", and "repay" has not.
    private const string WordStart = @"(?<!\p{L})", WordEnd = @"(?!\p{L})";

    /// <summary>
    /// A row of text is headings if it has no digit. It also is if it starts with a word, and every cell that has a
    /// digit has a letter too. A spreadsheet's error value is no heading, and neither is "early 1 3 70".
    /// </summary>
    public static Headings? In(Row row, char separator)
    {
        if (row is not { Count: 0, Flaw: { Trouble: Trouble.NotANumber } flaw }) return null;
        if (row.Text[flaw.Start] == '#') return null;
        string[] cells = Cut(row, separator);
        if (!cells.Any(Symbols.HasDigit)) return new(cells, separator);
        bool areWords = Symbols.StartsWithLetter(row.Text[flaw.Start..])
            && !TwoNumbers().IsMatch(cells.First(cell => cell != ""))
            && cells.Where(Symbols.HasDigit).All(Symbols.HasLetter);
        return areWords ? new(cells, separator) : null;
    }

    /// <summary>
    /// Finds a length in place of the last slot, as in "Start,Length,Pay", or a pay that is not in the third column, as
    /// in "First,Last,Hours,Name,Pay". Hours with no pay after them may be the very cost that is meant.
    /// </summary>
    public WrongHeading? FindWrong(Margin sheet)
    {
        int unused = separator == '\t' ? sheet.Tabs : sheet.Cells;
        string[] columns = separator == ' ' ? CutAtSpaces() : [.. cells.Skip(unused)];
        if (columns is [_, string second, ..] && Length().IsMatch(second) && !End().IsMatch(second)) return new(second);
        if (columns is not [_, _, string third, .. string[] later] || Pay().IsMatch(third)) return null;
        return later.FirstOrDefault(Pay().IsMatch) is { } pay ? new(third, pay) : null;
    }

    /// <summary>A separator inside quotes cuts nothing.</summary>
    private static string[] Cut(Row row, char separator)
    {
        string text = QuotedCell().Replace(Line.StartOf(row.Text), cell => string.Join(' ', Symbols.Words(cell.Value)));
        if (separator == ' ') return GapBetweenCells().Split(text.Trim());
        return text.Split(separator, StringSplitOptions.TrimEntries);
    }

    /// <summary>One space may stand inside a heading, unless there are just three words.</summary>
    private string[] CutAtSpaces()
    {
        string[] columns = [.. cells.SelectMany(cell => RunOfSpaces().Split(cell))];
        return columns is [string only] && Symbols.Words(only) is { Length: 3 } words ? words : columns;
    }

    [GeneratedRegex("""(?<=(^|[,;\t]) *)("[^"]*")+""")]
    private static partial Regex QuotedCell();

    /// <summary>Below a header that has spaces. A comma with a space after it may be punctuation.</summary>
    [GeneratedRegex(@" *\t\s*| *; *|,(?! )")]
    private static partial Regex GapBetweenCells();

    [GeneratedRegex(@"\s{2,}")]
    private static partial Regex RunOfSpaces();

    [GeneratedRegex(@"[0-9]\s+[0-9]")]
    private static partial Regex TwoNumbers();

    /// <summary>A unit counts only in its plural, since "Closing hour" is a slot.</summary>
    [GeneratedRegex(
        $"{WordStart}((length|duration|term)s?|minutes|hours|hrs|days|weeks|months|years|slots){WordEnd}",
        RegexOptions.IgnoreCase)]
    private static partial Regex Length();

    [GeneratedRegex($"{WordStart}(last|end|to|until)s?{WordEnd}", RegexOptions.IgnoreCase)]
    private static partial Regex End();

    [GeneratedRegex(
        $"{WordStart}((pay|payment|cost|price|wage|rate|fee)s?|(salar|generosit)(y|ies)){WordEnd}",
        RegexOptions.IgnoreCase)]
    private static partial Regex Pay();
}
