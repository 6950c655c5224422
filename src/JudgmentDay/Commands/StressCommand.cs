using JudgmentDay.Core;
using JudgmentDay.Generating;
using JudgmentDay.Shell;
using JudgmentDay.Stressing;

namespace JudgmentDay.Commands;

internal static class StressCommand
{
    private const string DefaultOutput = "stress.in";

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
          --output FILE         where the failing input is saved (default: stress.in, or
                                stress-2.in if stress.in is the file that is tried)

        A file is replaced only if it is empty, or is an input: its first line is a
        lone number, and it holds only digits, spaces and line ends. A slow run fails,
        unless it is the first and two repeats pass.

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
        string? named = arguments.FileToWrite(OutputPath);
        string[] program = arguments.AfterEnd;
        if (program is [] or ["", ..]) throw new Failure($"{arguments.Misuse("PROGRAM is missing").Message}\n{Usage}");
        arguments.ExpectOnlyKnownOptions();
        if (named == "-") throw arguments.Misuse($"{OutputPath.Name} needs a file's name");

        Case[]? replayed = given is null ? null : ContestFile.Read(given, streams);
        var target = new Target(named ?? PathThatKeeps(replayed, streams), Generator.Kind);
        NoteMisplacedOption(program, streams);

        return Interruption.Guard(interrupted =>
        {
            var runner = new Runner(program, streams.Term, interrupted);
            var trials = new Trials(runner.Run, limits);
            var stress = new Stress(trials);
            Finding? finding;
            using (Progress? progress = streams.OwnsScreen ? new(streams, Thread.Sleep) : null)
            {
                trials.Tell = state => progress?.Update(state);
                finding = stress.Run(replayed is null ? Stress.OwnInputs(seed) : [replayed]);
            }
            if (finding is not null)
            {
                ReportFailure(finding, target, named ?? DefaultOutput, streams);
                if (runner.HiddenFile is { } note) streams.Say(note);
                return 1;
            }
            interrupted.ThrowIfCancellationRequested();
            if (stress.HadSlowStart) streams.Say("note: the first run was too slow, but two repeats of it passed");
            return ReportPass(trials, limits, streams);
        });
    }

    /// <summary>The replayed file is known by its cases, since it may have come through any link or a pipe.</summary>
    private static string PathThatKeeps(Case[]? replayed, Streams streams)
    {
        string path = DefaultOutput;
        for (int k = 2; replayed is not null && ContestFile.Holds(path, replayed, streams); k++)
        {
            path = $"stress-{k}.in";
        }
        return path;
    }

    private static void NoteMisplacedOption(string[] program, Streams streams)
    {
        IEnumerable<string> names = program.Skip(1).Select(word => word.Split('=')[0]);
        if (names.Intersect(Options.All.Select(option => option.Name)).FirstOrDefault() is not { } name) return;
        streams.Say($"note: {name} follows PROGRAM, so the solution gets it; options for stress come first");
    }

    private static int ReportPass(Trials trials, Allowance limits, Streams streams)
    {
        string memory = OperatingSystem.IsMacOS() ? "any memory" : $"{limits.Megabytes} MB";
        streams.Print($"passed {Wording.Counted(trials.CasesPassed, "case")} in {Wording.Counted(trials.Runs, "run")}; "
            + $"the slowest run took {Wording.Seconds(trials.SlowestPass)}; "
            + $"the limits were {Wording.Seconds(limits.Milliseconds)} and {memory}\n");
        if (trials.ErrorOfAPass is { } line) streams.Say($"note: the solution wrote to standard error: {line}");
        return 0;
    }

    /// <summary>
    /// The report is shown even if the file cannot be written, and the file is written even if nobody reads.
    /// </summary>
    private static void ReportFailure(Finding finding, Target target, string usualPath, Streams streams)
    {
        try
        {
            target.Write(file => file.Write(finding.Trial.Input));
        }
        finally
        {
            streams.Print(FailureReport.Of(finding));
        }
        string name = Wording.Printable(target.Path);
        string word = name.Contains(' ') ? $"\"{name}\"" : name;
        if (target.Path != usualPath) streams.Print($"{usualPath} is kept, so the new failure goes to {name}.\n");
        streams.Print($"The input is saved. To try it again, put --input {word} before the program.\n"
            + $"To see why that answer is cheapest, run:\n  judgment-day --explain {word}\n");
    }
}
