using System;
using System.Text;
using JudgmentDay.Shell;

namespace JudgmentDay.Input.Deciding;

/// <summary>What a file's first bytes show. Wide text is UTF-16 or UTF-32.</summary>
internal enum FileFormat { EightBitText, WideText, Zip, OldOffice, Gzip, Pdf, Rtf }

/// <summary>Gives a source's text as UTF-8 without a byte-order mark. Text in 8-bit bytes passes as it is.</summary>
internal sealed class Transcoder
{
    private const int LongestSniff = 4096;

    private readonly Source source;
    private readonly Decoder? decoder;
    private readonly byte[] raw = GC.AllocateUninitializedArray<byte>(1 << 15);
    private ArraySegment<byte> ready;

    /// <summary>Reads until the encoding shows.</summary>
    public Transcoder(Source source)
    {
        this.source = source;
        int length = 0;
        Encoding? encoding;
        while ((encoding = Detect(raw.AsSpan(0, length))) is null && length < LongestSniff && !source.HasEnded)
        {
            length += source.Read(raw, length, LongestSniff - length);
        }
        // A text that ends before it has told is judged as if blank lines followed.
        encoding ??= Detect([.. raw.AsSpan(0, length), .. "\n\n\n\n"u8]) ?? Encoding.UTF8;
        int mark = raw.AsSpan(0, length).StartsWith(encoding.Preamble) ? encoding.Preamble.Length : 0;
        ready = new ArraySegment<byte>(raw, mark, length - mark);
        Format = FormatOf(raw.AsSpan(0, length), encoding);
        if (encoding != Encoding.UTF8) Decode(decoder = encoding.GetDecoder(), ready);
    }

    public FileFormat Format { get; }

    /// <summary>The encoding whose byte-order mark starts the text, or null.</summary>
    public static Encoding? EncodingOfMark(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    public bool StaysSilent(int milliseconds) => ready.Count == 0 && source.StaysSilent(milliseconds);

    public int Read(byte[] buffer, int offset, int count)
    {
        while (ready.Count == 0 && !source.HasEnded)
        {
            if (decoder is null) return source.Read(buffer, offset, count);
            int length = source.Read(raw, 0, raw.Length);
            Decode(decoder, raw.AsSpan(0, length));
        }
        int taken = Math.Min(count, ready.Count);
        ready[..taken].CopyTo(buffer, offset);
        ready = ready[taken..];
        return taken;
    }

    /// <summary>The encoding that a text's first bytes show, or null while more bytes could change that.</summary>
    private static Encoding? Detect(ReadOnlySpan<byte> head)
    {
        if (head.Length < 4) return null;
        if (EncodingOfMark(head) is { } marked) return marked;

        // Without a mark, the first digit or line end tells. A title in any script may come before it.
        for (int i = 0; i + 4 <= head.Length; i += 2)
        {
            if (head[i + 1] == 0 && IsTelling(head[i])) return Encoding.Unicode;
            if (head[i] == 0 && IsTelling(head[i + 1])) return Encoding.BigEndianUnicode;
            if (Characters.AreOfNumbers(head.Slice(i, 4))) return Encoding.UTF8;
        }
        return null;

        // A zero tells nothing: U+3000 is a space.
        static bool IsTelling(int symbol) => symbol is (>= '1' and <= '9') or '\r' or '\n';
    }

    private static FileFormat FormatOf(ReadOnlySpan<byte> head, Encoding encoding) => head switch
    {
        [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] => FileFormat.Zip,
        [0xD0, 0xCF, 0x11, 0xE0, ..] => FileFormat.OldOffice,
        [0x1F, 0x8B, ..] => FileFormat.Gzip,
        _ when head.StartsWith("%PDF"u8) => FileFormat.Pdf,
        _ when head.StartsWith(@"{\rt"u8) => FileFormat.Rtf,
        _ => encoding == Encoding.UTF8 ? FileFormat.EightBitText : FileFormat.WideText,
    };

    private void Decode(Decoder from, ReadOnlySpan<byte> bytes)
    {
        char[] characters = new char[from.GetCharCount(bytes, flush: source.HasEnded)];
        ready = Encoding.UTF8.GetBytes(characters, 0, from.GetChars(bytes, characters, flush: source.HasEnded));
    }
}
