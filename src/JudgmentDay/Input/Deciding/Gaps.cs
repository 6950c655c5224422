using System;
using System.Runtime.CompilerServices;

namespace JudgmentDay.Input.Deciding;

/// <summary>What lies between the numbers of one line. Each gap is kept as the set of separators in it.</summary>
internal struct Gaps
{
    // In a set, each separator has the bit of its code, or the last bit. Bit 0 marks an empty cell, as in 4,,5.
    // Two tabs make no empty cell, since tabs also align columns.
    private const ulong EmptyCell = 1, CommaOrSemicolon = 1UL << ',' | 1UL << ';';

    private ulong gap, previousGap;

    public long Numbers { get; private set; }

    /// <summary>Whether two gaps differ, as in "4 1,500".</summary>
    public bool AreMixed { get; private set; }

    public bool IsInQuotes { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSeparator(char separator)
    {
        ulong bit = 1UL << Math.Min((int)separator, 63);
        gap |= (bit & CommaOrSemicolon) != 0 && (gap & CommaOrSemicolon) != 0 ? EmptyCell : bit;
        if (separator == '"') IsInQuotes = !IsInQuotes;
    }

    /// <summary>Ends the gap with a number, unless an empty cell lies between that and the number before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryAddNumber()
    {
        if (gap != previousGap && Numbers > 0)
        {
            if ((gap & EmptyCell) != 0) return false;
            AreMixed |= Numbers > 1;
            previousGap = gap;
        }
        gap = 0;
        Numbers++;
        return true;
    }
}
