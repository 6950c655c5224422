using JudgmentDay.Input.Deciding;

namespace JudgmentDay.Input.Explaining;

/// <summary>
/// Cells that stand for a number, but are written in a way that is not read. Each cause gets the cell as a person sees
/// it, and says only what is wrong with it. The message puts the place and the quoted cell before that, as in
/// "case 1, participant 2: score '2.000' may be 2 or 2000".
/// </summary>
internal static class CellCauses
{
    /// <summary>="4", which some exports write to keep a spreadsheet from reformatting the number.</summary>
    public static string? Formula(string cell) =>
        cell is ['=', _, ..] ? "is a formula: write the number alone" : null;

    /// <summary>"####".</summary>
    public static string? HashesForANumber(string cell) =>
        cell is ['#', '#', ..] ? "may be a number too wide for its column: widen it" : null;

    /// <summary>"2.000".</summary>
    public static string? ThousandsPoint(string cell)
    {
        if (!Numeral.IsAmbiguous(cell)) return null;
        string whole = cell.TrimStart('+').Split('.')[0];
        return $"may be {whole} or {whole}000: write the one that is meant";
    }

    /// <summary>"1'500".</summary>
    public static string? ThousandsApostrophe(string cell) => cell.Contains('\'') ? Phrases.HowToWrite(cell) : null;
}
