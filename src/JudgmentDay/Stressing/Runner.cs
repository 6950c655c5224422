using System.ComponentModel;
using JudgmentDay.Processes;
using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

/// <summary>Runs any program as a Solution, and tells a program that cannot start from one that fails.</summary>
/// <param name="term">The value of TERM that this process was given, or null.</param>
internal sealed class Runner(string[] command, string? term, CancellationToken interrupted)
{
    // Ctrl-C ends the solution too, and this process may learn of that before its own signal arrives.
    private const int MillisecondsForSignal = 250;

    private readonly HashSet<string> crashesSeen = [];

    private string Name => command[0];

    public Execution Run(byte[] input, Allowance allowance)
    {
        interrupted.ThrowIfCancellationRequested();
        if (ProgramFile.Find(Name) is { } path && ProgramFile.ObjectionTo(path) is { } why) throw CannotStart(why);
        Execution execution = RunOnFile(input, allowance);
        if (Child.ShellsComplaint(execution.ExitCode, execution.Error) is { } reason) throw FailedToStart(reason);
        bool isNewCrash = execution.Crash is { } crash && crashesSeen.Add(crash);
        if (isNewCrash) interrupted.WaitHandle.WaitOne(MillisecondsForSignal);
        interrupted.ThrowIfCancellationRequested();
        return execution;
    }

    private Execution RunOnFile(byte[] input, Allowance allowance)
    {
        string path = Save(input);
        try
        {
            return new Watcher(allowance, interrupted).Watch(Child.Start(command, path, term));
        }
        catch (Win32Exception cause)
        {
            throw FailedToStart(new Win32Exception(cause.NativeErrorCode).Message.Replace("%1", "it"));
        }
        finally
        {
            File.Delete(path);
        }
    }

    private static string Save(byte[] input)
    {
        string? path = null;
        try
        {
            path = Path.GetTempFileName();
            File.WriteAllBytes(path, input);
            return path;
        }
        catch (Exception cause) when (Failure.IsOfFile(cause))
        {
            if (path is not null) File.Delete(path);
            throw new Failure($"cannot write a temporary file in {Wording.Printable(Path.GetTempPath())}");
        }
    }

    /// <summary>A file of that name may show more than the system's reason does.</summary>
    private Failure FailedToStart(string reason)
    {
        if (!File.Exists(Name)) return CannotStart(Wording.Printable(reason));
        if (ProgramFile.ObjectionTo(Name) is { } why) return CannotStart(why);
        if (Path.GetFileName(Name) != Name) return CannotStart(Wording.Printable(reason));
        return CannotStart($"it is not on the PATH; write ./{Wording.Printable(Name)} for the file in this folder");
    }

    private Failure CannotStart(string why) => new($"cannot start {Wording.Printable(Name)}: {why}");
}
