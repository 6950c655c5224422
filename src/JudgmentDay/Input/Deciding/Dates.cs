using System.Collections.Generic;
using System.Text;
using System.Text.RegularExpressions;

namespace JudgmentDay.Input.Deciding;

/// <summary>Tells a date from a number of cases. No spelling here could be read as numbers alone.</summary>
internal static partial class Dates
{
    private const int Longest = 40;

    private const string Day = "(0?[1-9]|[12][0-9]|3[01])", Year = "(19|20)[0-9]{2}", Gap = @"[-/.,\s]*";
    private const string Ordinal = $@"{Day}([-\u2013]{Day})?(st|nd|rd|th|er)?{Gap}((of|de)\s)?";
    private const string EnglishMonth = "(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?"
        + @"|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)(?!\p{L})";

    /// <summary>
    /// Whether the text starts with a date. Unless it meets a word, this looks no further than the second separator.
    /// No case is that short, so no answer waits for it.
    /// </summary>
    public static bool Start(IEnumerable<int> text)
    {
        var start = new StringBuilder();
        int separators = 0;
        bool hasWord = false, isPlain = true;
        foreach (int symbol in text)
        {
            if (Characters.IsLineEnd(symbol)) break;
            start.Append(char.ConvertFromUtf32(symbol));
            hasWord |= Rune.IsLetter(new Rune(symbol)) && symbol is not ('e' or 'E'); // That may be an exponent.
            if (Characters.IsSeparator(symbol)) separators++;
            else isPlain &= symbol is >= '0' and <= '9';
            if (start.Length >= Longest || (separators == 2 && !hasWord)) break;
        }

        // Most files start with digits and separators alone, and need not wait for the pattern to load.
        return !isPlain && Date().IsMatch(start.ToString());
    }

    /// <summary>Any word of three letters may be a month, if a year follows it.</summary>
    [GeneratedRegex(
        $$"""
        ^( {{Year}} [-/.] {{Day}} [-/.] {{Day}}                     # 2026-03-01
         | {{Day}} [-/.] {{Day}} [-/.] ({{Year}}|[0-9]{2})          # 01.03.2026, 3/1/26
         | {{Year}} [-/] W? [0-9]{1,2} | {{Day}} [-/] {{Year}}      # 2026-03, 2026-W09, 03/2026
         | {{Ordinal}} \p{L}{3,} {{Gap}} (de\s)? {{Year}}           # 1. März 2026, 1 de marzo de 2026
         | {{Day}} - \p{L}{3,} \.? - [0-9]{2}                       # 01-Okt-26
         | ({{Ordinal}} | {{Year}} {{Gap}}) {{EnglishMonth}} [0-9]* # 1st March, 1-Mar, 2026 March
         | [0-9]{1,4} [\u5E74\u6708\uB144\uC6D4] [0-9]*             # A year or a month in Chinese, Japanese or Korean
         ) (?![0-9])
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Date();
}
