using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Shell;

/// <summary>A file is whatever never keeps a reader waiting, so the null device is one too.</summary>
internal enum StreamKind { File, Pipe, Terminal }

/// <summary>The program that read the output has gone.</summary>
internal sealed class ClosedPipeException() : IOException("the pipe is closed");

/// <summary>
/// A standard stream, a file or a pipe, read and written by the system's own calls. .NET's console streams hide a
/// closed pipe and a missing stream, and cannot tell a pause from the end. Its file streams keep a private offset,
/// which garbles a file shared with the shell. Each system has a subclass.
/// </summary>
internal abstract class SystemStream : Stream
{
    /// <summary>What Dispose closes. A standard stream has none, and stays open.</summary>
    public SafeFileHandle? Owned { get; init; }

    public abstract StreamKind Kind { get; }

    /// <summary>What a person types to end the input at a terminal.</summary>
    public abstract string EndKeys { get; }

    /// <summary>Whether this is a terminal that a shell has given to another job.</summary>
    public virtual bool IsInBackground => false;

    // The system refuses a read or a write that the stream was not opened for.
    public override bool CanRead => true;
    public override bool CanWrite => true;
    public override bool CanSeek => false;
    public override long Length => throw new NotSupportedException();
    public override long Position { get => Length; set => SetLength(value); }

    /// <summary>Whether the stream gives nothing to read for that long, and stays open.</summary>
    public bool StaysSilent(int milliseconds) => Kind != StreamKind.File && !AwaitInput(milliseconds);

    public override int Read(byte[] buffer, int offset, int count) => ReadSome(buffer.AsSpan(offset, count));

    /// <summary>
    /// A Windows pipe in PIPE_NOWAIT mode takes nothing unless the whole request fits. So the request halves after each
    /// write that took nothing, and doubles after any other.
    /// </summary>
    public override void Write(byte[] buffer, int offset, int count)
    {
        ReadOnlySpan<byte> rest = buffer.AsSpan(offset, count);
        for (long most = count; !rest.IsEmpty;)
        {
            int request = (int)Math.Min(most, rest.Length), done = WriteSome(rest[..request]);
            most = done == 0 ? (request + 1) / 2 : 2L * request;
            rest = rest[done..];
        }
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    /// <summary>Waits up to that long for something to read or for the end, and returns whether either came.</summary>
    protected abstract bool AwaitInput(int milliseconds);

    /// <summary>Returns how many bytes were read, which is 0 only at the end. A failure is an IOException.</summary>
    protected abstract int ReadSome(Span<byte> buffer);

    /// <summary>Returns how many bytes were written. If the reader has gone, throws ClosedPipeException.</summary>
    protected abstract int WriteSome(ReadOnlySpan<byte> bytes);

    protected override void Dispose(bool disposing)
    {
        Owned?.Dispose();
        base.Dispose(disposing);
    }
}
