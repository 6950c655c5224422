using System.Globalization;
using System.Text.RegularExpressions;

namespace JudgmentDay.Input;

/// <summary>Which text names a judge, and how that name is printed.</summary>
internal static partial class Names
{
    public const int Longest = 200;

    private static readonly char[] Hashes = ['#', '\uFF03'];

    /// <summary>Whether a judge's fourth cell is a name, which it is unless it may be money.</summary>
    public static bool IsName(string cell)
    {
        if (Symbols.StartsWithLetter(cell)) return true;
        if (TextCells.IsErrorValue(cell)) return false;
        return !Symbols.HasDigit(cell) || !MayBeMoney(Symbols.Plain(cell));
    }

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

    /// <summary>Money in the fourth cell shows that the third is not the pay, or not all of it.</summary>
    private static bool MayBeMoney(string cell) =>
        HasCurrencySign(cell)
        || StartsWithThreeDigits(cell)
        || IsOneNumberAndAtMostOneWord(cell)
        || OnlyNumbers().IsMatch(cell);

    /// <summary>As in "88 € gross". A byte that is not UTF-8 may be such a sign in some code page.</summary>
    private static bool HasCurrencySign(string cell)
    {
        foreach (char symbol in cell)
        {
            if (symbol == Symbols.Undecodable) return true;
            if (char.GetUnicodeCategory(symbol) == UnicodeCategory.CurrencySymbol) return true;
        }
        return false;
    }

    /// <summary>As the last cell of "1,2,8,750 per week" does.</summary>
    private static bool StartsWithThreeDigits(string cell) => cell.AsSpan().IndexOfAnyExceptInRange('0', '9') == 3;

    /// <summary>As in "88 EUR", "12k" or "(1 500)".</summary>
    private static bool IsOneNumberAndAtMostOneWord(string cell) => WordsIn(cell) <= 1 && Number().Count(cell) <= 1;

    /// <summary>A word starts with a letter and goes on up to a space, so "EUR/h" is one.</summary>
    private static int WordsIn(string cell)
    {
        int words = 0;
        bool isInWord = false;
        foreach (char symbol in cell)
        {
            if (char.IsWhiteSpace(symbol)) isInWord = false;
            if (isInWord || !char.IsLetter(symbol)) continue;
            isInWord = true;
            words++;
        }
        return words;
    }

    [GeneratedRegex(Numeral.AsWritten)]
    private static partial Regex Number();

    /// <summary>As in "2 2 3.5" or "1.5e-3". The dash in "8 -14" makes a range.</summary>
    [GeneratedRegex(@"^-?(?>[0-9.,;+\s]+|(?<=[0-9])[eE]-?)+$")]
    private static partial Regex OnlyNumbers();
}
