using JudgmentDay.Checking;
using JudgmentDay.Shell;

namespace JudgmentDay.Commands;

internal static class ValidateCommand
{
    private const string Help = """
        Usage: judgment-day validate [FILE]
               judgment-day validate --kattis [FILE] [FLAG...]

        Holds FILE, or standard input, to the contest statement: 1 to 200 cases, 1 to
        100 judges and participants, values from 1 to 1000000, every case solvable, a
        blank line before each case, single spaces, and a line feed after each line.

        Exits 0 when valid and 3 when not; with --kattis, 42 and 43. A wrong call
        exits 3. testlib's --testset, --group, --testCase, --testCaseFileName,
        --testMarkupFileName and --testOverviewLogFileName are ignored.

        A package's own FLAGs, such as max=5, are ignored too. A single bare word is
        taken for FILE, and -h for this help, so a package's script should pass the two
        words -- and - before its flags.

        Example:
          judgment-day generate --output input.txt
          judgment-day validate input.txt

        """;

    private static readonly OptionSet Options = new OptionSet().Ignoring(
        "--testset", "--group", "--testCase", "--testCaseFileName",
        "--testMarkupFileName", "--testOverviewLogFileName");

    private static readonly Option Kattis = Options.Flag("--kattis");

    public static Command Command => new(Run, Options, Help, (int)Outcome.Fail);

    private static int Run(Arguments arguments, Streams streams)
    {
        bool kattis = arguments.Has(Kattis);
        string path = kattis ? FileAmongFlags(arguments.Others) : arguments.FileOrInput();
        using var source = new Source(path, streams, asBytes: true);
        string? breach = Validator.FirstBreach(source);
        if (breach is not null) streams.Say(breach);
        return kattis ? Verdict.KattisCode(breach is null) : (int)(breach is null ? Outcome.Accepted : Outcome.Fail);
    }

    /// <summary>A single bare word is the file even if there is none, so that a mistyped name is reported.</summary>
    private static string FileAmongFlags(string[] words) =>
        words is [string word] && !word.StartsWith('-') && !word.Contains('=') ? word
        : words.FirstOrDefault(path => path == "-" || File.Exists(path), "-");
}
