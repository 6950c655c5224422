using System.Threading;
using JudgmentDay.Shell;
using JudgmentDay.Stressing;

namespace JudgmentDay.Commands;

internal static class StressCommand
{
    private const string Usage = """
        Usage: judgment-day stress [--time-limit SECONDS] [--seed N] [--output FILE]
                                   PROGRAM [ARGUMENT...]
        """;

    private const string Help = $"""
        {Usage}

        Runs a solution on inputs that grow from tiny to the statement's limits, and
        then on the problem package's secret data. The first input that it fails is
        shrunk to a few numbers, shown with a cheapest answer, and saved. PROGRAM runs
        with no shell, and every word after it is its own.

          --time-limit SECONDS  for each input, of up to 200 cases (default: 5)
          --seed N              for other random inputs (default: 1)
          --output FILE         where the failing input is saved (default: stress.in)

        Exits 0 when all is passed; 1 after a wrong answer, a wrong format, a crash or a
        run past the limit; and 2 for bad usage or a program that cannot start.

        Example:
          judgment-day stress ./mine
          judgment-day stress --time-limit 10 python3 mine.py

        """;

    public static Command Command => new(Run, Help) { OptionsBeforeProgram = ["--time-limit", "--seed", "--output"] };

    private static int Run(Arguments arguments, Streams streams)
    {
        int limit = arguments.Milliseconds("--time-limit", Stress.DefaultLimit);
        long seed = arguments.Number("--seed", 1, long.MinValue, long.MaxValue);
        string path = arguments.Output(otherwise: "stress.in");
        string[] program = arguments.TakeAfterDashes();
        if (program is []) throw new Failure($"{arguments.Misuse("PROGRAM is missing").Message}\n{Usage}");
        arguments.ExpectNoFiles();
        if (path == "-") throw arguments.Misuse("--output needs a file's name");

        using var runner = new Runner(program);
        var stress = new Stress(runner.Run, limit);
        Trial? failure;
        using (Progress? progress = streams.OwnsScreen ? new(streams, Thread.Sleep) : null)
        {
            stress.Tell = state => progress?.Update(state);
            failure = stress.FindAndShrink(seed);
        }
        if (failure is not null) return Report(failure, path, streams);
        streams.Print($"passed {stress.CasesPassed} cases in {stress.Runs} runs; "
            + $"the slowest run took {Wording.Seconds(stress.SlowestPass)}\n");
        return 0;
    }

    /// <summary>
    /// The report is shown even if the file cannot be written, and the file is written even if nobody reads.
    /// </summary>
    private static int Report(Trial failure, string path, Streams streams)
    {
        try
        {
            Target.WriteFile(path, file => file.Write(failure.Input, 0, failure.Input.Length));
        }
        finally
        {
            streams.Print(FailureReport.Of(failure));
        }
        string name = Wording.Printable(path), word = name.Contains(' ') ? $"\"{name}\"" : name;
        streams.Print("The input is saved. To see why that answer is cheapest, run:\n"
            + $"  judgment-day --explain {word}\n");
        return 1;
    }
}
