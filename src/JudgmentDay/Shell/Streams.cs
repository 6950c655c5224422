using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Shell;

/// <summary>The three standard streams, which give and take bytes. Messages are UTF-8 with LF.</summary>
internal sealed class Streams(Stream input, Stream output, Stream error)
{
    public const string Prefix = "judgment-day: ";

    private const int BrokenPipeSignal = 13, ChildSignal = 17, ChildSignalOnMac = 20, FileSizeSignal = 25;
    private const int DefaultAction = 0, Ignore = 1;
    private const int WindowsStandardInput = -10;

    public Stream Input => input;
    public Stream Output => output;
    public bool IsInputTerminal { get; init; }
    public bool IsInputFile { get; private init; }

    /// <summary>Standard error is a terminal, and no program that reads our output may be writing there too.</summary>
    public bool OwnsScreen { get; private init; }

    /// <summary>The value of TERM that this process was given. Its own environment may no longer have that.</summary>
    public string? Term { get; private init; }

    public static Streams OfProcess()
    {
        if (!OperatingSystem.IsWindows())
        {
            // .NET ignores this signal and hides the failed write, so endless output into `head` would never end.
            _ = signal(BrokenPipeSignal, DefaultAction);

            // If whoever started us ignores this one, .NET never learns that a child has ended.
            _ = signal(OperatingSystem.IsLinux() ? ChildSignal : ChildSignalOnMac, DefaultAction);

            // A write past a limit on a file's size then fails like any other, and does not end the process.
            _ = signal(FileSizeSignal, Ignore);
        }
        bool isInputTerminal = !Console.IsInputRedirected;
        bool isOutputTerminal = !Console.IsOutputRedirected;
        bool isErrorTerminal = !Console.IsErrorRedirected;
        if (OperatingSystem.IsWindows())
        {
            if (isInputTerminal) Console.InputEncoding = Encoding.Unicode;
            if (isOutputTerminal || isErrorTerminal) Console.OutputEncoding = Encoding.Unicode;
        }

        // With this set, .NET switches a terminal's keypad to another mode. To find out how, it may look up the user's
        // home folder, which the statically linked build cannot do.
        string? term = Environment.GetEnvironmentVariable("TERM");
        if (isInputTerminal || isOutputTerminal) Environment.SetEnvironmentVariable("TERM", null);

        // At a Unix terminal, the console's stream would edit lines by itself, and lose a Ctrl-D that was typed early.
        bool isAtUnixTerminal = isInputTerminal && !OperatingSystem.IsWindows();
        return new(
            isAtUnixTerminal ? AsFile(0) : Open(Console.OpenStandardInput, isInputTerminal),
            Open(Console.OpenStandardOutput, isOutputTerminal),
            Open(Console.OpenStandardError, isErrorTerminal))
        {
            IsInputTerminal = isInputTerminal,
            IsInputFile = IsFile(0),
            OwnsScreen = isErrorTerminal && (isOutputTerminal || IsFile(1)),
            Term = term,
        };
    }

    public void Print(string text) => output.WriteText(text);

    /// <summary>One line on standard error, after the program's name.</summary>
    public void Say(string message) => WriteError($"{Prefix}{message}\n");

    public void WriteError(string text)
    {
        try
        {
            error.WriteText(text);
        }
        catch (SystemException)
        {
            // There is nowhere left to complain, and the exit code still tells.
        }
    }

    /// <summary>
    /// A Windows console is used in UTF-16, which shows any script and leaves its code page as it is. A stream that
    /// the shell has closed becomes one that is empty and cannot be written.
    /// </summary>
    private static Stream Open(Func<Stream> open, bool isTerminal)
    {
        try
        {
            bool isWide = OperatingSystem.IsWindows() && isTerminal;
            return isWide ? Encoding.CreateTranscodingStream(open(), Encoding.Unicode, Encoding.UTF8) : open();
        }
        catch (UnauthorizedAccessException)
        {
            return new MemoryStream([], writable: false);
        }
    }

    /// <summary>The console's streams do not tell a file from a pipe.</summary>
    private static bool IsFile(int number)
    {
        try
        {
            using FileStream probe = AsFile(number);
            return probe.CanSeek;
        }
        catch (Exception cause) when (Failure.IsOfFile(cause))
        {
            return false;
        }
    }

    /// <summary>Standard input is number 0, and standard output is 1.</summary>
    private static FileStream AsFile(int number)
    {
        nint handle = OperatingSystem.IsWindows() ? GetStdHandle(WindowsStandardInput - number) : number;
        return new(new SafeFileHandle(handle, ownsHandle: false), FileAccess.Read, bufferSize: 0);
    }

    [DllImport("libc")]
    private static extern nint signal(int number, nint action);

    [DllImport("kernel32")]
    private static extern nint GetStdHandle(int which);
}
