using System;
using System.Collections.Generic;
using JudgmentDay.Core;
using JudgmentDay.Reports;

namespace JudgmentDay.Solving;

/// <summary>Consecutive cases that one thread solves, and whose answers go out in one write.</summary>
internal sealed class Batch(Report report)
{
    public List<Case> Cases { get; } = [];
    public Writer Text { get; } = new();

    /// <summary>A message for each case that has no solution.</summary>
    public List<string> Infeasible { get; } = [];

    /// <summary>What stopped the work. Text still holds the whole answers before it.</summary>
    public Exception? Fault { get; private set; }

    public int LastSolved { get; private set; }

    /// <summary>Set and read by Workers, under its lock.</summary>
    public bool IsSolved { get; set; }

    public void Solve(Solver solver)
    {
        int whole = 0;
        try
        {
            foreach (Case show in Cases)
            {
                Answer answer = solver.Solve(show, report.Proves);
                report.Write(Text, answer);
                if (answer.Uncovered is > 0 and int participant)
                {
                    Infeasible.Add($"case {show.Number}: no judge covers participant {participant}, "
                        + $"whose score is {show.Scores[participant - 1]}");
                }
                (whole, LastSolved) = (Text.Length, show.Number);
            }
        }
        catch (Exception fault)
        {
            (Text.Length, Fault) = (whole, fault);
        }
        Cases.Clear();
    }
}
