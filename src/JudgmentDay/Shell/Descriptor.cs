using System;
using System.IO;
using System.Runtime.InteropServices;

namespace JudgmentDay.Shell;

/// <summary>
/// A Unix standard stream, read and written directly. .NET's console streams hide a broken pipe and set up the
/// terminal; its file streams keep a private offset, which garbles a file shared with the shell.
/// A failure is an IOException whose HResult is the error number.
/// </summary>
internal sealed class Descriptor(int standard) : Stream
{
    public const int BrokenPipe = 32;
    private const int Interrupted = 4, GetFlags = 1, FromHere = 1, Closed = -1;
    private const short Readable = 1, Writable = 4;

    // If the stream was closed, the runtime may have reused its number. Only its own files are marked close-on-exec.
    public int Number { get; } = fcntl(standard, GetFlags) == 0 ? standard : Closed;

    public bool IsTerminal => isatty(Number) == 1;
    public bool IsPipe => !IsTerminal && lseek(Number, 0, FromHere) < 0;

    /// <summary>Whether this is a terminal that a shell has given to another job.</summary>
    public bool IsInBackground => tcgetpgrp(Number) is > 0 and int job && job != getpgrp();

    public override bool CanRead => standard == 0;
    public override bool CanWrite => standard != 0;
    public override bool CanSeek => false;
    public override long Length => throw new NotSupportedException();
    public override long Position { get => Length; set => SetLength(value); }

    private static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>Waits that long for something to read, or for the end of the input. A signal is neither.</summary>
    public static bool StaysSilent(int descriptor, int milliseconds)
    {
        var request = new PollRequest { Descriptor = descriptor, Events = Readable };
        long deadline = Environment.TickCount64 + milliseconds;
        int ready;
        while ((ready = poll(ref request, 1, milliseconds)) < 0 && Marshal.GetLastPInvokeError() == Interrupted)
        {
            milliseconds = (int)Math.Max(0, deadline - Environment.TickCount64);
        }
        return ready <= 0;
    }

    public override int Read(byte[] buffer, int offset, int count)
    {
        nint done;
        while ((done = read(Number, ref buffer[offset], count)) < 0) AwaitRetry(Readable);
        return (int)done;
    }

    public override void Write(byte[] buffer, int offset, int count)
    {
        for (int end = offset + count; offset < end;)
        {
            nint done = write(Number, ref buffer[offset], end - offset);
            if (done < 0) AwaitRetry(Writable);
            else offset += (int)done;
        }
    }

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    private void AwaitRetry(short events)
    {
        int error = Marshal.GetLastPInvokeError();
        var request = new PollRequest { Descriptor = Number, Events = events };
        if (error == WouldBlock) _ = poll(ref request, 1, -1);
        else if (error != Interrupted) throw new IOException(Marshal.GetPInvokeErrorMessage(error), error);
    }

    [DllImport("libc", SetLastError = true)]
    private static extern nint read(int descriptor, ref byte buffer, nint count);

    [DllImport("libc", SetLastError = true)]
    private static extern nint write(int descriptor, ref byte buffer, nint count);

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
