using System;
using System.Text;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>Gives a source's text as UTF-8 without a byte-order mark. Text in 8-bit bytes passes as it is.</summary>
internal sealed class Transcoder(Source source)
{
    private const int LongestSniff = 4096, BlockSize = 1 << 16;

    private ArraySegment<byte> ready = ArraySegment<byte>.Empty;
    private Decoder? decoder;
    private byte[] wide = [], narrow = [];
    private char[] characters = [];
    private bool sniffed, ended;

    public int Read(byte[] buffer, int offset, int count)
    {
        if (!sniffed) Sniff();
        while (ready.Count == 0 && !ended)
        {
            if (decoder is null) return source.Read(buffer, offset, count);
            int length = source.Read(wide, 0, BlockSize);
            ended = length == 0;
            Decode(decoder, wide.AsSpan(0, length));
        }
        int taken = Math.Min(count, ready.Count);
        ready[..taken].CopyTo(buffer, offset);
        ready = ready[taken..];
        return taken;
    }

    /// <summary>
    /// The encoding that a text's first bytes show, or null while more bytes could change the answer.
    /// </summary>
    private static Encoding? Detect(ReadOnlySpan<byte> head)
    {
        if (head.Length < 4) return null;
        switch (head)
        {
            case [0xEF, 0xBB, 0xBF, ..]: return Encoding.UTF8;
            case [0xFF, 0xFE, 0, 0, ..]: return Encoding.UTF32;
            case [0xFF, 0xFE, ..]: return Encoding.Unicode;
            case [0xFE, 0xFF, ..]: return Encoding.BigEndianUnicode;
        }
        // Without a mark, the first digit or line end tells. A title in any script may come before it.
        for (int i = 0; i + 4 <= head.Length; i += 2)
        {
            if (head[i + 1] == 0 && IsTelling(head[i])) return Encoding.Unicode;
            if (head[i] == 0 && IsTelling(head[i + 1])) return Encoding.BigEndianUnicode;
            if (IsPlain(head[i]) && IsPlain(head[i + 1]) && IsPlain(head[i + 2]) && IsPlain(head[i + 3]))
            {
                return Encoding.UTF8;
            }
        }
        return null;

        // A zero tells nothing: U+3000 is a space.
        static bool IsTelling(int symbol) => symbol is (>= '1' and <= '9') or '\r' or '\n';
        static bool IsPlain(int symbol) =>
            IsTelling(symbol) || symbol is '0' or ' ' or '\t' or ',' or ';' or '+' or 0xA0;
    }

    private void Sniff()
    {
        byte[] head = new byte[LongestSniff];
        int length = 0;
        Encoding? encoding;
        while ((encoding = Detect(head.AsSpan(0, length))) is null && length < head.Length && !ended)
        {
            int more = source.Read(head, length, head.Length - length);
            length += more;
            ended = more == 0;
        }
        // A text that ends before it has told is judged as if blank lines followed.
        encoding ??= Detect([.. head.AsSpan(0, length), .. "\n\n\n\n"u8]) ?? Encoding.UTF8;
        int mark = head.AsSpan(0, length).StartsWith(encoding.Preamble) ? encoding.Preamble.Length : 0;
        ready = new ArraySegment<byte>(head, mark, length - mark);
        sniffed = true;
        if (encoding == Encoding.UTF8) return;

        decoder = encoding.GetDecoder();
        wide = new byte[BlockSize];
        characters = new char[encoding.GetMaxCharCount(BlockSize)];
        narrow = new byte[Encoding.UTF8.GetMaxByteCount(characters.Length)];
        Decode(decoder, ready);
    }

    private void Decode(Decoder from, ReadOnlySpan<byte> bytes)
    {
        int count = from.GetChars(bytes, characters, flush: ended);
        ready = new ArraySegment<byte>(narrow, 0, Encoding.UTF8.GetBytes(characters, 0, count, narrow, 0));
    }
}
