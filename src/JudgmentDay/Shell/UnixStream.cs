using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Shell;

/// <summary>A file descriptor on Linux or macOS.</summary>
internal sealed class UnixStream(int descriptor) : SystemStream
{
    // Each system's number for "would block" is the other's for a deadlock, which no read or write reports.
    private const int Interrupted = 4, WouldBlockOnLinux = 11, BrokenPipe = 32, WouldBlockOnMac = 35;
    private const int GetFlags = 1, FromHere = 1, Closed = -1, Forever = -1;
    private const short Readable = 1, Writable = 4;

    public override StreamKind Kind { get; } = isatty(descriptor) == 1 ? StreamKind.Terminal
        : descriptor != Closed && lseek(descriptor, 0, FromHere) < 0 ? StreamKind.Pipe
        : StreamKind.File;

    public override string EndKeys => "Ctrl-D";

    public override bool IsInBackground => tcgetpgrp(descriptor) is > 0 and int job && job != getpgrp();

    /// <summary>
    /// If the stream was closed, the runtime may have reused its number. Only its own files are marked close-on-exec.
    /// </summary>
    public static UnixStream OfStandard(int number) => new(fcntl(number, GetFlags) == 0 ? number : Closed);

    public static UnixStream Owning(SafeFileHandle file) => new((int)file.DangerousGetHandle()) { Owned = file };

    /// <summary>A signal does not cut the wait short.</summary>
    protected override bool AwaitInput(int milliseconds)
    {
        long deadline = Environment.TickCount64 + milliseconds;
        int ready;
        while ((ready = Poll(Readable, milliseconds)) < 0 && Marshal.GetLastPInvokeError() == Interrupted)
        {
            milliseconds = (int)Math.Max(0, deadline - Environment.TickCount64);
        }
        return ready > 0;
    }

    protected override int ReadSome(Span<byte> buffer)
    {
        nint done;
        while ((done = read(descriptor, ref buffer[0], buffer.Length)) < 0) AwaitRetry(Readable);
        return (int)done;
    }

    protected override int WriteSome(ReadOnlySpan<byte> bytes)
    {
        nint done;
        while ((done = write(descriptor, in bytes[0], bytes.Length)) < 0) AwaitRetry(Writable);
        return (int)done;
    }

    private void AwaitRetry(short events)
    {
        int error = Marshal.GetLastPInvokeError();
        if (error is WouldBlockOnLinux or WouldBlockOnMac) Poll(events, Forever);
        else if (error == BrokenPipe) throw new ClosedPipeException();
        else if (error != Interrupted) throw new IOException(Marshal.GetPInvokeErrorMessage(error));
    }

    private int Poll(short events, int milliseconds)
    {
        var request = new PollRequest { Descriptor = descriptor, Events = events };
        return poll(ref request, 1, milliseconds);
    }

    [DllImport("libc", SetLastError = true)]
    private static extern nint read(int descriptor, ref byte buffer, nint count);

    [DllImport("libc", SetLastError = true)]
    private static extern nint write(int descriptor, in byte buffer, nint count);

    [DllImport("libc", SetLastError = true)]
    private static extern int poll(ref PollRequest requests, nuint count, int timeout);

    [DllImport("libc")]
    private static extern int isatty(int descriptor);

    [DllImport("libc")]
    private static extern int fcntl(int descriptor, int command);

    [DllImport("libc")]
    private static extern nint lseek(int descriptor, nint offset, int origin);

    [DllImport("libc")]
    private static extern int tcgetpgrp(int descriptor);

    [DllImport("libc")]
    private static extern int getpgrp();

    private struct PollRequest
    {
        public int Descriptor;
        public short Events, Returned;
    }
}
