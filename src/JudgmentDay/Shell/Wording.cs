using System.Globalization;
using System.Text;

namespace JudgmentDay.Shell;

/// <summary>How any message shows a user's text, a count or a time.</summary>
internal static class Wording
{
    private const int NonJoiner = 0x200C, Joiner = 0x200D;

    /// <summary>Makes a user's text safe to show: cut short, with whatever does not print as an escape.</summary>
    public static string Printable(string text, int longest = 200) => Shown(text, longest, IsHidden);

    /// <summary>The same, but it keeps the two joiners, which are part of Persian words and of emoji.</summary>
    public static string PrintableName(string name, int longest = 200) =>
        Shown(name, longest, rune => IsHidden(rune) && rune.Value is not (NonJoiner or Joiner));

    public static string Counted(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>As in "5 s" or "0.25 s".</summary>
    public static string Seconds(long milliseconds)
    {
        string fraction = $"{milliseconds % 1000:000}".TrimEnd('0');
        return fraction == "" ? $"{milliseconds / 1000} s" : $"{milliseconds / 1000}.{fraction} s";
    }

    public static string Escape(int codePoint) => codePoint <= 0xFFFF ? $"\\u{codePoint:X4}" : $"\\U{codePoint:X8}";

    private static bool IsHidden(Rune rune) =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format
            or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
            or UnicodeCategory.PrivateUse or UnicodeCategory.OtherNotAssigned;

    private static string Shown(string text, int longest, Func<Rune, bool> needsEscape)
    {
        var shown = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (shown.Length >= longest) return shown + "...";
            shown.Append(needsEscape(rune) ? Escape(rune.Value) : rune.ToString());
        }
        return shown.ToString();
    }
}
