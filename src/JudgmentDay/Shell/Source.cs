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
        IsTerminal = path == "-" && streams.InputIsTerminal;
        try
        {
            stream = path == "-" ? streams.Input
                : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
        }
        catch (Exception cause) when (Failure.IsAboutFile(cause))
        {
            throw Failure.OfFile("read", path, cause);
        }
        if (IsTerminal)
        {
            string end = OperatingSystem.IsWindows() ? "Ctrl-Z, Enter" : "Ctrl-D";
            streams.Say($"waiting for input from the keyboard; {end} ends it (see --help)");
        }
    }

    public string Name => Failure.Quote(path);
    public bool IsTerminal { get; }

    public int Read(byte[] buffer, int offset, int count)
    {
        try
        {
            return stream.Read(buffer, offset, count);
        }
        catch (Exception cause) when (Failure.IsAboutFile(cause))
        {
            throw Failure.OfFile("read", path, cause);
        }
    }

    /// <summary>
    /// Whether a pipe or terminal gives nothing to read for that long, and stays open.
    /// Windows cannot be asked, so there every such stream counts as silent.
    /// </summary>
    public bool StaysSilent(int milliseconds) => stream switch
    {
        { CanSeek: true } => false,
        Descriptor standard => Descriptor.StaysSilent(standard.Number, milliseconds),
        FileStream file when !OperatingSystem.IsWindows() =>
            Descriptor.StaysSilent((int)file.SafeFileHandle.DangerousGetHandle(), milliseconds),
        _ => true,
    };

    public string At(long line, string message) => $"{Name}:{line}: {message}";

    public Failure FaultAt(long line, string message) => new(At(line, message));

    public void Dispose() => stream.Dispose();
}
