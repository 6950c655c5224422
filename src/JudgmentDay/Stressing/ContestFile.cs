using JudgmentDay.Core;
using JudgmentDay.Input;
using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

/// <summary>Reads a whole file in any layout, but only if it keeps to the statement's limits and is solvable.</summary>
internal static class ContestFile
{
    /// <summary>Whether there is a file at the path, and it has just these cases.</summary>
    public static bool Holds(string path, Case[] cases, Streams streams)
    {
        try
        {
            return Files.StartOf(path) != "" && Trial.TextOf(Read(path, streams)).SequenceEqual(Trial.TextOf(cases));
        }
        catch (Failure)
        {
            return false;
        }
    }

    /// <summary>A fault in the reading outranks a number past a limit, since it may be the cause of that.</summary>
    public static Case[] Read(string path, Streams streams)
    {
        using var source = new Source(path, streams);
        Failure? breach = null;
        var input = new InputFile(source, watch: CheckLimit);
        var solver = new Solver();
        var cases = new List<Case>();
        while (input.Cases <= Statement.Cases)
        {
            List<InputCase> ready = input.Next();
            if (ready.Count == 0) break;
            foreach ((Case testCase, _) in ready)
            {
                if (breach is not null) continue;
                int uncovered = solver.Solve(testCase, withPotentials: false).Uncovered;
                if (uncovered == 0) cases.Add(testCase);
                else breach = new Failure($"{source.Name}: {Statement.NoSolution(testCase.Number, uncovered)}");
            }
        }
        return breach is null ? [.. cases] : throw breach;

        void CheckLimit(int value, Place at, long line)
        {
            int most = Statement.Most(at.Expected);
            if (breach is not null || at.Expected == Field.Nothing || (value >= 1 && value <= most)) return;
            breach = new Failure(source.At(
                line, $"{Objection.Subject(at)} {value} is outside the statement's limits of 1 to {most}"));
        }
    }
}
