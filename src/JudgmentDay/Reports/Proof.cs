using System;
using System.Diagnostics;
using JudgmentDay.Core;

namespace JudgmentDay.Reports;

/// <summary>An answer's cost and totals, with the prices that show nothing is cheaper. O(J + C).</summary>
internal sealed class Proof
{
    /// <summary>Throws unless the solver's latest answer, which must be feasible, is proved cheapest.</summary>
    public Proof(Case show, Answer answer, Solver solver)
    {
        Cost = CostOf(show, answer.Points);
        Totals = TotalsOf(show, answer.Points);
        long[] priceBefore = RunningPrices(solver, show.Scores.Length + 1);
        Prices = new long[show.Scores.Length];
        Int128 bound = 0;
        bool holds = true;
        for (int i = 0; i < Prices.Length; i++)
        {
            Prices[i] = priceBefore[i + 1] - priceBefore[i];
            bound += (Int128)Prices[i] * show.Scores[i];
            holds &= Prices[i] >= 0 && Totals[i] >= show.Scores[i];
        }
        foreach (Judge judge in show.Judges)
        {
            holds &= priceBefore[judge.End] - priceBefore[judge.Start] <= judge.Generosity;
        }
        if (!holds || bound != Cost) throw new UnreachableException($"the answer to case {show.Number} has no proof");
    }

    public Int128 Cost { get; }
    public long[] Totals { get; }
    public long[] Prices { get; }

    /// <summary>At most 1e7 judges * 2^31 points * 1e9, under 2^85.</summary>
    public static Int128 CostOf(Case show, int[] points)
    {
        Int128 cost = 0;
        for (int j = 0; j < points.Length; j++) cost += (long)points[j] * show.Judges[j].Generosity;
        return cost;
    }

    /// <summary>Each at most 1e7 judges * 2^31 points, under 2^55.</summary>
    public static long[] TotalsOf(Case show, int[] points)
    {
        long[] totals = new long[show.Scores.Length];
        for (int j = 0; j < points.Length; j++)
        {
            totals[show.Judges[j].Start] += points[j];
            if (show.Judges[j].End < totals.Length) totals[show.Judges[j].End] -= points[j];
        }
        for (int i = 1; i < totals.Length; i++) totals[i] += totals[i - 1];
        return totals;
    }

    /// <summary>
    /// Takes the tie-breaking out of the potentials: floor((potential - i + offset) / (C + 1)). That can fall only
    /// where the potential stands still, and each such place rules out one of the C + 1 offsets, so one is left.
    /// </summary>
    private static long[] RunningPrices(Solver solver, int scale)
    {
        bool[] ruledOut = new bool[scale];
        for (int i = 0; i + 1 < scale; i++)
        {
            long potential = solver.Potential(i);
            if (solver.Potential(i + 1) == potential) ruledOut[(i + scale - potential % scale) % scale] = true;
        }
        // One more scale keeps every dividend positive, and changes no difference.
        int offset = Array.IndexOf(ruledOut, false) + scale;
        long[] running = new long[scale];
        for (int i = 0; i < scale; i++) running[i] = (solver.Potential(i) - i + offset) / scale;
        return running;
    }
}
