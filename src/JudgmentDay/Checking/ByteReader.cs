using System;

namespace JudgmentDay.Checking;

/// <summary>Buffered bytes, one at a time, from a function that behaves as Stream.Read does.</summary>
internal sealed class ByteReader(Func<byte[], int, int, int> read)
{
    public const int End = -1;

    private readonly byte[] buffer = new byte[1 << 16];
    private int position, limit;

    public int Peek()
    {
        if (position == limit) (position, limit) = (0, read(buffer, 0, buffer.Length));
        return limit > 0 ? buffer[position] : End;
    }

    /// <summary>Passes the byte that Peek returned.</summary>
    public void Skip() => position++;

    public int Take()
    {
        int symbol = Peek();
        if (symbol != End) Skip();
        return symbol;
    }
}
