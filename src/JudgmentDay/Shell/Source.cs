using System.Text;

namespace JudgmentDay.Shell;

/// <summary>The text of a file or of standard input, with the name that messages give it.</summary>
internal sealed class Source : IDisposable
{
    public const int End = -1;

    /// <summary>It ends what is typed at a Windows console, and DOS wrote it at the end of a file.</summary>
    public const char CtrlZ = '\x1A';

    /// <summary>
    /// The most that one read gives. It is more than a pipe holds, since a StreamReader that has filled its buffer may
    /// read again, and an answer would then wait for input.
    /// </summary>
    public const int BlockSize = FullPipe + 16;

    // How many bytes a pipe usually holds, and how many of them a byte-order mark can take.
    private const int FullPipe = 1 << 16, LongestMark = 4;

    // A file needs no large buffer, and fresh memory is much of the cost of a small run.
    private const int FileBufferSize = 1 << 13;

    private readonly StreamReader reader;
    private readonly string path;
    private bool hasEnded;

    /// <summary>Opens the path, or standard input for "-".</summary>
    /// <param name="asBytes">Whether each byte is given as one character, for a reader that names bytes.</param>
    public Source(string path, Streams streams, bool asBytes = false)
    {
        bool isStandardInput = path == "-";
        this.path = isStandardInput ? "<stdin>" : path;
        IsTerminal = isStandardInput && streams.IsInputTerminal;
        try
        {
            Stream stream = isStandardInput ? streams.Input : Open(path);
            bool canSeek = stream.CanSeek || (isStandardInput && streams.IsInputFile);

            // On macOS, a terminal can seek too.
            MayPause = IsTerminal || !canSeek;
            reader = Decode(stream, asBytes, MayPause ? BlockSize : FileBufferSize);
        }
        catch (Exception cause) when (Failure.IsOfFile(cause))
        {
            throw Failure.Cannot("read", this.path, cause);
        }
        string keys = OperatingSystem.IsWindows() ? "Ctrl-Z, Enter" : "Ctrl-D";
        if (IsTerminal) streams.Say($"waiting for input from the keyboard; {keys} ends it (see --help)");
    }

    /// <summary>Reads bytes that are already at hand.</summary>
    public Source(string name, byte[] bytes)
    {
        path = name;
        reader = Decode(new MemoryStream(bytes));
    }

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
            hasEnded = count == 0 || (IsTerminal && buffer[0] == CtrlZ);
            return hasEnded ? 0 : count;
        }
        catch (Exception cause) when (Failure.IsOfFile(cause))
        {
            throw Failure.Cannot("read", path, cause);
        }
    }

    /// <summary>
    /// Whether a read that gave this text took all that the writer had sent. After a full pipe, the writer may only
    /// have been waiting for room. A terminal gives pasted text a line at a time, so its reads show nothing.
    /// </summary>
    public bool HasDrainedPipe(ReadOnlySpan<char> text) =>
        MayPause && !IsTerminal && reader.CurrentEncoding.GetByteCount(text) + LongestMark < FullPipe;

    /// <summary>The next character, or End.</summary>
    public int Read()
    {
        char symbol = default;
        return Read(new Span<char>(ref symbol)) == 0 ? End : symbol;
    }

    /// <summary>The message behind the file's name and the line's number.</summary>
    public string At(long line, string message) => $"{Name}:{line}: {message}";

    public void Dispose() => reader.Dispose();

    /// <summary>Text is UTF-8, unless a byte-order mark shows UTF-16 or UTF-32.</summary>
    public static StreamReader Decode(Stream stream, bool asBytes = false, int bufferSize = FileBufferSize) =>
        new(stream, asBytes ? Encoding.Latin1 : Encoding.UTF8, detectEncodingFromByteOrderMarks: !asBytes, bufferSize);

    /// <summary>
    /// Other programs may have the file open, as a spreadsheet has the one that it shows. A name that is not UTF-8 has
    /// lost its bytes before this program starts, so such a file must come through standard input.
    /// </summary>
    public static FileStream Open(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);
}
