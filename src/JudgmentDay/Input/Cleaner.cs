using System;
using System.Buffers;
using System.Text;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>
/// Turns UTF-8 text, as people save it, into what the tokenizer reads: printable ASCII between blanks, on the same
/// lines. Titles go, separators become spaces, and any other character stays in its token as an escape.
/// </summary>
/// <param name="faultHere">Places a message on the line that the reader of this output has reached.</param>
internal sealed class Cleaner(Transcoder text, Func<string, Failure> faultHere)
{
    private const int CtrlZ = 0x1A, LongestPadding = 256, LongestEscape = 10;

    private static readonly SearchValues<byte> Clean = SearchValues.Create("0123456789 \t\r\n"u8);

    private readonly byte[] input = new byte[1 << 16];
    private int position, limit;
    private bool ended;

    private byte[] output = [];
    private int outputStart, written, outputLimit;

    private bool sawTitle, inTitle, sawToken, tokenOnLine, inToken;
    private int separator; // The comma or semicolon since the latest token on this line, or 0.
    private bool emptyCell;
    private int group; // The token so far, if it could stand before a thousands separator; -1 until its first digit.

    // Numbers separated by blanks or semicolons, and a comma before three digits, cannot both be in one file.
    private bool blanksSeparate;
    private Failure? thousands;

    public int Read(byte[] buffer, int offset, int count)
    {
        (output, outputStart, written, outputLimit) = (buffer, offset, offset, offset + count - LongestEscape);
        while (true)
        {
            while (position < limit && written < outputLimit && Step()) { }
            if (written > offset) return written - offset;
            if (ended)
            {
                if (sawToken || !sawTitle) return 0;
                throw faultHere("the input ends after its title lines: expected a number of cases");
            }
            input.AsSpan(position..limit).CopyTo(input);
            (position, limit) = (0, limit - position);
            int more = text.Read(input, limit, input.Length - limit);
            limit += more;
            ended = more == 0;
        }
    }

    private Span<byte> Rest => input.AsSpan(position..limit);

    /// <summary>A fault waits until the text before it has been read, so that finished cases are not lost.</summary>
    private bool CaughtUp => written == outputStart;

    /// <summary>Takes one character, unless that needs more input first or the output to be handed over.</summary>
    private bool Step()
    {
        int symbol = input[position], width = 1;
        if (symbol >= 0x80)
        {
            OperationStatus status = Rune.DecodeFromUtf8(Rest, out Rune rune, out width);
            if (status == OperationStatus.NeedMoreData && !ended) return false;
            // What is not UTF-8 is taken for Windows-1252, which agrees with Unicode from its no-break space upwards.
            if (status == OperationStatus.Done) symbol = rune.Value;
            else (symbol, width) = (symbol >= 0xA0 ? symbol : Rune.ReplacementChar.Value, 1);
        }
        if (symbol == CtrlZ && Rest.Length <= LongestPadding && !Rest.ContainsAnyExcept("\x1A\r\n"u8))
        {
            if (!ended) return false;
            symbol = ' ';
        }

        if (symbol is '\n' or '\r' or 0x85 or 0x2028 or 0x2029) EndLine(symbol == '\r' ? '\r' : '\n');
        else if (inTitle) EndToken(' ');
        else if (symbol is ',' or ';')
        {
            if (symbol == ',' && inToken && group > 0 && thousands is null && !CheckThousands()) return false;
            emptyCell |= separator != 0;
            separator = symbol;
            EndToken(' ');
        }
        else if (Rune.IsWhiteSpace(new Rune(symbol)) || symbol is 0x200B or 0xFEFF) EndToken(' ');
        else if (!sawToken && (symbol == '#' || Rune.IsLetter(new Rune(symbol)))) inTitle = sawTitle = true;
        else if (!inToken) return BeginToken();
        else Extend(symbol);
        position += width;
        return true;
    }

    private bool BeginToken()
    {
        bool byBlanks = tokenOnLine && separator != ',';
        if ((tokenOnLine && emptyCell) || (byBlanks && thousands is not null))
        {
            if (!CaughtUp) return false;
            throw emptyCell ? faultHere("expected a number, found an empty cell") : thousands!;
        }
        blanksSeparate |= byBlanks;
        if (blanksSeparate) CopyCleanText();
        sawToken = tokenOnLine = inToken = true;
        (separator, emptyCell, group) = (0, false, -1);
        return true;
    }

    /// <summary>The fast path: digits and blanks pass unchanged, up to the start of their last number.</summary>
    private void CopyCleanText()
    {
        Span<byte> stretch = Rest[..Math.Min(limit - position, outputLimit - written)];
        if (stretch.IndexOfAnyExcept(Clean) is >= 0 and int dirty) stretch = stretch[..dirty];
        stretch = stretch[..(stretch.LastIndexOfAnyInRange((byte)'0', (byte)'9') + 1)];
        stretch = stretch[..(stretch.LastIndexOfAnyExceptInRange((byte)'0', (byte)'9') + 1)];
        stretch.CopyTo(output.AsSpan(written));
        position += stretch.Length;
        written += stretch.Length;
    }

    private void Extend(int symbol)
    {
        bool digit = symbol is >= '0' and <= '9';
        if (group < 0) group = digit ? symbol - '0' : symbol == '+' ? -1 : 0;
        else group = digit && group is > 0 and < 100 ? group * 10 + symbol - '0' : 0;
        if (symbol is > ' ' and <= '~') output[written++] = (byte)symbol;
        else written += Encoding.ASCII.GetBytes(Failure.Escape(symbol), output.AsSpan(written));
    }

    private bool CheckThousands()
    {
        Span<byte> after = Rest[1..Math.Min(5, Rest.Length)];
        int digits = after.IndexOfAnyExceptInRange((byte)'0', (byte)'9') is >= 0 and int stop ? stop : after.Length;
        if (digits == after.Length && digits < 4 && !ended) return false;
        if (digits != 3) return true;
        if (!CaughtUp) return false;
        string low = Encoding.ASCII.GetString(after[..3]);
        thousands = faultHere(
            $"{group},{low} looks like a thousands separator: write {group}{low}, or {group} {low} for two numbers");
        return blanksSeparate ? throw thousands : true;
    }

    private void EndToken(char blank)
    {
        inToken = false;
        output[written++] = (byte)blank;
    }

    private void EndLine(char end)
    {
        EndToken(end);
        inTitle = tokenOnLine = false;
    }
}
