using System;
using System.Text;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>Gives a source's text as UTF-8 without a byte-order mark. Text in 8-bit bytes passes as it is.</summary>
internal sealed class Transcoder
{
    private const int LongestSniff = 4096, BlockSize = 1 << 16;

    private readonly Source source;
    private readonly Decoder? decoder;
    private readonly byte[] wide = [], narrow = [];
    private readonly char[] characters = [];
    private ArraySegment<byte> ready;
    private bool ended;

    /// <summary>Reads until the encoding shows.</summary>
    public Transcoder(Source source)
    {
        this.source = source;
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
        OtherFormat = FormatOf(head);
        if (encoding == Encoding.UTF8) return;

        decoder = encoding.GetDecoder();
        wide = new byte[BlockSize];
        characters = new char[encoding.GetMaxCharCount(BlockSize)];
        narrow = new byte[Encoding.UTF8.GetMaxByteCount(characters.Length)];
        Decode(decoder, ready);
    }

    /// <summary>What the file is and what to do about it, if it is known to be no plain text.</summary>
    public string? OtherFormat { get; }

    public int Read(byte[] buffer, int offset, int count)
    {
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

    private static string? FormatOf(ReadOnlySpan<byte> head) => head switch
    {
        [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] =>
            "this is a zip archive or an Excel workbook, not text: unzip it, or save the sheet as CSV",
        [0xD0, 0xCF, 0x11, 0xE0, ..] =>
            "this is an old Excel workbook or Word document, not text: save it as CSV or text",
        [0x1F, 0x8B, ..] => "this is a gzip file, not text: pipe it through gunzip",
        _ when head.StartsWith("%PDF"u8) => "this is a PDF file, not text: copy the numbers into a text file",
        _ when head.StartsWith(@"{\rt"u8) => "this is an RTF document, not plain text: save it as plain text",
        _ => null,
    };

    private void Decode(Decoder from, ReadOnlySpan<byte> bytes)
    {
        int count = from.GetChars(bytes, characters, flush: ended);
        ready = new ArraySegment<byte>(narrow, 0, Encoding.UTF8.GetBytes(characters, 0, count, narrow, 0));
    }
}
