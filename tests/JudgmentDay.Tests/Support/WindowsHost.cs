using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;

namespace JudgmentDay.Tests;

internal sealed class WindowsHost : Host
{
    private const int UseStandardHandles = 0x100, HasAttributes = 0x80000, ConsoleAttribute = 0x20016;
    private const int Rows = 50, Columns = 200, CtrlC = 0, Input = -10, Output = -11, Error = -12;

    public override (string Typed, string Name) EndKeys => ("\x1A\r", "Ctrl-Z, Enter");

    private static bool IsWine => NativeLibrary.TryGetExport(NativeLibrary.Load("ntdll"), "wine_get_version", out _);

    public override ProcessStartInfo Shell(string line) => new("cmd.exe", $"/s /c \"{line}\"");

    public override string Nested(string line) => $"cmd.exe {Shell(line).Arguments}";

    /// <summary>The terminal is a pseudoconsole, which .NET's Process cannot attach.</summary>
    public override Terminal OpenTerminal(string line, string folder)
    {
        AnonymousPipeServerStream keys = new(PipeDirection.Out), screen = new(PipeDirection.In);
        Marshal.ThrowExceptionForHR(
            CreatePseudoConsole(Rows << 16 | Columns, keys.ClientSafePipeHandle, screen.ClientSafePipeHandle, 0, out nint console));
        keys.DisposeLocalCopyOfClientHandle();
        screen.DisposeLocalCopyOfClientHandle();

        nint size = 1024, attributes = Marshal.AllocHGlobal(size);
        Assert.True(InitializeProcThreadAttributeList(attributes, 1, 0, ref size));
        Assert.True(UpdateProcThreadAttribute(attributes, 0, ConsoleAttribute, console, nint.Size, 0, 0));

        // With its standard handles given as none, the child takes the console's and not those of the test.
        // Wine 8 leaves it with none, so there it opens the console itself.
        var startup = new StartupInfo { Size = Marshal.SizeOf<StartupInfo>(), Flags = UseStandardHandles, Attributes = attributes };
        char[] command = [.. IsWine ? OpeningConsole(line) : Nested(line), '\0'];
        Assert.True(CreateProcessW(null, command, 0, 0, false, HasAttributes, 0, folder, ref startup, out ProcessInfo child));
        Marshal.FreeHGlobal(attributes);

        Process process = Process.GetProcessById(child.Id);
        _ = process.SafeHandle; // Only a process that holds its handle can give the exit code.
        return new Terminal(process, keys, screen, () => ClosePseudoConsole(console));
    }

    /// <summary>A shell's "> CON" would not do: .NET takes a console that it cannot read for a file.</summary>
    public static int RunOnConsole(string line)
    {
        const FileShare Shared = FileShare.ReadWrite | FileShare.Inheritable;
        using SafeHandle keys = File.OpenHandle(@"\\.\CONIN$", FileMode.Open, FileAccess.ReadWrite, Shared);
        using SafeHandle screen = File.OpenHandle(@"\\.\CONOUT$", FileMode.Open, FileAccess.ReadWrite, Shared);
        Assert.True(SetStdHandle(Input, keys) && SetStdHandle(Output, screen) && SetStdHandle(Error, screen));
        using Process shell = Process.Start(Current.Shell(line));
        shell.WaitForExit();
        return shell.ExitCode;
    }

    public override void Interrupt(Process process)
    {
        Console.CancelKeyPress += (_, press) => press.Cancel = true;
        Assert.True(GenerateConsoleCtrlEvent(CtrlC, group: 0));
    }

    public override (string Path, Task<Stream> Writer) NamedPipe(Folder folder)
    {
        string name = Path.GetFileName(folder.Path);
        var pipe = new NamedPipeServerStream(name, PipeDirection.Out, 1, PipeTransmissionMode.Byte, PipeOptions.None, 0, 1 << 16);
        return ($@"\\.\pipe\{name}", Executable.OnItsOwnThread(Connected));

        Stream Connected()
        {
            pipe.WaitForConnection();
            return pipe;
        }
    }

    private static string OpeningConsole(string line) =>
        string.Join(' ', Contestant.Command("on-console", line.Replace("\"", "\\\"")).Select(word => $"\"{word}\""));

    [DllImport("kernel32")]
    private static extern bool SetStdHandle(int which, SafeHandle handle);

    [DllImport("kernel32")]
    private static extern bool GenerateConsoleCtrlEvent(int kind, int group);

    [DllImport("kernel32")]
    private static extern int CreatePseudoConsole(int size, SafeHandle input, SafeHandle output, int flags, out nint console);

    [DllImport("kernel32")]
    private static extern void ClosePseudoConsole(nint console);

    [DllImport("kernel32")]
    private static extern bool InitializeProcThreadAttributeList(nint list, int count, int flags, ref nint size);

    [DllImport("kernel32")]
    private static extern bool UpdateProcThreadAttribute(nint list, int flags, nint attribute, nint value, nint size, nint previous, nint returned);

    [DllImport("kernel32", CharSet = CharSet.Unicode)]
    private static extern bool CreateProcessW(
        string program, char[] command, nint processSecurity, nint threadSecurity, bool inherits, int flags, nint environment,
        string folder, ref StartupInfo startup, out ProcessInfo child);

    /// <summary>The fields of a 64-bit STARTUPINFOEX that are not zero.</summary>
    [StructLayout(LayoutKind.Explicit)]
    private struct StartupInfo
    {
        [FieldOffset(0)] public int Size;
        [FieldOffset(60)] public int Flags;
        [FieldOffset(104)] public nint Attributes;
    }

    private struct ProcessInfo
    {
        public nint Process, Thread;
        public int Id, ThreadId;
    }
}
