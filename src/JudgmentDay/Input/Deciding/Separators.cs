using System.Runtime.CompilerServices;

namespace JudgmentDay.Input.Deciding;

/// <summary>The characters that separate numbers on a line. People also write some of them inside a cell.</summary>
internal static class Separators
{
    /// <summary>What a spreadsheet writes between and around its cells.</summary>
    public const string OfSheets = "\"" + BetweenCells;

    public const string BetweenCells = ";\t,";

    public const string Spaces = " \u00A0";

    /// <summary>Those that may stand inside a number too, as in "1,500" or "12 000".</summary>
    public const string InNumbers = "," + Spaces;

    /// <summary>The surest sign of a cell's end comes first.</summary>
    public const string All = "\";\t ,\u00A0";

    // The bits of those in All whose codes are under 64.
    private const ulong Bits = 1UL << '"' | 1UL << ';' | 1UL << '\t' | 1UL << ' ' | 1UL << ',';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Include(int symbol) => (uint)symbol < 64 ? (Bits >> symbol & 1) != 0 : symbol == '\u00A0';

    public static bool IsBetweenCells(int symbol) => symbol <= char.MaxValue && BetweenCells.Contains((char)symbol);
}
