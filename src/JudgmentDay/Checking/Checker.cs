using JudgmentDay.Core;
using JudgmentDay.Input;
using JudgmentDay.Reports;
using JudgmentDay.Shell;

namespace JudgmentDay.Checking;

/// <summary>Accepts every cheapest answer, by solving and proving each case itself.</summary>
internal static class Checker
{
    /// <summary>A mistake in the jury's files outranks the contestant's, so all are read to their end.</summary>
    public static Verdict Check(string inputPath, string outputPath, string? answerPath, bool anyCase, Streams streams)
    {
        try
        {
            if (((ReadOnlySpan<string?>)[inputPath, outputPath, answerPath]).Count("-") > 1)
            {
                throw new Failure("only one file can be standard input");
            }
            using var inputSource = new Source(inputPath, streams);
            using Source? answer = answerPath is null ? null : new Source(answerPath, streams);
            using Source? output = OpenOutput(outputPath, streams, out Verdict? missing);
            Marker? contestant = output is null ? null : new Marker(output, anyCase);
            Marker? jury = answer is not null && new Marker(answer, anyCase) is { IsEmpty: false } given ? given : null;

            var input = new InputFile(inputSource);
            Mark(CasesOf(input), jury, contestant);
            if (jury?.Rejection is { } wrong) throw new Failure($"the jury's answer is wrong: {wrong.Message}");
            return missing ?? contestant?.Rejection
                ?? new Verdict(Outcome.Accepted, Wording.Counted(input.Cases, "case"));
        }
        catch (Exception thrown)
        {
            return new Verdict(Outcome.Fail, Failure.Describe(thrown));
        }
    }

    /// <summary>Has each marker mark its whole output against the cases. A null stands for no output.</summary>
    public static void Mark(IEnumerable<Case> cases, params Marker?[] markers)
    {
        var solver = new Solver();
        foreach (Case testCase in cases)
        {
            Answer best = solver.Solve(testCase, withPotentials: true);
            Int128? leastCost = best.Uncovered > 0 ? null : new Proof(best).Cost;
            foreach (Marker? marker in markers) marker?.Mark(testCase, leastCost);
        }
        foreach (Marker? marker in markers) marker?.MarkEnd();
    }

    private static IEnumerable<Case> CasesOf(InputFile input)
    {
        while (input.Next() is [_, ..] cases)
        {
            foreach (InputCase ready in cases) yield return ready.Case;
        }
    }

    private static Source? OpenOutput(string path, Streams streams, out Verdict? missing)
    {
        missing = null;
        try
        {
            return new Source(path, streams);
        }
        catch (Failure failure)
        {
            missing = new Verdict(Outcome.WrongFormat, failure.Message);
            return null;
        }
    }
}
