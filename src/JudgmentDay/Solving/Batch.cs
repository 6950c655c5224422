using System;
using System.Collections.Generic;
using System.Runtime.ExceptionServices;
using JudgmentDay.Core;
using JudgmentDay.Reports;

namespace JudgmentDay.Solving;

/// <summary>Cases that were read together, and their answers, which go out in one write.</summary>
internal sealed class Batch(Case[] cases, Report report)
{
    /// <summary>For the Workers, under their lock.</summary>
    public bool IsSolved;

    public bool IsOneCase { get; } = cases.Length == 1;
    public Writer Text { get; } = new();

    /// <summary>A message for each case that has no solution.</summary>
    public List<string> Infeasible { get; } = [];

    /// <summary>What stopped the work. Text still holds the whole answers before it.</summary>
    public ExceptionDispatchInfo? Fault { get; private set; }

    public int LastSolved { get; private set; }

    public void Solve(Solver solver)
    {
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
            (Text.Length, Fault) = (whole, ExceptionDispatchInfo.Capture(fault));
        }
        cases = [];
    }
}
