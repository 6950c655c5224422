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
    /// <summary>A shell that cannot start a program puts this before its complaint, and exits 126 or 127.</summary>
    public const string ShellName = "stress";

    private const int SignalCodes = 128, LastSignal = 31, MostKills = 20;

    private readonly Process process;
    private readonly LinuxMemory? linuxMemory = OperatingSystem.IsLinux() ? new() : null;
    private readonly WindowsMemory? windowsMemory;

    /// <summary>
    /// Process offers only a pipe for standard input, which would crash a solution that maps its input. So on Unix a
    /// shell opens the file, and then becomes the program. On Windows a failure to start is a Win32Exception.
    /// </summary>
    public Child(string[] command, string inputFile)
    {
        ProcessStartInfo start = OperatingSystem.IsWindows()
            ? new(WindowsProgram(command[0]), command[1..])
            : new("/bin/sh", ["-c", """exec < "$1"; shift; exec "$@" """, ShellName, inputFile, .. command]);
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        byte[] piped = OperatingSystem.IsWindows() ? File.ReadAllBytes(inputFile) : [];
        process = Process.Start(start)!;
        if (OperatingSystem.IsWindows()) windowsMemory = new WindowsMemory(process.SafeHandle);

        // The task keeps the exception that a write throws if the program does not read all of its input.
        Stream input = process.StandardInput.BaseStream;
        Threads.Start(() =>
        {
            using (input) input.Write(piped);
            return true;
        });
    }

    public Stream Output => process.StandardOutput.BaseStream;
    public Stream Error => process.StandardError.BaseStream;

    /// <summary>
    /// How the program exited, or null after exit code 0. Like a shell, .NET reports a signal as 128 plus its number.
    /// Windows's own codes, such as 0xC0000005 for a bad address, are known in hexadecimal.
    /// </summary>
    public string? Crash => process.ExitCode switch
    {
        0 => null,
        < 0 and int code => $"exit code 0x{code:X8}",
        > SignalCodes and <= SignalCodes + LastSignal and int code when !OperatingSystem.IsWindows() =>
            $"signal {code - SignalCodes} ({Marshal.PtrToStringUTF8(strsignal(code - SignalCodes))})",
        int code => $"exit code {code}",
    };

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
        for (int tries = 0; tries < MostKills && !hasEnded; tries++) hasEnded = TryKill();
        process.Dispose();
        windowsMemory?.Dispose();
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
