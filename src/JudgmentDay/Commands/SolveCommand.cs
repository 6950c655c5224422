using JudgmentDay.Reports;
using JudgmentDay.Shell;
using JudgmentDay.Solving;

namespace JudgmentDay.Commands;

internal static class SolveCommand
{
    private const string Help = """
        Usage: judgment-day [--explain | --json] [--names] [--threads N] [FILE]
               judgment-day COMMAND [--help]

        Finds the cheapest points for judges to give, so that every participant reaches
        their score. Reads FILE, or standard input when it is absent or -.

        Input: the number of cases; then for each case "J C", the C scores, and J lines
        "p q g", each a judge who covers participants p to q at a cost of g a point.
        A sheet has its columns in this order: first slot, last slot, pay, name.
        Text is UTF-8, unless a byte-order mark shows UTF-16 or UTF-32.
        Output: "Case k:" and each judge's points, or "Case k: infeasible".

          --explain     a report for people, with the proof that nothing is cheaper
          --json        one JSON object a line, for scripts
          --names       print each judge's name: a comment, as in 1 3 10 # early, or a
                        fourth cell, as in 1,3,10,early. If that cell may be money,
                        as 88 EUR may, it is refused: start it with a letter or a #
          --threads N   solve up to N cases at once (default: one for each core)
          --version     print the version
          -h, --help    print this help

        Commands:
          stress        find a solution's mistake, and shrink it to a few numbers
          check         judge any program's output
          validate      hold an input to the contest statement
          generate      write a seeded input
          bundle        print the solver as one C# file, for an online judge

        Exits 0 when all is solved, 1 when a case has no solution, and 2 for bad usage,
        bad input, or a failed read or write. On Unix, a closed pipe ends it by SIGPIPE.

        Example:
          echo "1  2 3  4 9 5  1 3 10  2 2 3" | judgment-day

        """;

    private static readonly OptionSet Options = new();

    private static readonly Option
        Explain = Options.Flag("--explain"),
        Json = Options.Flag("--json"),
        Names = Options.Flag("--names"),
        ThreadCount = Options.WithValue("--threads");

    public static Command Command => new(Run, Options, Help);

    private static int Run(Arguments arguments, Streams streams)
    {
        int threads = (int)arguments.Number(ThreadCount, Environment.ProcessorCount, 1, 1024);
        Report report = (arguments.Has(Explain), arguments.Has(Json)) switch
        {
            (true, true) => throw arguments.Misuse("choose one of --explain and --json"),
            (true, _) => Report.Explained,
            (_, true) => Report.Json,
            _ => Report.Plain,
        };
        using var source = new Source(arguments.FileOrInput(), streams);
        return Answering.Run(source, report, arguments.Has(Names), threads, streams) ? 0 : 1;
    }
}
