using System.Reflection;

namespace JudgmentDay.Commands;

/// <summary>What --help and --version print.</summary>
internal static class Help
{
    public const string Solve = """
        Usage: judgment-day [--explain | --json] [--threads N] [FILE]
               judgment-day COMMAND [--help]

        Finds the cheapest points for judges to give, so that every participant reaches
        their score. Reads FILE, or standard input when it is absent or -.

        Input: the number of cases; then for each case "J C", the C scores, and J lines
        "p q g", each a judge who covers participants p to q at a cost of g a point.
        Output: "Case k:" and each judge's points, or "Case k: infeasible".

          --explain     a report for people, with the proof that nothing is cheaper
          --json        one JSON object a line, for scripts
          --threads N   solve up to N cases at once (default: one for each core)
          --version     print the version
          -h, --help    print this help

        Commands:
          check         judge any program's output
          validate      hold an input to the contest statement
          generate      write a seeded input
          bundle        print the solver as one C# file, for an online judge

        Exits 0 when all is solved, 1 when a case has no solution, and 2 for bad usage,
        bad input, or a failed read or write.

        Example:
          echo '1  2 3  4 9 5  1 3 10  2 2 3' | judgment-day

        """;

    public const string Check = """
        Usage: judgment-day check INPUT OUTPUT [ANSWER [REPORT]]
               judgment-day check --kattis INPUT ANSWER FEEDBACK_DIR < OUTPUT

        Accepts OUTPUT if it is any cheapest answer to INPUT. It proves the least cost
        itself; the jury's ANSWER, unless absent or empty, must be cheapest too.
        One of the three may be - for standard input.

        Exits as testlib does: 0 accepted, 1 wrong answer, 2 wrong format, 3 a fault in
        INPUT, ANSWER or the call. The reason goes to standard error, or into REPORT.
        With --kattis: 42 accepted, 43 rejected, 3 a fault; the reason goes into
        FEEDBACK_DIR/judgemessage.txt.

        Example:
          ./mine < show.in | judgment-day check show.in -

        """;

    public const string Validate = """
        Usage: judgment-day validate [--kattis] [FILE]

        Holds FILE, or standard input, to the contest statement: 1 to 200 cases, 1 to
        100 judges and participants, values from 1 to 1000000, every case solvable, a
        blank line before each case, single spaces, and a line feed after each line.

        Exits 0 when valid and 3 when not; with --kattis, 42 and 43. A fault in the call
        exits 3.

        Example:
          judgment-day generate | judgment-day validate

        """;

    public const string Generate = """
        Usage: judgment-day generate [--family NAME] [--scores NAME] [--cases T]
                                     [--judges J] [--participants C] [--seed N]

        Writes a solvable input; the same options give the same bytes everywhere.
        The defaults are uniform, 200 cases, 100 judges, 100 participants, and seed 1.

        Families:
          uniform       any range at any price
          short         ranges of up to 20, at any price
          hourly        any range, priced by its length within 10%
          concave       lengths of every scale, with a bulk discount
          shifts        ranges of 16 to 40 at differing wages, with daily scores
          ties          ranges of up to 30, at prices of 1 to 3
          rising        hourly, with rising scores
          proportional  any range, priced exactly by its length
          near          any range, priced by its length less 0 to 10
          fixed         ranges of 8, 32 or 128
          nested        ranges around one middle, priced as hourly

        Scores, random unless the family says otherwise:
          random, rising, falling, flat, spiky, daily, waves

        Example:
          judgment-day generate --family ties --cases 5 --judges 8 --participants 6

        """;

    public const string Bundle = """
        Usage: judgment-day bundle

        Prints the solver as one C# 6 source file for an online judge. It compiles with
        Mono's mcs and with .NET, and ignores whatever follows the last case.

        Example:
          judgment-day bundle > Main.cs

        """;

    public static string Version => Assembly.GetExecutingAssembly().GetName().Version!.ToString(3);
}
