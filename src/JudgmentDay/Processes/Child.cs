using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;
using JudgmentDay.Shell;

namespace JudgmentDay.Processes;

/// <summary>
/// A program that this one has started on an input, with a pipe for each of its two outputs. Only Dispose ends it, so
/// it outlives a kill -9 of this process. Its orphans are left alone.
/// </summary>
internal sealed class Child : IDisposable
{
    // A shell that cannot start a program puts its name before its complaint, and exits with one of these two codes.
    private const string ShellName = "stress";
    private const int CannotExecute = 126, NotFound = 127;

    private const int SignalCodes = 128, LastSignal = 31, MostKills = 20;

    private readonly Process process;
    private readonly LinuxMemory? linuxMemory;
    private readonly WindowsMemory? windowsMemory;

    private Child(Process process, LinuxMemory? linuxMemory, WindowsMemory? windowsMemory)
    {
        this.process = process;
        this.linuxMemory = linuxMemory;
        this.windowsMemory = windowsMemory;
    }

    public Stream Output => process.StandardOutput.BaseStream;
    public Stream Error => process.StandardError.BaseStream;
    public int ExitCode => process.ExitCode;

    /// <summary>
    /// How a program exited, or null for exit code 0. Like a shell, .NET reports a signal as 128 plus its number.
    /// Windows's own codes, such as 0xC0000005 for a bad address, are known in hexadecimal.
    /// </summary>
    public static string? CrashOf(int exitCode) => exitCode switch
    {
        0 => null,
        < 0 and int code => $"exit code 0x{code:X8}",
        > SignalCodes and <= SignalCodes + LastSignal and int code when !OperatingSystem.IsWindows() =>
            $"signal {code - SignalCodes} ({Marshal.PtrToStringUTF8(strsignal(code - SignalCodes))})",
        int code => $"exit code {code}",
    };

    /// <summary>Starts the command with that TERM. On Windows a failure to start is a Win32Exception.</summary>
    public static Child Start(string[] command, string inputFile, string? term) =>
        OperatingSystem.IsWindows() ? StartOnWindows(command, inputFile, term) : StartOnUnix(command, inputFile, term);

    /// <summary>Whether this is a code with which a shell, or env, says that it could not start a program.</summary>
    public static bool MayNotHaveStarted(int exitCode) => exitCode is CannotExecute or NotFound;

    /// <summary>
    /// Why the shell could not start the program, or null if it did. Bash may first warn of a locale, and may add a
    /// second complaint that says "Success", so the first line with the shell's name counts.
    /// </summary>
    public static string? ShellsComplaint(string[] errorLines)
    {
        string? line = errorLines.FirstOrDefault(line => line.StartsWith($"{ShellName}: ", StringComparison.Ordinal));
        return line?.Split(": ")[^1];
    }

    public bool WaitForExit(int milliseconds) => process.WaitForExit(milliseconds);

    /// <summary>
    /// Whether the program and its children are known to have had more memory than this in use. Address space that is
    /// only reserved does not count. On macOS nothing is known.
    /// </summary>
    public bool HasUsedMoreThan(long bytes) =>
        linuxMemory?.HasPassed(bytes, process) ?? windowsMemory?.HasPassed(bytes) ?? false;

    /// <summary>Ends the program and its descendants if it still runs. Whoever reads a pipe closes it.</summary>
    public void Dispose()
    {
        bool hasEnded = process.HasExited;
        for (int tries = 0; tries < MostKills && !hasEnded; tries++)
        {
            hasEnded = TryKill();
        }
        process.Dispose();
        windowsMemory?.Dispose();
    }

    /// <summary>
    /// Process offers only a pipe for standard input, which would crash a solution that maps its input. So a shell
    /// opens the file, and then becomes the program.
    /// </summary>
    private static Child StartOnUnix(string[] command, string inputFile, string? term)
    {
        const string Script = """exec < "$1"; shift; exec "$@" """;
        LinuxMemory? memory = OperatingSystem.IsLinux() ? new() : null;
        Process process = Launch("/bin/sh", ["-c", Script, ShellName, inputFile, .. command], term);
        process.StandardInput.Close();
        return new(process, memory, windowsMemory: null);
    }

    private static Child StartOnWindows(string[] command, string inputFile, string? term)
    {
        byte[] input = File.ReadAllBytes(inputFile);
        Process process = Launch(WindowsProgram(command[0]), command[1..], term);
        var memory = new WindowsMemory(process.SafeHandle);

        // The task keeps the exception that a write throws if the program does not read all of its input.
        Stream pipe = process.StandardInput.BaseStream;
        Threads.Start(() =>
        {
            using (pipe) pipe.Write(input);
            return true;
        });
        return new(process, linuxMemory: null, memory);
    }

    private static Process Launch(string program, string[] arguments, string? term)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        if (term is not null) start.Environment["TERM"] = term;
        return Process.Start(start)!;
    }

    /// <summary>
    /// To find the tree, .NET looks at every process. That can fail while any of them is starting or ending.
    /// </summary>
    private bool TryKill()
    {
        try
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit();
            return true;
        }
        catch (Exception cause) when (cause is AggregateException or Win32Exception or ArgumentException)
        {
            return false;
        }
    }

    /// <summary>Windows adds ".exe" to a bare name, but does not promise that for a path such as ./mine.</summary>
    private static string WindowsProgram(string name)
    {
        string path = name.Replace('/', '\\');
        return path.Contains('\\') && File.Exists($"{path}.exe") ? $"{path}.exe" : path;
    }

    [DllImport("libc")]
    private static extern nint strsignal(int signal);
}
