using JudgmentDay.Core;
using JudgmentDay.Generating;
using JudgmentDay.Input;
using JudgmentDay.Shell;

namespace JudgmentDay.Commands;

internal static class GenerateCommand
{
    private const string Help = """
        Usage: judgment-day generate [--family NAME] [--scores NAME] [--cases T]
                                     [--judges J] [--participants C] [--seed N]
                                     [--largest N] [--output FILE]
               judgment-day generate --secret FOLDER

        Writes a solvable input; the same options give the same bytes everywhere.
        The defaults are uniform, 200 cases, 100 judges, 100 participants, and seed 1.
        --largest keeps every score and generosity within 1..N; N is capped at 1000000.
        --output writes to FILE, whose bytes no shell can change.
        A smaller T gives the first cases of a larger one.
        --secret writes the problem package's secret inputs into an existing FOLDER.
        Unlike the families, these may change from release to release.
        A file is replaced only if it is empty, or is an input: its first line is a
        lone number, and it holds only digits, spaces and line ends.

        The family for testing a solution:
          mixed         J, C and --largest are upper bounds. Each case draws its sizes
                        and its spans of scores, generosities and lengths. Numbers
                        often lie at or next to an end of their span.

        Families whose cases all have J judges and C participants:
          uniform       any range, with any generosity
          short         ranges of up to 20, with any generosity
          hourly        any range; generosity follows the length within 10%
          concave       lengths of every scale, with a bulk discount
          shifts        ranges of 16 to 40 at differing wages, with daily scores
          ties          ranges of up to 30, with generosities of 1 to 3
          rising        hourly, with rising scores
          proportional  any range; generosity follows the length exactly
          near          as proportional, but each generosity is 0 to 10 less
          fixed         ranges of 8, 32 or 128
          nested        ranges around one middle, with generosities as in hourly
        In these, up to half of the judges cover the row end to end, which keeps a case
        solvable. They are as dear as can be, except in the proportional family.

        Scores, random unless the family says otherwise:
          random, rising, falling, flat, spiky, daily, waves

        Example:
          judgment-day generate --family mixed --cases 3 --judges 8 --participants 6

        """;

    private static readonly OptionSet Options = new();

    private static readonly Option
        FamilyName = Options.WithValue("--family"),
        Scores = Options.WithValue("--scores"),
        Cases = Options.WithValue("--cases"),
        Judges = Options.WithValue("--judges"),
        Participants = Options.WithValue("--participants"),
        Seed = Options.WithValue("--seed"),
        Largest = Options.WithValue("--largest"),
        Output = Options.WithValue("--output"),
        Secret = Options.WithValue("--secret");

    public static Command Command => new(Run, Options, Help);

    private static int Run(Arguments arguments, Streams streams) =>
        arguments.Value(Secret) is { } folder ? WriteSecretData(folder, arguments) : WriteInput(arguments, streams);

    private static int WriteSecretData(string folder, Arguments arguments)
    {
        if (folder is "" or ['-', ..]) throw arguments.Misuse("--secret needs a folder's name");
        bool isAlone = arguments is { OptionCount: 1, Others: [] };
        if (!isAlone) throw arguments.Misuse("--secret goes with no other argument");

        // Every file is looked at before the first is written.
        (Target, Case[])[] files = [.. SecretData.Files().Select(
            file => (new Target(Path.Combine(folder, $"{file.Name}.in"), Generator.Kind), file.Cases))];
        foreach ((Target target, Case[] cases) in files) target.Write(output => Generator.Write(output, cases));
        return 0;
    }

    private static int WriteInput(Arguments arguments, Streams streams)
    {
        int cases = (int)arguments.Number(Cases, Statement.Cases, 0, Limits.Cases);
        int judges = (int)arguments.Number(Judges, Statement.Judges, 1, Limits.Judges);
        int participants = (int)arguments.Number(Participants, Statement.Participants, 1, Limits.Participants);
        int largest = (int)arguments.Number(Largest, Statement.Value, 1, Limits.Value);
        var dice = new Dice(arguments.Number(Seed, 1, long.MinValue, long.MaxValue));
        int capped = Math.Min(largest, Statement.Value);
        var shapes = new Shapes(dice, participants, capped);
        string family = arguments.Choice(FamilyName, [.. shapes.Families.Keys, Mixed.Name]) ?? "uniform";
        string? pattern = arguments.Choice(Scores, [.. shapes.Scores.Keys]);
        string path = arguments.FileToWrite(Output) ?? "-";
        arguments.ExpectNoFiles();
        if (largest > capped)
        {
            streams.Say($"warning: --largest {largest} is capped at the statement's limit of {Statement.Value}");
        }
        Func<int, Case> draw = family == Mixed.Name
            ? new Mixed(dice, judges, participants, capped, pattern).Draw
            : shapes.Cases(shapes.Families[family], judges, pattern);
        Target.Write(path, Generator.Kind, streams, output => Generator.Write(output, cases, draw));
        return 0;
    }
}
