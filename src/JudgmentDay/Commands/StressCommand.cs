using JudgmentDay.Core;
using JudgmentDay.Shell;
using JudgmentDay.Stressing;

namespace JudgmentDay.Commands;

internal static class StressCommand
{
    private const string Usage = """
        Usage: judgment-day stress [--time-limit SECONDS] [--memory-limit MB] [--seed N]
                                   [--input FILE] [--output FILE] PROGRAM [ARGUMENT...]
        """;

    private const string Help = $"""
        {Usage}

        Runs a solution on inputs that grow from tiny to the statement's limits, and
        then on the problem package's secret data. The first input that it fails is
        shrunk to a few numbers, shown with a cheapest answer, and saved. Ctrl-C during
        the shrinking does that with the smallest failure so far.

        PROGRAM runs with no shell, and every word after it is its own. Compile a source
        file first. On Windows, write py for python3, which is often the Store's stub.

          --time-limit SECONDS  for each input, of up to 200 cases (default: 5)
          --memory-limit MB     for the memory that a run has in use (default: 2048);
                                it is enforced on Linux and Windows, but not on macOS
          --seed N              for other random inputs (default: 1)
          --input FILE          try only FILE: any solvable input within the statement's
                                limits, in any layout. PROGRAM gets it in the
                                statement's layout.
          --output FILE         where the failing input is saved (default: stress.in)

        Exits 0 when all is passed; 1 after a wrong answer, a wrong format, a crash or a
        run past a limit; and 2 for bad usage, bad input or a program that cannot start.

        Example:
          judgment-day stress ./mine
          judgment-day stress --input stress.in ./mine
          judgment-day stress --time-limit 10 python3 mine.py

        """;

    private static readonly OptionSet Options = new();

    private static readonly Option
        TimeLimit = Options.WithValue("--time-limit"),
        MemoryLimit = Options.WithValue("--memory-limit"),
        Seed = Options.WithValue("--seed"),
        InputPath = Options.WithValue("--input"),
        OutputPath = Options.WithValue("--output");

    public static Command Command => new(Run, Options, Help) { RunsProgram = true };

    private static int Run(Arguments arguments, Streams streams)
    {
        var limits = new Allowance(
            arguments.Milliseconds(TimeLimit, Allowance.Default.Milliseconds),
            arguments.Number(MemoryLimit, Allowance.Default.Megabytes, 1, int.MaxValue));
        long seed = arguments.Number(Seed, 1, long.MinValue, long.MaxValue);
        string? given = arguments.Value(InputPath);
        string saved = arguments.FileToWrite(OutputPath) ?? "stress.in";
        string[] program = arguments.AfterEnd;
        if (program is []) throw new Failure($"{arguments.Misuse("PROGRAM is missing").Message}\n{Usage}");
        arguments.ExpectOnlyKnownOptions();
        if (saved == "-") throw arguments.Misuse($"{OutputPath.Name} needs a file's name");

        IEnumerable<Case[]> inputs = given is null ? Stress.OwnInputs(seed) : [Read(given, streams)];
        return Interruption.Guard(interrupted =>
        {
            var trials = new Trials(new Runner(program, interrupted).Run, limits);
            if (Find(trials, inputs, streams) is { } finding) return ReportFailure(finding, saved, streams);
            interrupted.ThrowIfCancellationRequested();
            return ReportPass(trials, streams);
        });
    }

    private static Case[] Read(string path, Streams streams)
    {
        using var source = new Source(path, streams);
        return ContestFile.Read(source);
    }

    private static Finding? Find(Trials trials, IEnumerable<Case[]> inputs, Streams streams)
    {
        using Progress? progress = streams.OwnsScreen ? new(streams, Thread.Sleep) : null;
        trials.Tell = state => progress?.Update(state);
        return new Stress(trials).Run(inputs);
    }

    private static int ReportPass(Trials trials, Streams streams)
    {
        streams.Print($"passed {Wording.Counted(trials.CasesPassed, "case")} in {Wording.Counted(trials.Runs, "run")}; "
            + $"the slowest run took {Wording.Seconds(trials.SlowestPass)}\n");
        if (trials.FirstErrorOfAPass is { } line) streams.Say($"note: the solution wrote to standard error: {line}");
        return 0;
    }

    /// <summary>
    /// The report is shown even if the file cannot be written, and the file is written even if nobody reads.
    /// </summary>
    private static int ReportFailure(Finding finding, string path, Streams streams)
    {
        try
        {
            Target.WriteFile(path, file => file.Write(finding.Trial.Input, 0, finding.Trial.Input.Length));
        }
        finally
        {
            streams.Print(FailureReport.Of(finding));
        }
        string name = Wording.Printable(path), word = name.Contains(' ') ? $"\"{name}\"" : name;
        streams.Print($"The input is saved. To try it again, put --input {word} before the program.\n"
            + $"To see why that answer is cheapest, run:\n  judgment-day --explain {word}\n");
        return 1;
    }
}
