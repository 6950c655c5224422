using System;
using System.Linq;
using JudgmentDay.Core;
using JudgmentDay.Shell;
using static System.Globalization.UnicodeCategory;

namespace JudgmentDay.Input;

/// <summary>Tells what text among the numbers is: a comment, a Markdown fence, or a fault to report.</summary>
internal static class NonNumber
{
    /// <summary>How much of a line is read, from where such text starts, before it is judged.</summary>
    public const int Lookahead = 80;

    // The common ones in eight languages. Any other is read as a comment, which leaves its line short of numbers.
    private const string ErrorValues = " #N/A #DIV/0! #NAME? #NULL! #NUM! #REF! #VALUE! #SPILL! #CALC! #ERROR!"
        + " #NV #WERT! #BEZUG! #ZAHL! #VALEUR! #NOM? #NOMBRE! #N/D #¡DIV/0! #¡VALOR! #¡REF! #¡NUM! #¿NOMBRE?"
        + " #VALORE! #RIF! #NOME? #VALOR! #NÚM! #N/B #DEEL/0! #WAARDE! #VERW! #NAAM? #GETAL! #Н/Д #ДЕЛ/0!"
        + " #ЗНАЧ! #ССЫЛКА! #ИМЯ? #ЧИСЛО! ";

    public static string[] Words(string text) =>
        text.Split([' ', '\u00A0', '\t', ',', ';', '"'], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>
    /// A # starts a comment, unless its cell is a spreadsheet's error value and nothing else. The #### of a narrow
    /// column is one only where numbers are near; elsewhere it is a ruled line.
    /// </summary>
    public static bool IsComment(string text, bool nearNumbers)
    {
        bool isFence = text is ['`', '`', '`', ..] or ['~', '~', '~', ..];
        if (text[0] != '#') return isFence && text.TrimStart('`', '~', ' ') is not [>= '0' and <= '9', ..];
        string[] cell = Words(text.Split(['\t', ',', ';', '"'])[0]);
        if (cell is [['#', '#', ..] hashes] && hashes.Trim('#') == "")
        {
            return text.Any(char.IsLetter) || !(nearNumbers || text.Any(char.IsAsciiDigit));
        }
        return !ErrorValues.Contains($" {cell[0]} ", StringComparison.Ordinal)
            || cell.Any(word => word[0] != '#' && !char.IsAsciiDigit(word[0]));
    }

    /// <summary>The message for words that start a line or follow its record; null for any other text.</summary>
    public static string? AboutWords(string text, bool followsNumbers, Field expected)
    {
        string[] words = Words(text);
        int numbers = words.Count(word => char.IsAsciiDigit(word[0]));
        string rest = string.Concat(words.Where(word => !char.IsAsciiDigit(word[0])));
        bool isWords = rest.Count(char.IsLetter) > Math.Max(1, rest.Count(char.IsAsciiDigit)) && char.IsLetter(text[0])
            && words[0].ToUpperInvariant() is not ("NA" or "N/A" or "NAN" or "INF" or "NULL" or "NONE");
        if (!isWords || (expected == Field.Nothing && !followsNumbers)) return null;
        if (followsNumbers)
        {
            return $"words follow the numbers on this line: {Quote(text)}; " + (words[0] == "Case"
                ? "this looks like a sample's output beside its input, so copy the input alone"
                : "# before them makes them a comment");
        }

        // One number between cases belongs to a heading, such as "Week 2". Any others must not be commented out.
        return numbers <= (expected == Field.Judges ? 1 : 0) ? "a line of words among the numbers; # makes it a comment"
            : $"{Quote(words[0])} is not a number; a name may follow the numbers, after a #";
    }

    /// <summary>The cell as a person sees it, around a cut in a line: "70,00 €", not "€".</summary>
    public static string CellAround(string before, string after)
    {
        string line = before + after;
        char commonest = line.Count(',') > Math.Max(1, line.Count(' ')) ? ',' : ' ';
        char separator = before.Count('"') % 2 == 1 ? '"' : ";\t".FirstOrDefault(line.Contains, commonest);
        bool isUnit = Words(after) is [[char sign], ..] && char.GetUnicodeCategory(sign) == CurrencySymbol;
        int start = (isUnit ? before.TrimEnd(' ') : before).LastIndexOf(separator) + 1;
        return Quote((before[start..] + after.Split(separator)[0]).Trim(' ', '"'));
    }

    /// <summary>A cell as a message quotes it.</summary>
    public static string Quote(string text) =>
        Failure.Quote(text.Replace('\u00A0', ' ').TrimEnd(), Tokenizer.LongestText);
}
