using JudgmentDay.Checking;
using JudgmentDay.Shell;

namespace JudgmentDay.Commands;

internal static class CheckCommand
{
    private const string Help = """
        Usage: judgment-day check INPUT OUTPUT [ANSWER [REPORT [-appes]]]
               judgment-day check --kattis INPUT ANSWER FEEDBACK_DIR [WORD...] < OUTPUT

        Accepts OUTPUT if it is any cheapest answer to INPUT. It proves the least cost
        itself; the jury's ANSWER, unless absent or empty, must be cheapest too.
        One of the three may be - for standard input.

        Exits as testlib does: 0 accepted, 1 wrong answer, 2 wrong format, 3 an error
        in INPUT, ANSWER or the call. The reason goes to standard error, or into REPORT,
        as XML with -appes; an error's reason goes to both. REPORT is replaced only
        if it is empty or is an earlier report: such XML, or one line that has a letter
        and is no answer. An empty word for it means none.
        --testset X and --group X are ignored.

        With --kattis: 42 accepted, 43 rejected, 3 an error; the reason goes into
        FEEDBACK_DIR/judgemessage.txt. Letter case is free unless a WORD is
        case_sensitive. Other WORDs are ignored, and spacing is always free. A package's
        script should pass -- before INPUT, so that no WORD is taken for an option.

        Example:
          judgment-day check input.txt output.txt

        """;

    private static readonly OptionSet Options = new OptionSet().Ignoring("--testset", "--group");

    private static readonly Option
        Kattis = Options.Flag("--kattis"),
        Xml = Options.Flag("-appes"),
        CapitalXml = Options.Flag("-APPES");

    public static Command Command => new(Run, Options, Help, (int)Outcome.Fail, "FAIL ");

    private static int Run(Arguments arguments, Streams streams) =>
        arguments.Has(Kattis) ? RunForKattis(arguments, streams) : RunForTestlib(arguments, streams);

    private static int RunForKattis(Arguments arguments, Streams streams)
    {
        bool anyCase = !arguments.Others.Skip(3).Contains("case_sensitive");
        string[] paths = arguments.Files(["INPUT", "ANSWER", "FEEDBACK_DIR"], required: 3, ignoresRest: true);
        var feedback = new Target(Path.Combine(paths[2], "judgemessage.txt"), kind: null);
        Verdict verdict = Checker.Check(paths[0], "-", paths[1], anyCase, streams);
        Save(feedback, verdict.Message);
        if (verdict.Outcome == Outcome.Fail) throw new Failure(verdict.Message);
        return Verdict.KattisCode(verdict.Outcome == Outcome.Accepted);
    }

    private static int RunForTestlib(Arguments arguments, Streams streams)
    {
        bool xml = arguments.Has(Xml) || arguments.Has(CapitalXml);
        string[] files = arguments.Files(["INPUT", "OUTPUT", "ANSWER", "REPORT"], required: xml ? 4 : 2);
        Target? report = files is [_, _, _, not ""] ? new(files[3], Verdict.Kind, read: files[..3]) : null;
        Verdict verdict = Checker.Check(files[0], files[1], files.ElementAtOrDefault(2), anyCase: false, streams);
        if (report is null || verdict.Outcome == Outcome.Fail)
        {
            streams.WriteError($"{verdict.Prefix} {verdict.Message}\n");
        }
        if (report is not null) Save(report, xml ? verdict.Xml : verdict.Message);
        return (int)verdict.Outcome;
    }

    private static void Save(Target file, string line) => file.Write(output => output.WriteText($"{line}\n"));
}
