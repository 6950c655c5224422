using System;
using System.Text;
using JudgmentDay.Input.Deciding;
using JudgmentDay.Shell;

namespace JudgmentDay.Checking;

/// <summary>The words of a program's output, one at a time, in constant memory.</summary>
internal sealed class Words(Source source, bool anyCase)
{
    // No right word is this long, so a word that reaches it is wrong whatever follows.
    private const int LongestWord = 48, LongestQuote = 24;

    private readonly ByteReader bytes = new(new Transcoder(source).Read);
    private readonly byte[] word = new byte[LongestWord];
    private int length;
    private bool startsLine;

    /// <summary>Empty at the end of the output.</summary>
    public ReadOnlySpan<byte> Current => word.AsSpan(0, length);

    public string Text => Encoding.UTF8.GetString(Current);

    public string Quoted => Quote(Text);

    public bool Is(string expected) =>
        anyCase ? Ascii.EqualsIgnoreCase(Current, expected) : Ascii.Equals(Current, expected);

    public void Advance()
    {
        startsLine = false;
        for (length = 0; length < LongestWord && bytes.Peek() is not ByteReader.End and int symbol; bytes.Skip())
        {
            if (symbol is not (' ' or (>= '\t' and <= '\r'))) word[length++] = (byte)symbol;
            else if (length > 0) return;
            else startsLine |= symbol is '\n' or '\r';
        }
    }

    /// <summary>
    /// Quotes what stands in place of a label such as "Case 1:". That is the word already taken, if any, then the
    /// current word, and then the rest of its line as far as a word with a colon.
    /// </summary>
    public string QuoteLabel(string taken)
    {
        string label = $"{taken} {Text}".Trim(' ');
        while (!label.Contains(':') && label.Length <= LongestQuote)
        {
            Advance();
            if (length == 0 || startsLine) break;
            label += $" {Text}";
        }
        return Quote(label);
    }

    private static string Quote(string text) =>
        text == "" ? "the end of the output" : $"'{Wording.Printable(text, LongestQuote)}'";
}
