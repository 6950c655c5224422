using JudgmentDay.Core;
using JudgmentDay.Input;
using JudgmentDay.Reports;

namespace JudgmentDay.Solving;

/// <summary>Cases that were read together, and their answers, which go out in one write.</summary>
internal sealed class Batch(List<InputCase> cases, Report report, string fileName)
{
    /// <summary>Only Workers reads and sets this, under its lock.</summary>
    public bool IsSolved;

    public bool IsOneCase { get; } = cases.Count == 1;
    public Writer Text { get; } = new();

    /// <summary>A line for each case that has no solution, in the order of the cases.</summary>
    public List<string> Messages { get; } = [];

    public bool AllFeasible { get; private set; } = true;

    /// <summary>What stopped the work. Text still holds the whole answers before it.</summary>
    public Exception? Thrown { get; private set; }

    public int LastSolved { get; private set; }

    public void Solve(Solver solver)
    {
        int whole = 0;
        try
        {
            foreach ((Case testCase, IReadOnlyList<string?>? names) in cases)
            {
                Answer answer = solver.Solve(testCase, report.Proves);
                report.Write(Text, answer, names);
                if (answer.Uncovered is > 0 and int participant)
                {
                    AllFeasible = false;
                    Messages.Add($"{fileName}: case {testCase.Number}: no judge covers participant {participant}, "
                        + $"whose score is {testCase.Scores[participant - 1]}");
                }
                whole = Text.Length;
                LastSolved = testCase.Number;
            }
        }
        catch (Exception thrown)
        {
            // This allocates nothing, since memory may have run out.
            Text.Length = whole;
            Thrown = thrown;
        }
        cases = [];
    }
}
