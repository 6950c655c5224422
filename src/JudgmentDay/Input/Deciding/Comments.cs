using System;
using System.Linq;

namespace JudgmentDay.Input.Deciding;

internal enum Comment
{
    /// <summary>The text is no comment, but a cell that should have been a number.</summary>
    None,
    Plain,

    /// <summary>Nothing but hashes, on a line without numbers.</summary>
    RuledLine,

    /// <summary>Hashes and no words, as in "#### 9 5". A spreadsheet shows them in a narrow column.</summary>
    Hashes,
}

/// <summary>Tells a comment or a Markdown fence from a spreadsheet's cell that merely starts with a #.</summary>
internal static class Comments
{
    /// <summary>How many characters of such text are read before it is judged.</summary>
    public const int Lookahead = 80;

    // The common ones in eight languages. Any other is read as a comment, which leaves its line short of numbers.
    private static readonly string[] ErrorValues =
    [
        "#N/A", "#DIV/0!", "#NAME?", "#NULL!", "#NUM!", "#REF!", "#VALUE!", "#SPILL!", "#CALC!", "#ERROR!", // English
        "#NV", "#WERT!", "#BEZUG!", "#ZAHL!", // German
        "#VALEUR!", "#NOM?", "#NOMBRE!", // French
        "#N/D", "#¡DIV/0!", "#¡VALOR!", "#¡REF!", "#¡NUM!", "#¿NOMBRE?", // Spanish
        "#VALORE!", "#RIF!", "#NOME?", // Italian
        "#VALOR!", "#NÚM!", // Portuguese
        "#N/B", "#DEEL/0!", "#WAARDE!", "#VERW!", "#NAAM?", "#GETAL!", // Dutch
        "#Н/Д", "#ДЕЛ/0!", "#ЗНАЧ!", "#ССЫЛКА!", "#ИМЯ?", "#ЧИСЛО!", // Russian
    ];

    public static bool MayStartWith(char symbol, bool followsNumbers) =>
        symbol == '#' || (!followsNumbers && symbol is '`' or '~');

    /// <summary>The text runs from a character that may start a comment, to the line's end or the Lookahead.</summary>
    public static Comment KindOf(ReadOnlySpan<char> text, bool followsNumbers) => text switch
    {
        ['#'] or ['#', ' ', ..] => Comment.Plain,
        ['#', ..] => KindAfterHash(text.ToString(), followsNumbers),
        _ => IsFence(text) ? Comment.Plain : Comment.None,
    };

    /// <summary>The text up to a # that follows a digit or a separator. So "#N/A" and "1.#INF" stay whole.</summary>
    public static string Strip(string text)
    {
        for (int i = 1; i < text.Length; i++)
        {
            if (text[i] == '#' && (char.IsAsciiDigit(text[i - 1]) || Separators.Include(text[i - 1]))) return text[..i];
        }
        return text;
    }

    /// <summary>A number on a fence's line would be lost, so "```4" is none.</summary>
    private static bool IsFence(ReadOnlySpan<char> text) =>
        text is ['`', '`', '`', ..] or ['~', '~', '~', ..] && text.TrimStart("`~ ") is not [>= '0' and <= '9', ..];

    private static Comment KindAfterHash(string text, bool followsNumbers)
    {
        string firstCell = text.Split(Separators.OfSheets.AsSpan())[0];
        string[] words = firstCell.Split([.. Separators.Spaces], StringSplitOptions.RemoveEmptyEntries);
        if (ErrorValues.Contains(words[0]))
        {
            bool startsSentence = words.Any(word => word[0] != '#' && !char.IsAsciiDigit(word[0]));
            return startsSentence ? Comment.Plain : Comment.None;
        }

        bool isHashes = words[0].Length > 1 && words[0].Trim('#') == "";
        if (!isHashes || text.Any(char.IsLetter)) return Comment.Plain;
        if (words.Length > 1) return Comment.Hashes;
        return followsNumbers || text.Any(char.IsAsciiDigit) ? Comment.None : Comment.RuledLine;
    }
}
