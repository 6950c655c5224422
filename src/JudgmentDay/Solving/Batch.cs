using System;
using System.Collections.Generic;
using JudgmentDay.Core;
using JudgmentDay.Reports;

namespace JudgmentDay.Solving;

/// <summary>A thread's solver, with the answers to its latest cases, which go out in one write.</summary>
internal sealed class Batch(Report report)
{
    private readonly Solver solver = new();

    public Writer Text { get; } = new();

    /// <summary>A message for each case that has no solution.</summary>
    public List<string> Infeasible { get; } = [];

    /// <summary>What stopped the work. Text still holds the whole answers before it.</summary>
    public Exception? Fault { get; set; }

    public int LastSolved { get; private set; }

    public void Solve(Case[] cases)
    {
        Infeasible.Clear();
        int whole = 0;
        try
        {
            foreach (Case show in cases)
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
    }
}
