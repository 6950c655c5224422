using System;
using System.Runtime.CompilerServices;

namespace JudgmentDay.Input.Deciding;

/// <summary>Reads the spellings that programs mostly write, 4 and 4.0, far faster than Numeral can.</summary>
internal static class PlainNumber
{
    // Twelve digits stay under Tokenizer.TooLarge.
    private const int MostDigits = 12;

    /// <summary>Where the plain number that starts there ends. That is the start itself if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int End(ReadOnlySpan<char> text, int start, out long value)
    {
        int end = start;
        long sum = 0;
        for (; (uint)end < (uint)text.Length && char.IsAsciiDigit(text[end]); end++)
        {
            sum = unchecked(sum * 10 + (text[end] - '0'));
        }
        value = sum;
        if (end - start > MostDigits) return start;
        if ((uint)end >= (uint)text.Length || text[end] != '.' || end == start) return end;

        // Exactly three zeros are left to Numeral, because 2.000 may mean 2000.
        int point = end++;
        while ((uint)end < (uint)text.Length && text[end] == '0') end++;
        return end - point - 1 == 3 ? start : end;
    }
}
