using System;
using System.Globalization;
using System.Linq;
using System.Text.RegularExpressions;
using JudgmentDay.Input.Deciding;

namespace JudgmentDay.Input.Explaining;

/// <summary>Cells that stand for a number, but are written in a way that is not read.</summary>
internal static partial class CellCauses
{
    /// <summary>="4", which some exports write to keep a spreadsheet from reformatting the number.</summary>
    public static Message? Formula(Fault fault)
    {
        Match formula = TextFormula().Match(fault.NonNumber?.Onward ?? "");
        if (!formula.Success) return null;
        return new(fault.Line.Number, $"{Phrases.Quoted(formula.Value)} is a formula: write the number alone");
    }

    /// <summary>"4,####,5".</summary>
    public static Message? HashesForANumber(Fault fault)
    {
        if (fault.NonNumber is not { Onward: ['#', '#', ..] } cell) return null;
        return new(
            fault.Line.Number,
            $"{Phrases.Quoted(Phrases.Token(cell))} may be a number too wide for its column: widen it");
    }

    /// <summary>"1;3;70,00 €". The reader stops at the sign, but a person sees one cell from the 7 on.</summary>
    public static Message? NumberWithUnit(Fault fault)
    {
        if (fault.NonNumber is not { } cell) return null;
        string token = Phrases.Token(cell), seen = AsSeen(cell);
        bool isWider = Phrases.Shortened(seen).Length > Phrases.Shortened(token).Length
            && seen.Contains(token, StringComparison.Ordinal);
        return isWider ? new(fault.Line.Number, Phrases.Complaint(seen)) : null;
    }

    /// <summary>"2.000".</summary>
    public static Message? ThousandsPoint(Fault fault)
    {
        if (fault.NonNumber?.Spelling is not { } spelling || !Numeral.IsAmbiguous(spelling)) return null;
        string cell = Phrases.Quoted(spelling), whole = spelling.TrimStart('+').Split('.')[0];
        return new(fault.Line.Number, $"{cell} may be {whole} or {whole}000: write the one that is meant");
    }

    /// <summary>"1'500".</summary>
    public static Message? ThousandsApostrophe(Fault fault) =>
        Phrases.HowToWrite(fault.NonNumber?.Spelling ?? "") is { } advice ? new(fault.Line.Number, advice) : null;

    /// <summary>The text around the cell, out to the separators that its line seems to use.</summary>
    private static string AsSeen(Cell cell)
    {
        string line = cell.Before + cell.Onward;
        char commonest = line.Count(',') > Math.Max(1, line.Count(' ')) ? ',' : ' ';
        char separator = cell.Before.Count('"') % 2 == 1 ? '"' : ";\t".FirstOrDefault(line.Contains, commonest);
        bool isCurrency = Phrases.Words(cell.Onward) is [[char sign], ..]
            && char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol;
        int start = (isCurrency ? cell.Before.TrimEnd(' ') : cell.Before).LastIndexOf(separator) + 1;
        return (cell.Before[start..] + cell.Onward.Split(separator)[0]).Trim(' ', '"');
    }

    /// <summary>Inside a quoted cell, the formula's own quotes are doubled.</summary>
    [GeneratedRegex("""^=(""?)[^"]*\1""")]
    private static partial Regex TextFormula();
}
