using System.Runtime.CompilerServices;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>A line that has a zero character, or is too long.</summary>
internal sealed class UnreadableLine(Trouble trouble, Line line) : Exception
{
    public Trouble Trouble => trouble;
    public Line Line => line;
}

/// <summary>
/// Gives a source's text in whole lines, so that no pause can cut a number or a name. A line ends at LF, CRLF or CR.
/// </summary>
internal sealed class Lines(Source source)
{
    /// <summary>The most characters in a line, or in the lines that a quoted cell joins.</summary>
    public const int Longest = 100_000_000;

    private const int RoomForUnfinishedLine = 1 << 12, Growth = 2;

    // The buffer holds the latest row from `passed`, whole lines from `start`, and an unfinished line from `end`.
    private char[] buffer = GC.AllocateUninitializedArray<char>(Source.BlockSize + RoomForUnfinishedLine);
    private int passed, start, end, filled;
    private bool followsCr, isRowExtended, isAtZeroCharacter;
    private Task<int>? pendingRead;

    /// <summary>The whole lines that have arrived and have not been passed, each with its line end.</summary>
    public ReadOnlySpan<char> Text => buffer.AsSpan(start, end - start);

    public ReadOnlySpan<char> PassedRow => buffer.AsSpan(passed, start - passed).TrimEnd("\r\n");

    /// <summary>The number of the Text's first line.</summary>
    public long Number { get; private set; } = 1;

    public bool HasText => start < end;
    public bool HasUnfinishedLine => end < filled || isAtZeroCharacter;
    public bool HasEnded { get; private set; }

    /// <summary>The number of the input's last line, if that has no line end and so may have been cut short.</summary>
    public long? CutLine { get; private set; }

    /// <summary>Whether the latest read took all that the writer had sent to a pipe.</summary>
    public bool WasReadShort { get; private set; }

    /// <summary>Waits until more has arrived, or the end.</summary>
    public void Read()
    {
        if (isAtZeroCharacter) throw Stop(Trouble.ZeroCharacter, Number + LineEndsIn(Text));
        if (filled - start > Longest) throw Stop(Trouble.TooLong, Number);
        int count = pendingRead?.GetAwaiter().GetResult() ?? ReadBlock();
        pendingRead = null;
        HasEnded = count == 0;
        WasReadShort = source.HasDrainedPipe(buffer.AsSpan(filled, count));
        if (HasEnded && HasUnfinishedLine)
        {
            CutLine = Number + LineEndsIn(Text);
            buffer[filled] = '\n';
            count = 1;
        }

        // Only the new block is searched, so a long line is scanned once.
        ReadOnlySpan<char> block = buffer.AsSpan(filled, count);
        int zero = block.IndexOf('\0');
        if (zero >= 0)
        {
            block = block[..zero];
            isAtZeroCharacter = true;
        }
        int lastLineEnd = block.LastIndexOfAny('\n', '\r');
        if (lastLineEnd >= 0) end = filled + lastLineEnd + 1;
        filled += block.Length;
        if (followsCr) PassLfAfterCr();
    }

    /// <summary>Starts the next read, and returns whether it is still waiting after so long.</summary>
    public bool StaysSilent(int milliseconds)
    {
        pendingRead = Threads.Start(ReadBlock);
        return Task.WaitAny([pendingRead], milliseconds) < 0;
    }

    /// <summary>A quoted cell goes on past the line end at that place. Returns false if the input ends there.</summary>
    public bool TryExtendRow(int lineEnd)
    {
        isRowExtended = true;
        while (lineEnd + 1 == Text.Length && !HasEnded) Read();
        return lineEnd + 1 < Text.Length;
    }

    /// <summary>Moves on to the next row, after the line end at that place in the Text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void PassRow(int lineEnd)
    {
        Number += isRowExtended ? 1 + LineEndsIn(Text[..lineEnd]) : 1;
        isRowExtended = false;
        passed = start;
        start += lineEnd + 1;
        followsCr = buffer[start - 1] == '\r';
        if (followsCr) PassLfAfterCr();
    }

    public static int LineEndsIn(ReadOnlySpan<char> text) => text.Count('\n') + text.Count('\r') - text.Count("\r\n");

    /// <summary>The two halves of a CRLF may come in different reads.</summary>
    private void PassLfAfterCr()
    {
        if (start == filled) return;
        followsCr = false;
        if (buffer[start] == '\n') start++;
    }

    /// <summary>The buffer never holds more than the longest row and its line end.</summary>
    private int ReadBlock()
    {
        Span<char> kept = buffer.AsSpan(start, filled - start);
        int room = Math.Min(Source.BlockSize, Longest + 1 - kept.Length);
        bool mustGrow = kept.Length + room > buffer.Length;
        if (mustGrow) buffer = GC.AllocateUninitializedArray<char>(Math.Min(Growth * buffer.Length, Longest + 1));
        if (mustGrow || start > 0) kept.CopyTo(buffer);
        end -= start;
        filled -= start;
        passed = 0;
        start = 0;
        return source.Read(buffer.AsSpan(filled, room));
    }

    private UnreadableLine Stop(Trouble trouble, long line) =>
        new(trouble, new Line(line, Line.StartOf(buffer.AsSpan(start, filled - start))));
}
