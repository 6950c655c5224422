using System;
using System.IO;
using JudgmentDay.Commands;
using JudgmentDay.Core;
using JudgmentDay.Input;
using JudgmentDay.Reports;
using JudgmentDay.Shell;

namespace JudgmentDay.Checking;

/// <summary>Accepts every cheapest answer, in testlib's convention or in Kattis's.</summary>
internal static class CheckCommand
{
    public static int Run(Arguments arguments, Streams streams)
    {
        if (arguments.Flag("--kattis"))
        {
            string[] paths = arguments.Files(3, "INPUT", "ANSWER", "FEEDBACK_DIR");
            Verdict kattis = Check(paths[0], "-", paths[1], streams);
            Save(Path.Combine(paths[2], "judgemessage.txt"), kattis);
            if (kattis.Outcome == Outcome.Fail) throw new Failure(kattis.Message);
            return Verdict.KattisCode(kattis.Outcome == Outcome.Accepted);
        }

        string[] files = arguments.Files(2, "INPUT", "OUTPUT", "ANSWER", "REPORT");
        Verdict verdict = Check(files[0], files[1], files.Length > 2 ? files[2] : null, streams);
        if (files.Length > 3) Save(files[3], verdict);
        else streams.WriteError($"{verdict.Prefix} {verdict.Message}\n");
        return (int)verdict.Outcome;
    }

    /// <summary>A fault in the jury's files outranks the contestant's, so all files are read to their end.</summary>
    private static Verdict Check(string inputPath, string outputPath, string? answerPath, Streams streams)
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
            Marker? contestant = output is null ? null : new Marker(output);
            Marker? jury = answer is not null && new Marker(answer) is { IsEmpty: false } given ? given : null;

            var input = new InputFile(inputSource);
            var solver = new Solver();
            while (input.Next() is { } show)
            {
                Answer best = solver.Solve(show, withPotentials: true);
                Int128? leastCost = best.Uncovered > 0 ? null : new Proof(best).Cost;
                jury?.Mark(show, leastCost);
                contestant?.Mark(show, leastCost);
            }
            jury?.MarkEnd();
            contestant?.MarkEnd();
            if (jury?.Fault is { } fault) throw new Failure($"the jury's answer is wrong: {fault.Message}");
            return missing ?? contestant?.Fault ?? new Verdict(Outcome.Accepted, Failure.Counted(input.Cases, "case"));
        }
        catch (Exception fault)
        {
            return new Verdict(Outcome.Fail, Failure.Describe(fault));
        }
    }

    private static Source? OpenOutput(string path, Streams streams, out Verdict? missing)
    {
        missing = null;
        try
        {
            return new Source(path, streams);
        }
        catch (Failure fault)
        {
            missing = new Verdict(Outcome.WrongFormat, fault.Message);
            return null;
        }
    }

    private static void Save(string path, Verdict verdict)
    {
        try
        {
            File.WriteAllText(path, $"{verdict.Message}\n");
        }
        catch (Exception cause) when (Failure.IsAboutFile(cause))
        {
            throw Failure.OfFile("write", path, cause);
        }
    }
}
