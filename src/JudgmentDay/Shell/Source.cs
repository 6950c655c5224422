using System.Text;

namespace JudgmentDay.Shell;

/// <summary>The text of a file or of standard input, with the name that messages give it.</summary>
internal sealed class Source : IDisposable
{
    public const int End = -1;

    /// <summary>
    /// The most that one read gives. It is more than a pipe holds, since a StreamReader that has filled its buffer may
    /// read again, and an answer would then wait for input.
    /// </summary>
    public const int BlockSize = (1 << 16) + 16;

    private readonly StreamReader reader;
    private readonly string path;
    private bool hasEnded;

    /// <summary>Opens the path, or standard input for "-".</summary>
    /// <param name="asBytes">Whether each byte is given as one character, for a reader that names bytes.</param>
    public Source(string path, Streams streams, bool asBytes = false)
    {
        this.path = path == "-" ? "<stdin>" : path;
        Stream stream;
        try
        {
            stream = path == "-" ? streams.Input : Platform.Open(path, FileAccess.Read);
        }
        catch (IOException cause)
        {
            throw Unreadable(cause);
        }
        reader = Decode(stream, asBytes);
        MayPause = !stream.CanSeek;
        if (stream is SystemStream { Kind: StreamKind.Terminal } keyboard)
        {
            IsTerminal = true;
            streams.Say($"waiting for input from the keyboard; {keyboard.EndKeys} ends it (see --help)");
        }
    }

    /// <summary>Reads bytes that are already at hand.</summary>
    public Source(string name, byte[] bytes) =>
        (path, reader) = (name, Decode(new MemoryStream(bytes), asBytes: false));

    public string Name => Wording.Printable(path);
    public bool IsTerminal { get; }

    /// <summary>Whether a writer may fall silent and wait for an answer, as no file does.</summary>
    public bool MayPause { get; }

    /// <summary>Returns 0 only at the end. Nothing is read after that, since a terminal would wait for more.</summary>
    public int Read(Span<char> buffer)
    {
        try
        {
            int count = hasEnded ? 0 : reader.Read(buffer);
            hasEnded = count == 0;
            return count;
        }
        catch (IOException cause)
        {
            throw Unreadable(cause);
        }
    }

    /// <summary>The next character, or End.</summary>
    public int Read()
    {
        char symbol = default;
        return Read(new Span<char>(ref symbol)) == 0 ? End : symbol;
    }

    public Failure FailureAt(long line, string message) => new($"{Name}:{line}: {message}");

    public void Dispose() => reader.Dispose();

    /// <summary>Text is UTF-8, unless a byte-order mark shows UTF-16 or UTF-32.</summary>
    private static StreamReader Decode(Stream stream, bool asBytes) =>
        new(stream, asBytes ? Encoding.Latin1 : Encoding.UTF8, detectEncodingFromByteOrderMarks: !asBytes, BlockSize);

    private Failure Unreadable(IOException cause) => new($"cannot read {Name}: {cause.Message}");
}
