using System.Globalization;
using System.Text;

namespace JudgmentDay.Shell;

/// <summary>How any message shows a user's text, a count or a time.</summary>
internal static class Wording
{
    /// <summary>Makes a user's text safe to show: cut short, with whatever does not print as an escape.</summary>
    public static string Printable(string text, int longest = 200)
    {
        var shown = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (shown.Length >= longest) return shown + "...";
            bool hidden = Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.PrivateUse or UnicodeCategory.OtherNotAssigned;
            shown.Append(hidden ? Escape(rune.Value) : rune.ToString());
        }
        return shown.ToString();
    }

    public static string Counted(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>As in "5 s" or "0.25 s".</summary>
    public static string Seconds(long milliseconds) =>
        $"{milliseconds / 1000}{$".{milliseconds % 1000:000}".TrimEnd('0').TrimEnd('.')} s";

    public static string Escape(int codePoint) => codePoint <= 0xFFFF ? $"\\u{codePoint:X4}" : $"\\U{codePoint:X8}";
}
