using System;
using System.Text;
using JudgmentDay.Input;
using JudgmentDay.Shell;

namespace JudgmentDay.Checking;

/// <summary>The words of a program's output, one at a time, in constant memory.</summary>
internal sealed class Words(Source source)
{
    // No right word is this long, so a word that reaches it is wrong whatever follows.
    private const int LongestWord = 48, LongestQuote = 24;

    private readonly Transcoder text = new(source);
    private readonly byte[] buffer = new byte[1 << 16], word = new byte[LongestWord];
    private int position, limit, length;

    /// <summary>Empty at the end of the output.</summary>
    public ReadOnlySpan<byte> Current => word.AsSpan(0, length);

    public string Quoted =>
        length == 0 ? "the end of the output" : $"'{Failure.Quote(Encoding.UTF8.GetString(Current), LongestQuote)}'";

    public bool Is(string expected) => Ascii.Equals(Current, expected);

    public void Advance()
    {
        for (length = 0; length < LongestWord && HasByte(); position++)
        {
            if ((char)buffer[position] is not (' ' or (>= '\t' and <= '\r'))) word[length++] = buffer[position];
            else if (length > 0) return;
        }
    }

    private bool HasByte()
    {
        if (position == limit) (position, limit) = (0, text.Read(buffer, 0, buffer.Length));
        return limit > 0;
    }
}
