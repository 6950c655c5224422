using System;
using System.Text;
using JudgmentDay.Shell;

namespace JudgmentDay.Input.Deciding;

/// <summary>
/// The first stage: a file's characters, whatever its encoding. They can be taken one at a time, which waits for
/// input, or in runs of those that have arrived, which never does.
/// </summary>
internal sealed class Text(Transcoder bytes)
{
    public const int End = -1;

    private readonly byte[] block = new byte[1 << 16];
    private readonly char[] run = new char[1 << 12];
    private int start, end;

    /// <summary>Whether the last byte has arrived.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>Whether a CR or an LF comes next, and not one of Unicode's own line ends.</summary>
    public bool IsAtCrOrLf => Arrived is [(byte)'\r' or (byte)'\n', ..];

    private ReadOnlySpan<byte> Arrived => block.AsSpan(start, end - start);

    /// <summary>Waits until more has arrived, or the end.</summary>
    public void Read()
    {
        Arrived.CopyTo(block);
        end -= start;
        start = 0;
        int count = bytes.Read(block, end, block.Length - end);
        end += count;
        IsComplete = count == 0;
    }

    /// <summary>The next characters that have arrived, or none.</summary>
    /// <param name="endsInWindows1252">A run ends after any character that is read so, and this then says it.</param>
    public ReadOnlySpan<char> TakeRun(out bool endsInWindows1252)
    {
        ReadOnlySpan<byte> rest = Arrived;
        Ascii.ToUtf16(rest[..Math.Min(rest.Length, run.Length)], run, out int length);
        if (!Characters.KeepsAscii(rest[..length])) length = 0;
        rest = rest[length..];

        // A character may take two places in the run.
        endsInWindows1252 = false;
        while (length + 2 <= run.Length && !endsInWindows1252)
        {
            int bytesBefore = rest.Length;
            if (!Characters.TryTake(ref rest, IsComplete, out int symbol)) break;
            if (symbol <= char.MaxValue) run[length++] = (char)symbol;
            else length += new Rune(symbol).EncodeToUtf16(run.AsSpan(length));
            endsInWindows1252 = Characters.IsFromWindows1252(symbol, width: bytesBefore - rest.Length);
        }
        start = end - rest.Length;
        return run.AsSpan(0, length);
    }

    /// <summary>The next character's code point, or End.</summary>
    public int Peek() => Next(out _);

    public int Take()
    {
        int symbol = Next(out int width);
        start += width;
        return symbol;
    }

    /// <summary>Whether a quote comes within a block's length, and before the writer pauses.</summary>
    public bool HasQuoteAhead()
    {
        while (!Arrived.Contains((byte)'"'))
        {
            if (IsComplete || Arrived.Length == block.Length) return false;
            if (bytes.StaysSilent(Source.PauseMilliseconds)) return false;
            Read();
        }
        return true;
    }

    /// <summary>The next character, and how many bytes it has.</summary>
    private int Next(out int width)
    {
        while (true)
        {
            ReadOnlySpan<byte> rest = Arrived;
            bool isTaken = Characters.TryTake(ref rest, IsComplete, out int symbol);
            width = end - start - rest.Length;
            if (isTaken) return symbol;
            if (IsComplete) return End;
            Read();
        }
    }
}
