using System;
using System.Globalization;
using System.Linq;
using System.Text.RegularExpressions;
using JudgmentDay.Input.Deciding;

namespace JudgmentDay.Input.Explaining;

/// <summary>Finds the cell that a person sees at the point where reading stopped.</summary>
internal static partial class CellText
{
    // A unit is other text before or after a number, such as "$" or " h".
    private const string Unit = $"[^0-9#{Separators.OfSheets}]*";

    /// <summary>
    /// The text between two separators of one kind, if that holds no more than one number. In "4 $1,500 6" it is
    /// "$1,500", and in "1;3;70,00 €" it is "70,00 €". Failing that, it is one word.
    /// </summary>
    public static string AsSeen(this Cell cell)
    {
        if (Formula().Match(cell.Onward) is { Success: true } formula) return formula.Value;
        cell = cell with { Onward = Comments.Strip(cell.Onward) };
        return Separators.All.Where(separator => MayEnclose(cell, separator))
            .Select(separator => Between(cell, separator)).FirstOrDefault(AtMostOneNumber().IsMatch)
            ?? cell.Onward.Split(Separators.All.AsSpan())[0];
    }

    /// <summary>Whether the cell as seen begins with numbers that were read already, as "70,00 €" does.</summary>
    public static bool StartsEarlier(this Cell cell) =>
        !cell.Onward.StartsWith(cell.AsSeen(), StringComparison.Ordinal);

    /// <summary>How many numbers were read of the cell as seen: two of "70,00 €", one of "8,750.50".</summary>
    public static int NumbersReadOfIt(this Cell cell)
    {
        if (!cell.StartsEarlier()) return 0;
        int numbers = Phrases.Words(cell.AsSeen()).Count(word => char.IsAsciiDigit(word[0]));
        return char.IsAsciiDigit(cell.Onward[0]) ? numbers - 1 : numbers;
    }

    /// <summary>Whether it is a spreadsheet's cell that could be a name.</summary>
    public static bool IsWord(this Cell cell) =>
        SheetCell.WordAfter(cell.Before, IsInQuotes(cell), cell.Onward) is not null;

    /// <summary>The cell as text: a spreadsheet's whole cell, or else the line's rest without its padding.</summary>
    public static string AsText(this Cell cell) =>
        SheetCell.After(cell.Before, IsInQuotes(cell))?.Cut(cell.Onward, out _)
        ?? cell.Onward.TrimEnd([.. Separators.BetweenCells]);

    private static bool IsInQuotes(Cell cell) => cell.Before.Count('"') % 2 == 1;

    private static bool MayEnclose(Cell cell, char separator) => separator switch
    {
        '"' => IsInQuotes(cell),
        ' ' => cell.Before.Count(',') < 2 || cell.Before.Trim().Contains(' '), // In "1,168,250.5" the commas separate.
        _ => (cell.Before + cell.Onward).Contains(separator),
    };

    /// <summary>A currency's sign that stands alone belongs to the number before it.</summary>
    private static string Between(Cell cell, char separator)
    {
        string rest = cell.Onward.Split(separator)[0].TrimEnd([.. Separators.InNumbers, '"']);
        bool isCurrency = rest is [char sign] && char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol;
        int start = (isCurrency ? cell.Before.TrimEnd(' ') : cell.Before).LastIndexOf(separator) + 1;
        return (cell.Before[start..] + rest).TrimStart(' ', '"');
    }

    /// <summary>As in ="4". Inside a quoted cell, the formula's own quotes are doubled.</summary>
    [GeneratedRegex("""^=(""?)[^"]*\1""")]
    private static partial Regex Formula();

    [GeneratedRegex($"^{Unit}({SplitNumber.AsWritten}{Unit})?$")]
    private static partial Regex AtMostOneNumber();
}
