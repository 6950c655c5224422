using System;
using JudgmentDay.Core;

namespace JudgmentDay.Input.Deciding;

/// <summary>
/// Reads a decimal number, with any point and exponent, a character at a time and in constant memory. Its value is
/// significand * 10^(zeros - decimals + exponent), where the significand does not end in 0. So it is whole exactly
/// when that power is not negative.
/// </summary>
internal sealed class Numeral
{
    // No input has this many digits, so a larger exponent decides nothing more. Ten times it fits a long.
    private const long LargestExponent = 100_000_000_000_000_000;

    // More zeros than this after a digit and before the point are taken for a number above every limit.
    private const int MostZeros = 4096;

    private readonly char[] symbols = new char[Tokenizer.LongestText + 1];
    private int length, exponentSign = 1;
    private long significand, zeros, decimals, exponent;
    private Part part;

    private enum Part { Start, Sign, Whole, Point, Fraction, E, ExponentSign, Exponent, Junk }

    public bool IsEmpty => part == Part.Start;

    /// <summary>Whether it spells a number of any kind so far, be that 2, 2.5 or -2.</summary>
    public bool IsComplete => part is Part.Whole or Part.Fraction or Part.Exponent;

    /// <summary>Whether no number starts this way.</summary>
    public bool IsJunk => part == Part.Junk;

    /// <summary>Whether the cell is sure to be refused, so that its rest, perhaps endless, can go unread.</summary>
    public bool IsBeyondUse => length == symbols.Length && (IsJunk || significand == Tokenizer.TooLarge
        || (part == Part.Whole && significand > 0 && zeros > MostZeros));

    /// <summary>The number, or one of the Tokenizer's marks.</summary>
    public long Value =>
        !IsComplete || (decimals == 3 && IsAmbiguous(Spelling)) ? Tokenizer.Malformed
        : significand == 0 ? 0
        : Power < 0 ? Tokenizer.Malformed
        : symbols[0] == '-' ? Tokenizer.Negative
        : Scaled(significand, Power);

    /// <summary>The cell's first characters.</summary>
    public ReadOnlySpan<char> Spelling => symbols.AsSpan(0, length);

    private long Power => zeros - decimals + exponentSign * exponent;

    /// <summary>No comment starts after a bare point, since 1.#INF is how some C libraries print infinity.</summary>
    private bool MayPrecedeComment => IsComplete && (part != Part.Fraction || decimals > 0);

    /// <summary>The point in a cell such as 2.000 may be a thousands separator, so its value is unknown.</summary>
    public static bool IsAmbiguous(ReadOnlySpan<char> cell) =>
        (cell is ['+', .. var unsigned] ? unsigned : cell) is [>= '1' and <= '9', .. var more, '.', '0', '0', '0']
        && more.Length <= 2 && !more.ContainsAnyExceptInRange('0', '9');

    public void Add(char symbol)
    {
        bool digit = symbol is >= '0' and <= '9', sign = symbol is '+' or '-';
        if (length < symbols.Length) symbols[length++] = symbol;
        part = part switch
        {
            Part.Start or Part.Sign or Part.Whole when digit => Part.Whole,
            Part.Point or Part.Fraction when digit => Part.Fraction,
            Part.E or Part.ExponentSign or Part.Exponent when digit => Part.Exponent,
            Part.Start when sign => Part.Sign,
            Part.E when sign => Part.ExponentSign,
            Part.Start or Part.Sign when symbol == '.' => Part.Point,
            Part.Whole when symbol == '.' => Part.Fraction,
            Part.Whole or Part.Fraction when symbol is 'e' or 'E' => Part.E,
            _ => Part.Junk,
        };
        if (digit) AddDigit(symbol - '0');
        else if (part == Part.ExponentSign && symbol == '-') exponentSign = -1;
    }

    /// <summary>Whether the cell ends before this character.</summary>
    public bool EndsAt(int symbol) =>
        Separators.Include(symbol) || Characters.IsLineEnd(symbol) || (symbol == '#' && MayPrecedeComment);

    public void Clear()
    {
        (part, length, exponentSign) = (Part.Start, 0, 1);
        significand = zeros = decimals = exponent = 0;
    }

    private static long Scaled(long value, long power)
    {
        for (; power > 0 && value is > 0 and < Tokenizer.TooLarge; power--) value *= 10;
        return Math.Min(value, Tokenizer.TooLarge);
    }

    private void AddDigit(int digit)
    {
        if (part == Part.Exponent) exponent = Math.Min(exponent * 10 + digit, LargestExponent);
        if (part == Part.Fraction) decimals++;
        else if (part != Part.Whole) return;

        if (digit == 0) zeros++;
        else (significand, zeros) = (Math.Min(Scaled(significand, zeros + 1) + digit, Tokenizer.TooLarge), 0);
    }
}
