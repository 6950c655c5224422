using JudgmentDay.Checking;
using JudgmentDay.Shell;

namespace JudgmentDay.Commands;

internal static class ValidateCommand
{
    private const string Help = """
        Usage: judgment-day validate [--kattis] [FILE]

        Holds FILE, or standard input, to the contest statement: 1 to 200 cases, 1 to
        100 judges and participants, values from 1 to 1000000, every case solvable, a
        blank line before each case, single spaces, and a line feed after each line.

        Exits 0 when valid and 3 when not; with --kattis, 42 and 43. A fault in the call
        exits 3. testlib's --testset, --group and --testOverviewLogFileName are ignored.

        Example:
          judgment-day generate | judgment-day validate

        """;

    public static Command Command => new(Run, Help, (int)Outcome.Fail);

    private static int Run(Arguments arguments, Streams streams)
    {
        arguments.Ignore("--testset", "--group", "--testOverviewLogFileName");
        bool kattis = arguments.Flag("--kattis");
        using var source = new Source(arguments.FileOrInput(), streams);
        string? fault = Validator.FaultIn(source);
        if (fault is not null) streams.Say(fault);
        return kattis ? Verdict.KattisCode(fault is null) : (int)(fault is null ? Outcome.Accepted : Outcome.Fail);
    }
}
