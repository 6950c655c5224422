using System.Diagnostics;

namespace JudgmentDay.Tests;

/// <summary>What each system sets up in its own way, so that one test can run on both.</summary>
internal abstract class Host
{
    public static readonly Host Current = OperatingSystem.IsWindows() ? new WindowsHost() : new UnixHost();

    /// <summary>What a person types to end the input, and how the program names those keys.</summary>
    public abstract (string Typed, string Name) EndKeys { get; }

    /// <summary>Runs a line that means the same in sh and in cmd.</summary>
    public abstract ProcessStartInfo Shell(string line);

    /// <summary>The words that run such a line in an inner shell, so that one redirection serves all its commands.</summary>
    public abstract string Nested(string line);

    /// <summary>Runs such a line on a terminal of its own.</summary>
    public abstract Terminal OpenTerminal(string line, string folder);

    /// <summary>Sends Ctrl-C to the process. On Windows it reaches all others on this console too.</summary>
    public abstract void Interrupt(Process process);

    /// <summary>A pipe that can be opened by its path. The writing end comes once a reader has opened it.</summary>
    public abstract (string Path, Task<Stream> Writer) NamedPipe(Folder folder);
}
