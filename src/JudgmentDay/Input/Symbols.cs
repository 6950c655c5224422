using System.Runtime.CompilerServices;
using System.Text;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>The kinds of character that end a number. A gap between two numbers is a set of them.</summary>
[Flags]
internal enum Separator
{
    None = 0,
    Space = 1,
    Tab = 2,
    NoBreakSpace = 4,
    Comma = 8,
    Semicolon = 16,
    Quote = 32,
    LineEnd = 64,
    Blank = Space | Tab | NoBreakSpace,
    CommaOrSemicolon = Comma | Semicolon,
}

internal static class Symbols
{
    /// <summary>What a spreadsheet may write between its cells.</summary>
    public const string OfSheets = ",;\t";

    /// <summary>All that separates numbers in Plain text.</summary>
    public const string Separators = OfSheets + " \u00A0\"";

    /// <summary>The decoder gives this for bytes that are not UTF-8.</summary>
    public const char Undecodable = '\uFFFD';

    private static readonly Separator[] OfAscii = [.. Enumerable.Range(0, 128).Select(code => Classify((char)code))];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Separator SeparatorOf(char symbol) => symbol < OfAscii.Length ? OfAscii[symbol] : Classify(symbol);

    public static bool Has(this Separator gap, Separator anyOf) => (gap & anyOf) != 0;

    /// <summary>
    /// Gives a full-width digit or sign as ASCII. A thin space, which may also separate thousands, becomes a no-break
    /// space. Any other blank but a tab becomes a space, and so do a byte-order mark and DOS's mark for the end.
    /// </summary>
    public static char Plain(char symbol) => symbol switch
    {
        '\t' => symbol,
        >= '\uFF03' and <= '\uFF5E' => (char)(symbol - '\uFF10' + '0'),
        '\u00A0' or '\u2007' or '\u2009' or '\u200A' or '\u202F' => '\u00A0',
        _ => char.IsWhiteSpace(symbol) || symbol is '\u200B' or '\uFEFF' or Source.CtrlZ ? ' ' : symbol,
    };

    public static string Plain(ReadOnlySpan<char> text) => string.Create(text.Length, text, (plain, typed) =>
    {
        for (int i = 0; i < plain.Length; i++) plain[i] = Plain(typed[i]);
    });

    public static bool HasDigit(string text) => text.Any(char.IsDigit);

    public static bool HasLetter(string text) => text.EnumerateRunes().Any(IsLetter);

    public static bool StartsWithLetter(ReadOnlySpan<char> text)
    {
        Rune.DecodeFromUtf16(text, out Rune first, out int length);
        return length > 0 && IsLetter(first);
    }

    /// <summary>The numbers and other words of Plain text.</summary>
    public static string[] Words(string text) =>
        text.Split(Separators.ToCharArray(), StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A byte that is not UTF-8 is most likely a letter of some code page.</summary>
    private static bool IsLetter(Rune symbol) => Rune.IsLetter(symbol) || symbol.Value == Undecodable;

    private static Separator Classify(char symbol) => symbol is '\n' or '\r' ? Separator.LineEnd : Plain(symbol) switch
    {
        ' ' => Separator.Space,
        '\t' => Separator.Tab,
        '\u00A0' => Separator.NoBreakSpace,
        ',' => Separator.Comma,
        ';' => Separator.Semicolon,
        '"' => Separator.Quote,
        _ => Separator.None,
    };
}
