using System;
using System.Linq;

namespace JudgmentDay.Input;

/// <summary>Tells from its start whether a line's rest is a comment, or stands where numbers should.</summary>
internal static class Remark
{
    public const int Longest = 80;

    public static string FirstWord(string text) =>
        string.Concat(text.TakeWhile(symbol => Gap.KindOf(symbol) == Separators.None && symbol != '"'));

    /// <summary>Markdown's, with or without the name of a language.</summary>
    public static bool IsFence(string text) =>
        text is ['`', '`', '`', ..] or ['~', '~', '~', ..]
        && text.TrimStart('`', '~', ' ') is not [>= '0' and <= '9', ..];

    /// <summary>
    /// A spreadsheet's error, such as #N/A or #DIV/0! in any language, or the #### of a narrow column. The latter is
    /// a heading if words follow it, and a rule if no number is near.
    /// </summary>
    public static bool IsErrorCell(string text, bool nearNumbers)
    {
        string word = FirstWord(text);
        if (word.All(symbol => symbol == '#'))
        {
            return word.Length > 1 && !text.Any(char.IsLetter) && (nearNumbers || text.Any(char.IsAsciiDigit));
        }
        return word.Any(char.IsUpper) && !word.Any(char.IsLower)
            && (word is "#NV" or [.., '!' or '?'] || word.Contains('/', StringComparison.Ordinal));
    }

    /// <summary>Headings or prose, and not a slip of the finger or a data tool's mark for a missing value.</summary>
    public static bool IsWords(string text) =>
        text.Count(char.IsLetter) > Math.Max(1, text.Count(char.IsAsciiDigit))
        && FirstWord(text).ToUpperInvariant() is not ("NA" or "N/A" or "NAN" or "INF" or "NULL" or "NONE");
}
