using System;

namespace JudgmentDay.Shell;

/// <summary>
/// A program that this one has started, with a pipe for each of its two outputs. It is started by the system's own
/// calls, because .NET's Process cannot give it a file to read, nor find what it started once it has exited.
/// </summary>
internal abstract class Child : IDisposable
{
    public abstract SystemStream Output { get; }
    public abstract SystemStream Error { get; }

    /// <summary>Whether the program has exited by itself. This never waits.</summary>
    /// <param name="crash">Null after exit code 0, and otherwise words such as "exit code 3".</param>
    public abstract bool HasExited(out string? crash);

    /// <summary>Ends the program, if it still runs, and all that it started. The pipes can still be read.</summary>
    public abstract void Kill();

    public virtual void Dispose()
    {
        Output.Dispose();
        Error.Dispose();
    }
}
