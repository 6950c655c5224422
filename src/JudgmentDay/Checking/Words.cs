using System.Text;
using JudgmentDay.Shell;

namespace JudgmentDay.Checking;

/// <summary>The words of a program's output, one at a time, in constant memory.</summary>
internal sealed class Words(Source source, bool anyCase)
{
    // No right word is this long, so a word that reaches it is wrong whatever follows.
    private const int LongestWord = 48, LongestQuote = 24;

    private readonly char[] word = new char[LongestWord];
    private int next = ' ', length;
    private bool startsLine;

    /// <summary>Empty at the end of the output.</summary>
    public ReadOnlySpan<char> Current => word.AsSpan(0, length);

    public string Text => Current.ToString();

    public string Quoted => Quote(Text);

    public bool Is(string expected) =>
        anyCase ? Ascii.EqualsIgnoreCase(Current, expected) : Ascii.Equals(Current, expected);

    public void Advance()
    {
        startsLine = false;
        for (length = 0; length < LongestWord && next != Source.End; next = source.Read())
        {
            if (next is not (' ' or (>= '\t' and <= '\r'))) word[length++] = (char)next;
            else if (length > 0) return;
            else startsLine |= next is '\n' or '\r';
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
