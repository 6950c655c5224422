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

    /// <summary>A note if the program comes from the PATH though this folder has a file of its name, or null.</summary>
    public string? HiddenFile =>
        ProgramFile.Find(Name) is { } path && path != Name && File.Exists(Name) && !Files.AreOne(path, Name)
            ? $"note: {Wording.Printable(path)} was taken from the PATH; {HowToNameFileHere}"
            : null;

    private string Name => command[0];

    private string HowToNameFileHere => $"write ./{Wording.Printable(Name)} for the file in this folder";

    public Execution Run(byte[] input, Allowance allowance)
    {
        interrupted.ThrowIfCancellationRequested();
        string? path = ProgramFile.Find(Name);
        if (path is not null && ProgramFile.ObjectionTo(path) is { } why) throw CannotStart(why);
        Execution execution = RunOnFile(input, allowance);
        if (Child.MayNotHaveStarted(execution.ExitCode)) ThrowIfNotStarted(path, execution);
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

    private void ThrowIfNotStarted(string? path, Execution execution)
    {
        if (path is not null && ProgramFile.MissingInterpreter(path) is { } missing) throw CannotStart(missing);
        if (Child.ShellsComplaint(execution.Error) is { } reason) throw FailedToStart(reason);
    }

    /// <summary>The name, or a file that has it, may show more than the system's reason does.</summary>
    private Failure FailedToStart(string systemsReason)
    {
        string reason = Wording.Printable(systemsReason);
        if (Name.Contains(' ') && !Path.Exists(Name))
        {
            return CannotStart($"{reason}; if that is a whole command, give each word as an argument of its own");
        }
        if (!File.Exists(Name) || HiddenFile is not null) return CannotStart(reason);
        if (ProgramFile.ObjectionTo(Name) is { } why) return CannotStart(why);

        // Windows looks in this folder by itself.
        bool isOffPath = !OperatingSystem.IsWindows() && ProgramFile.Find(Name) is null;
        return CannotStart(isOffPath ? $"it is not on the PATH; {HowToNameFileHere}" : reason);
    }

    private Failure CannotStart(string why)
    {
        string message = $"cannot start {Wording.Printable(Name)}: {why}";
        return HiddenFile is { } note ? new(message, note) : new(message);
    }
}
