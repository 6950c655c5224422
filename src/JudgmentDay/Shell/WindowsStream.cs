using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Shell;

/// <summary>A handle on Windows. If a standard stream is missing, every read and write of it fails.</summary>
internal sealed class WindowsStream : SystemStream
{
    private const int BrokenPipe = 109, NoData = 232, PipeIsNotConnected = 233, MoreData = 234;
    private const int StandardInput = -10, DeviceType = 2, PipeType = 3;

    private readonly nint handle;
    private readonly WindowsConsole? console;

    public WindowsStream(nint handle)
    {
        this.handle = handle;
        int type = GetFileType(handle);
        console = type == DeviceType ? WindowsConsole.Of(handle) : null;
        Kind = console is not null ? StreamKind.Terminal : type == PipeType ? StreamKind.Pipe : StreamKind.File;
    }

    public override StreamKind Kind { get; }

    public override string EndKeys => "Ctrl-Z, Enter";

    private static bool WriterHasGone => Marshal.GetLastPInvokeError() is BrokenPipe or PipeIsNotConnected;

    private static bool ReaderHasGone => Marshal.GetLastPInvokeError() is BrokenPipe or PipeIsNotConnected or NoData;

    public static WindowsStream OfStandard(int number) => new(GetStdHandle(StandardInput - number));

    public static WindowsStream Owning(SafeFileHandle file) => new(file.DangerousGetHandle()) { Owned = file };

    /// <summary>No call waits for a pipe's data with a time limit, so this asks again and again.</summary>
    protected override bool AwaitInput(int milliseconds)
    {
        long deadline = Environment.TickCount64 + milliseconds;
        while (!(console?.HasLine() ?? PipeHasInput()))
        {
            if (Environment.TickCount64 >= deadline) return false;
            Thread.Sleep(1);
        }
        return true;
    }

    protected override int ReadSome(Span<byte> buffer)
    {
        if (console is not null) return console.Read(buffer);
        while (true)
        {
            if (ReadFile(handle, ref buffer[0], buffer.Length, out int done, 0))
            {
                // A write of no bytes gives a read of none. That is the end only where no pipe is still open.
                if (done > 0 || Kind != StreamKind.Pipe || !PeekNamedPipe(handle, 0, 0, 0, out _, 0)) return done;
            }
            else if (WriterHasGone) return 0;
            else if (Marshal.GetLastPInvokeError() == MoreData) return done; // The message's rest comes next.
            else if (Marshal.GetLastPInvokeError() == NoData) Thread.Sleep(1); // The pipe is in PIPE_NOWAIT mode.
            else throw new IOException(Marshal.GetLastPInvokeErrorMessage());
        }
    }

    protected override int WriteSome(ReadOnlySpan<byte> bytes)
    {
        if (console is not null) return console.Write(bytes);
        if (!WriteFile(handle, in bytes[0], bytes.Length, out int done, 0))
        {
            throw ReaderHasGone ? new ClosedPipeException() : new IOException(Marshal.GetLastPInvokeErrorMessage());
        }
        if (done == 0) Thread.Sleep(1); // The pipe is in PIPE_NOWAIT mode, and has too little room.
        return done;
    }

    /// <summary>A pipe that cannot be asked counts as silent, so that its writer never waits for an answer.</summary>
    private bool PipeHasInput() => PeekNamedPipe(handle, 0, 0, 0, out int waiting, 0) ? waiting > 0 : WriterHasGone;

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int which);

    [DllImport("kernel32")]
    private static extern int GetFileType(nint handle);

    [DllImport("kernel32", SetLastError = true)]
    private static extern bool ReadFile(nint handle, ref byte buffer, int count, out int done, nint overlapped);

    [DllImport("kernel32", SetLastError = true)]
    private static extern bool WriteFile(nint handle, in byte buffer, int count, out int done, nint overlapped);

    [DllImport("kernel32", SetLastError = true)]
    private static extern bool PeekNamedPipe(nint pipe, nint buffer, int count, nint done, out int waiting, nint left);
}
