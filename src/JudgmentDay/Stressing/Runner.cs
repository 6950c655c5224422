using System.ComponentModel;
using JudgmentDay.Processes;
using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

/// <summary>Runs any program as a Solution, and tells a program that cannot start from one that fails.</summary>
internal sealed class Runner(string[] command, CancellationToken interrupted)
{
    private const string HowToStart = """
        A source file must be compiled first, and a script needs its interpreter:
          g++ -O2 -o mine mine.cpp
          judgment-day stress ./mine
          judgment-day stress python3 mine.py
        On Windows, write py for python3.
        """;

    // Ctrl-C ends the solution too, and this process may learn of that before its own signal arrives.
    private const int MillisecondsForSignal = 250;

    private readonly HashSet<string> crashesSeen = [];

    private string Name => command[0];

    public Execution Run(byte[] input, Allowance allowance)
    {
        interrupted.ThrowIfCancellationRequested();
        if (!OperatingSystem.IsWindows() && Name.Contains('/') && IsSourceText()) throw CannotStart(reason: "");
        Execution execution = RunOnFile(input, allowance);
        if (execution is { Crash: "exit code 126" or "exit code 127", Error: [string line] }
            && line.StartsWith($"{Child.ShellName}: ", StringComparison.Ordinal))
        {
            throw CannotStart(line.Split(": ")[^1]);
        }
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
            return new Watcher(allowance, interrupted).Watch(new Child(command, path));
        }
        catch (Win32Exception cause)
        {
            throw CannotStart(new Win32Exception(cause.NativeErrorCode).Message.Replace("%1", "it"));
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

    /// <summary>Whether the program is text with no #! line, which the shell would run as its own script.</summary>
    private bool IsSourceText() =>
        Files.StartOf(Name) is [_, ..] and not ['#', '!', ..] and string start && !start.Contains('\0');

    private Failure CannotStart(string reason)
    {
        string name = Wording.Printable(Name);
        return new($"cannot start {name}: " + (
            !File.Exists(Name) ? Wording.Printable(reason)
            : IsSourceText() ? $"it is text, and no program\n{HowToStart}"
            : Path.GetFileName(Name) == Name ? $"it is not on the PATH; write ./{name} for the file in this folder"
            : Wording.Printable(reason)));
    }
}
