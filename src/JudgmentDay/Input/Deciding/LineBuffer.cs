using System;
using System.Runtime.CompilerServices;

namespace JudgmentDay.Input.Deciding;

/// <summary>
/// A line's text, or the end of a long one. It is lent for one call, and copied only if it is needed.
/// </summary>
internal readonly ref struct LineText(ReadOnlySpan<char> tail, bool mixesSeparators, string? earlierSplitCell)
{
    private readonly ReadOnlySpan<char> tail = tail;

    public bool MixesSeparators => mixesSeparators;

    /// <summary>The first cell that was read as several numbers though it may be one, or null.</summary>
    public string? FindSplitCell() =>
        earlierSplitCell ?? (mixesSeparators ? SplitNumber.InMixedLine(tail.ToString()) : null);

    public override string ToString() => tail.ToString();
}

/// <summary>Keeps the latest text of the line that is being read, in bounded memory.</summary>
internal sealed class LineBuffer
{
    // A long line is searched for split cells piece by piece. The pieces overlap, so that each cell is whole in one.
    private const int PieceLength = 1 << 12, Overlap = 256;

    private readonly char[] piece = new char[PieceLength];
    private int filled;
    private string? earlierSplitCell;

    public ReadOnlySpan<char> Tail => piece.AsSpan(0, filled);

    public void Append(ReadOnlySpan<char> text, bool mixesSeparators)
    {
        while (text.Length > PieceLength - filled)
        {
            int room = PieceLength - filled;
            text[..room].CopyTo(piece.AsSpan(filled));
            text = text[room..];
            if (mixesSeparators) earlierSplitCell ??= SplitCellInFullPiece();
            piece.AsSpan(^Overlap..).CopyTo(piece);
            filled = Overlap;
        }
        text.CopyTo(piece.AsSpan(filled));
        filled += text.Length;
    }

    /// <summary>Forgets the Tail from that place on.</summary>
    public void CutAt(int place) => filled = place;

    /// <summary>Ends the line with that text. Most lines come whole, and are never copied.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public LineText Finish(ReadOnlySpan<char> rest, bool mixesSeparators)
    {
        if (filled == 0 && rest.Length <= PieceLength) return new LineText(rest, mixesSeparators, null);
        Append(rest, mixesSeparators);
        var line = new LineText(Tail, mixesSeparators, earlierSplitCell);
        filled = 0;
        earlierSplitCell = null;
        return line;
    }

    /// <summary>A cell at the piece's end, as in "1,500" or "1,500,", may go on. The next has it whole.</summary>
    private string? SplitCellInFullPiece()
    {
        string? cell = SplitNumber.InMixedLine(new string(piece));
        bool mayGoOn = cell is not null && (piece.AsSpan().EndsWith(cell) || piece.AsSpan(..^1).EndsWith(cell));
        return mayGoOn ? null : cell;
    }
}
