using System;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace JudgmentDay.Input;

/// <summary>The line that is being read: its count of numbers, what separates them, and its latest text.</summary>
internal sealed class Line
{
    // A long line is searched for split numbers piece by piece. The pieces overlap, so that each cell is whole in one.
    private const int PieceLength = 1 << 12, Overlap = 256;

    // In a set of separators, each has the bit of its code, or the last bit. Bit 0 marks an empty cell, as in 4,,5.
    private const ulong EmptyCell = 1, CellEnds = 1UL << ',' | 1UL << ';';

    private readonly int[] piece = new int[PieceLength];
    private int filled;
    private ulong separators, previousSeparators;
    private string? earlierSplit;

    public long Number { get; private set; } = 1;
    public long Count { get; private set; }
    public bool MixesSeparators { get; private set; }

    /// <summary>The first cell that was read as several numbers though it may be one, or null.</summary>
    public string? SplitCell => earlierSplit ?? (MixesSeparators ? SplitNumber.InMixedLine(Tail()) : null);

    public string Tail(long length = PieceLength) =>
        Encoding.UTF32.GetString(MemoryMarshal.AsBytes(piece.AsSpan((int)Math.Max(0, filled - length)..filled)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddSeparator(int separator)
    {
        ulong bit = 1UL << Math.Min(separator, 63);
        separators |= (bit & CellEnds) != 0 && (separators & CellEnds) != 0 ? EmptyCell : bit;
    }

    /// <summary>Counts a number, unless an empty cell lies between it and the one before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryCountNumber()
    {
        if (separators != previousSeparators && Count > 0)
        {
            if ((separators & EmptyCell) != 0) return false;
            MixesSeparators |= Count > 1;
            previousSeparators = separators;
        }
        (separators, Count) = (0, Count + 1);
        return true;
    }

    public void Append(int symbol)
    {
        if (filled == PieceLength)
        {
            (earlierSplit, filled) = (SplitCell, Overlap);
            piece.AsSpan(^Overlap..).CopyTo(piece);
        }
        piece[filled++] = symbol;
    }

    public void Append(ReadOnlySpan<byte> ascii)
    {
        foreach (byte symbol in ascii) Append(symbol);
    }

    public void StartNext() => (Number, Count, filled, earlierSplit, MixesSeparators) = (Number + 1, 0, 0, null, false);
}
