using System;
using System.IO;

namespace JudgmentDay.Shell;

/// <summary>A file or standard input, with the name that messages give it.</summary>
internal sealed class Source : IDisposable
{
    /// <summary>A writer who has finished closes the stream within this time.</summary>
    public const int PauseMilliseconds = 100;

    private readonly Stream stream;
    private readonly string path;

    /// <summary>Opens the path, or standard input for "-".</summary>
    public Source(string path, Streams streams)
    {
        this.path = path == "-" ? "<stdin>" : path;
        try
        {
            stream = path == "-" ? streams.Input : Platform.Open(path, FileAccess.Read);
        }
        catch (IOException cause)
        {
            throw Unreadable(cause);
        }
        if (stream is SystemStream { Kind: StreamKind.Terminal } keyboard)
        {
            IsTerminal = true;
            streams.Say($"waiting for input from the keyboard; {keyboard.EndKeys} ends it (see --help)");
        }
    }

    /// <summary>Reads bytes that are already at hand.</summary>
    public Source(string name, byte[] bytes) => (path, stream) = (name, new MemoryStream(bytes));

    public string Name => Wording.Printable(path);
    public bool IsTerminal { get; }
    public bool HasEnded { get; private set; }

    /// <summary>Nothing is read after the end, since a terminal would then wait for more.</summary>
    public int Read(byte[] buffer, int offset, int count)
    {
        if (HasEnded) return 0;
        try
        {
            int length = stream.Read(buffer, offset, count);
            HasEnded = length == 0;
            return length;
        }
        catch (IOException cause)
        {
            throw Unreadable(cause);
        }
    }

    public bool StaysSilent(int milliseconds) =>
        !HasEnded && stream is SystemStream system && system.StaysSilent(milliseconds);

    public string At(long line, string message) => $"{Name}:{line}: {message}";

    public Failure FailureAt(long line, string message) => new(At(line, message));

    public void Dispose() => stream.Dispose();

    private Failure Unreadable(IOException cause) => new($"cannot read {Name}: {cause.Message}");
}
