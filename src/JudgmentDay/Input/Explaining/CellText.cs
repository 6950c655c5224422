using System.Globalization;
using System.Text.RegularExpressions;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Input.Explaining;

/// <summary>Finds the cell that a person sees where the numbers stopped, and quotes a file's text.</summary>
internal static partial class CellText
{
    public static string Quoted(string text) => $"'{Shortened(text)}'";

    /// <summary>A whole row, without a spreadsheet's padding.</summary>
    public static string QuotedRow(Line line) => Quoted(line.Text.Replace('\t', ' ').Trim(',', ';', ' '));

    public static string Shortened(string text) =>
        Wording.Printable(text.Replace('\u00A0', ' ').Trim(), Tokenizer.LongestText);

    /// <summary>The text between two of the line's own separators, such as "$1,500" in "4 $1,500 6".</summary>
    public static string AsSeen(this BadCell cell)
    {
        if (Money().Match(cell.Onward) is { Success: true } money) return money.Value;
        string rest = Comment().Replace(cell.Onward.Split(cell.Separator())[0], "");
        return (cell.Start() + rest).TrimEnd(' ', '\u00A0', ',', ';');
    }

    /// <summary>The line's split number, or the whole cell if that goes on with text, as "70,00 €" does.</summary>
    public static string SplitCell(Line line) =>
        line.BadCell is { } cell && cell.Start().StartsWith(line.SplitNumber!, StringComparison.Ordinal)
            ? cell.AsSeen()
            : line.SplitNumber!;

    /// <summary>The cell's start, if that was read as numbers, as "70,00 " of "70,00 €" is.</summary>
    public static string Start(this BadCell cell)
    {
        // A currency's sign that stands alone belongs to the number before it.
        bool isSign = Symbols.Words(cell.Onward) is [[char sign], ..]
            && char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol;
        string before = isSign ? cell.Before.TrimEnd(' ') : cell.Before;
        int from = before.LastIndexOf(cell.Separator()) + 1;
        string start = cell.Before[from..].TrimStart(' ', '"');
        return Numeral.OneAsWritten().IsMatch(start.TrimEnd(' ', '\u00A0', ',')) ? start : "";
    }

    /// <summary>"early" is a word, but "x", "l2" and "NaN" are more likely numbers gone wrong.</summary>
    public static bool IsWords(this BadCell cell)
    {
        if (!char.IsLetter(cell.Onward[0])) return false;
        string[] words = [.. Symbols.Words(cell.Onward).Where(word => !char.IsAsciiDigit(word[0]))];
        string text = string.Concat(words);
        return text.Count(char.IsLetter) > Math.Max(1, text.Count(char.IsAsciiDigit))
            && words[0].ToUpperInvariant() is not ("NA" or "N/A" or "NAN" or "INF" or "NULL" or "NONE");
    }

    /// <summary>Quotes around a whole line, as cmd sends them, are not those of a cell.</summary>
    private static char Separator(this BadCell cell)
    {
        string[] pieces = cell.Before.Split('"');
        if (pieces.Length % 2 == 0 && Symbols.Words(pieces[^1]).Length <= 2 && cell.Onward[0] != '=') return '"';
        string line = (cell.Before + cell.Onward.Split(" #")[0]).Trim(Symbols.Separators.ToCharArray());
        if (line.Contains(';')) return ';';
        if (line.Contains('\t')) return '\t';
        return line.FirstOrDefault(", \u00A0".Contains, ' ');
    }

    [GeneratedRegex($@"^\p{{Sc}} ?{Numeral.Grouped}([.,][0-9]{{2}})?(?![0-9])")]
    private static partial Regex Money();

    [GeneratedRegex("(?<=[0-9 ])#.*")]
    private static partial Regex Comment();
}
