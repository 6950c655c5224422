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

    /// <summary>Empty at the end of the output.</summary>
    public ReadOnlySpan<byte> Current => word.AsSpan(0, length);

    public string Quoted =>
        length == 0 ? "the end of the output" : $"'{Failure.Quote(Encoding.UTF8.GetString(Current), LongestQuote)}'";

    public bool Is(string expected) =>
        anyCase ? Ascii.EqualsIgnoreCase(Current, expected) : Ascii.Equals(Current, expected);

    public void Advance()
    {
        for (length = 0; length < LongestWord && bytes.Peek() is not ByteReader.End and int symbol; bytes.Skip())
        {
            if (symbol is not (' ' or (>= '\t' and <= '\r'))) word[length++] = (byte)symbol;
            else if (length > 0) return;
        }
    }
}
