using System;
using System.Text;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>
/// A cell that has been read: a value or one of the Tokenizer's marks, how many digits it starts with, and its
/// spelling unless that is just those digits.
/// </summary>
internal readonly record struct Number(long Value, int Digits, string? Spelling)
{
    public string Text => Spelling ?? $"{Value}".PadLeft(Digits, '0');

    /// <summary>Whether it could stand before a thousands separator.</summary>
    public bool IsShort => IsInteger && Digits <= 3 && (Value > 0 || Digits > 1);

    public bool IsInteger => Spelling is null || (Value >= 0 && Spelling.Length == Digits + 1 && Spelling[0] == '+');
}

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

    private readonly int[] symbols = new int[Tokenizer.LongestText + 1];
    private int length, wholeDigits, exponentSign = 1;
    private long significand, zeros, decimals, exponent;
    private Part part;

    private enum Part { Start, Sign, Whole, Point, Fraction, E, ExponentSign, Exponent, Blanks, Junk }

    public bool IsEmpty => part == Part.Start;

    /// <summary>Not after a bare point: 1.#INF is how some C libraries print infinity.</summary>
    public bool MayPrecedeComment => IsComplete && (part != Part.Fraction || decimals > 0);

    /// <summary>A message has all that it needs, so the cell's rest, which may be endless, can go unread.</summary>
    public bool IsHopeless => length == symbols.Length && (part == Part.Junk || significand == Tokenizer.TooLarge
        || (part == Part.Whole && significand > 0 && zeros > MostZeros));

    private bool IsComplete => part is Part.Whole or Part.Fraction or Part.Exponent or Part.Blanks;

    public void Add(int symbol)
    {
        // Blanks come only from inside quotes, where they may pad the number.
        bool blank = symbol is ' ' or '\t', digit = Characters.IsDigit(symbol), sign = symbol is '+' or '-';
        if (blank && IsEmpty) return;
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
            _ => blank && IsComplete ? Part.Blanks : Part.Junk,
        };
        if (digit) AddDigit(symbol - '0');
        else if (part == Part.ExponentSign && symbol == '-') exponentSign = -1;
    }

    /// <summary>Gives the number, and makes ready for the next.</summary>
    public Number Take()
    {
        long power = zeros - decimals + exponentSign * exponent;
        long value = !IsComplete ? Tokenizer.Malformed
            : significand == 0 ? 0
            : power < 0 ? Tokenizer.Malformed
            : symbols[0] == '-' ? Tokenizer.Negative
            : Scaled(significand, power);
        bool plain = part == Part.Whole && wholeDigits == length && value < Tokenizer.TooLarge;
        var number = new Number(value, wholeDigits, plain ? null : Spelling());
        (part, length, wholeDigits, exponentSign) = (Part.Start, 0, 0, 1);
        significand = zeros = decimals = exponent = 0;
        return number;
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
        else if (part == Part.Whole) wholeDigits = Math.Min(wholeDigits + 1, Tokenizer.LongestText);
        else return;

        if (digit == 0) zeros++;
        else (significand, zeros) = (Math.Min(Scaled(significand, zeros + 1) + digit, Tokenizer.TooLarge), 0);
    }

    private string Spelling()
    {
        var text = new StringBuilder();
        foreach (int symbol in symbols.AsSpan(0, length))
        {
            if (text.Length >= Tokenizer.LongestText) return $"{text}...";
            if (symbol is >= ' ' and <= '~') text.Append((char)symbol);
            else text.Append(Gap.KindOf(symbol) == Separators.None ? Failure.Escape(symbol) : " ");
        }
        return text.ToString().TrimEnd();
    }
}
