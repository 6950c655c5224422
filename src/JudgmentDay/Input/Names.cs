using System.Text.RegularExpressions;

namespace JudgmentDay.Input;

/// <summary>Which text names a judge, and how that name is printed.</summary>
internal static partial class Names
{
    public const int Longest = 200;

    private const string Blank = "[ \u00A0\u2009\u202F]*";
    private const string Time = $"([01]?[0-9]|2[0-4])([:.][0-5][0-9])?({Blank}(h|am|pm))?";
    private const string Joint = @"(\p{Pd}|\u2212|to)";
    private const string EndOfCell = $"(?={Blank}([,;\"\t\r\n]|$))";

    private static readonly char[] Hashes = ['#', '\uFF03'];

    /// <summary>
    /// Whether a judge's fourth cell is a name, which it is if it cannot be a sum of money. Any other text may belong
    /// to the number before it, as in "8,750€".
    /// </summary>
    public static bool IsName(string cell) =>
        Symbols.StartsWithLetter(cell)
        || (!Symbols.HasDigit(cell) && !TextCells.IsErrorValue(cell))
        || TwoTimes().Match(cell).Value == cell;

    /// <summary>Whether the text starts with a cell such as "8 am - 2 pm", whose first word is no number.</summary>
    public static bool StartsWithTimes(ReadOnlySpan<char> text) => TwoTimes().IsMatch(text);

    /// <summary>The text after the first hash, without a spreadsheet's padding, or null if that is empty.</summary>
    public static string? InComment(string text)
    {
        int hash = text.IndexOfAny(Hashes);
        if (hash < 0) return null;
        string name = Trimmed(text[hash..].TrimStart(Hashes), ~Separator.Quote);
        return name == "" ? null : Shortened(name);
    }

    /// <summary>The cut never falls inside a character that takes two places.</summary>
    public static string Shortened(string name)
    {
        if (name.Length <= Longest) return name;
        return name[..(char.IsLowSurrogate(name[Longest]) ? Longest - 1 : Longest)];
    }

    /// <summary>The text without such separators at its ends.</summary>
    public static string Trimmed(string text, Separator separators)
    {
        int start = 0, end = text.Length;
        while (start < end && Symbols.SeparatorOf(text[start]).Has(separators)) start++;
        while (start < end && Symbols.SeparatorOf(text[end - 1]).Has(separators)) end--;
        return text[start..end];
    }

    [GeneratedRegex($@"^{Time}{Blank}{Joint}{Blank}{Time}{EndOfCell}", RegexOptions.IgnoreCase)]
    private static partial Regex TwoTimes();
}
