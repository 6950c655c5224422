using System;
using System.Buffers;
using System.Text;

namespace JudgmentDay.Input.Deciding;

/// <summary>Decodes UTF-8 with stray Windows-1252 bytes, and gives each character its plainest form.</summary>
internal static class Characters
{
    /// <summary>It stands for the thin spaces too, since all of these may be thousands separators.</summary>
    public const char NoBreakSpace = '\u00A0';

    private const int CtrlZ = 0x1A, LongestPadding = 256, FullWidthOffset = '\uFF10' - '0';

    // Bytes 0x80 to 0x9F. From 0xA0 upwards, Windows-1252 agrees with Unicode.
    private const string Windows1252 =
        "\u20AC\uFFFD\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\uFFFD\u017D\uFFFD"
        + "\uFFFD\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\uFFFD\u017E\u0178";

    /// <summary>Whether TryTake would give each of the text's ASCII characters as it is.</summary>
    public static bool KeepsAscii(ReadOnlySpan<byte> text) => text.IndexOfAny((byte)'\v', (byte)'\f', (byte)CtrlZ) < 0;

    /// <summary>
    /// Whether a character that TryTake made of so many bytes would be another in some other code page. The no-break
    /// space is the same in all those of Windows.
    /// </summary>
    public static bool IsFromWindows1252(int symbol, int width) => width == 1 && symbol is >= 0x80 and not NoBreakSpace;

    public static bool IsLineEnd(int symbol) => symbol is '\n' or '\r';

    /// <summary>
    /// Whether the bytes look like numbers in 8-bit text. A quote or a point counts only near a digit, since UTF-16's
    /// punctuation has those bytes.
    /// </summary>
    public static bool AreOfNumbers(ReadOnlySpan<byte> bytes)
    {
        foreach (char symbol in bytes)
        {
            bool isGap = Separators.Include(symbol) || IsLineEnd(symbol);
            if (!isGap && !char.IsAsciiDigit(symbol) && symbol is not ('+' or '.')) return false;
        }
        return bytes.ContainsAnyInRange((byte)'1', (byte)'9') || !bytes.ContainsAny("\"."u8);
    }

    /// <summary>Takes the first character off the text, unless there is none or what follows could change it.</summary>
    public static bool TryTake(ref ReadOnlySpan<byte> text, bool isLast, out int symbol)
    {
        symbol = 0;
        if (text.IsEmpty) return false;
        (symbol, int width) = (text[0], 1);
        if (symbol >= 0x80)
        {
            OperationStatus status = Rune.DecodeFromUtf8(text, out Rune rune, out int bytes);
            if (status == OperationStatus.NeedMoreData && !isLast) return false;
            if (status == OperationStatus.Done) (symbol, width) = (Plainest(rune.Value), bytes);
            else if (symbol < 0xA0) symbol = Windows1252[symbol - 0x80];
        }
        else if (symbol is '\v' or '\f') symbol = ' ';
        else if (symbol == CtrlZ && text.Length <= LongestPadding && !text.ContainsAnyExcept("\x1A\r\n"u8))
        {
            // It may be DOS's mark for the end of a file.
            if (!isLast) return false;
            symbol = ' ';
        }
        text = text[width..];
        return true;
    }

    private static int Plainest(int symbol) => symbol switch
    {
        0x85 or 0x2028 or 0x2029 => '\n',
        >= 0xFF01 and <= 0xFF5E => symbol - FullWidthOffset,
        NoBreakSpace or 0x2007 or 0x2009 or 0x200A or 0x202F => NoBreakSpace,
        0x200B or 0xFEFF => ' ',
        _ => Rune.IsWhiteSpace(new Rune(symbol)) ? ' ' : symbol,
    };
}
