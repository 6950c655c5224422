using JudgmentDay.Shell;
using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Processes;

/// <summary>
/// A program that this one has started, with a pipe for each of its two outputs. It is started by the system's own
/// calls, because .NET's Process cannot give it a file to read, nor find what it started once it has exited.
/// </summary>
internal abstract class Child : IDisposable
{
    public abstract SystemStream Output { get; }
    public abstract SystemStream Error { get; }

    /// <summary>Starts a program with the file as its standard input. A failure is an IOException.</summary>
    public static Child Start(string[] command, SafeFileHandle input) =>
        OperatingSystem.IsWindows() ? new WindowsChild(command, input)
        : OperatingSystem.IsLinux() ? LinuxChild.Spawn(command, input)
        : new UnixChild(command, input);

    /// <summary>Whether the program has exited by itself. This never waits.</summary>
    /// <param name="crash">Null after exit code 0, and otherwise words such as "exit code 3".</param>
    public abstract bool HasExited(out string? crash);

    /// <summary>
    /// Whether the program and all that it started are known to have more memory than this in use. Address space that
    /// is only reserved does not count.
    /// </summary>
    public abstract bool HoldsMoreThan(long bytes);

    /// <summary>Ends the program, if it still runs, and all that it started. The pipes can still be read.</summary>
    public abstract void Kill();

    public virtual void Dispose()
    {
        Output.Dispose();
        Error.Dispose();
    }
}
