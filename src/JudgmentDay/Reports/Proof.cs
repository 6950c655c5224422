using System;
using System.Diagnostics;
using JudgmentDay.Core;

namespace JudgmentDay.Reports;

/// <summary>An answer's cost and totals, with the prices that show nothing is cheaper. O(J + C).</summary>
internal sealed class Proof
{
    /// <summary>Throws unless the answer, which must be feasible and have its potentials, is proved cheapest.</summary>
    public Proof(Answer answer)
    {
        Case show = answer.Case;
        Cost = CostOf(show, answer.Points);
        Totals = TotalsOf(show, answer.Points);
        long[] priceBefore = RunningPrices(answer.Potentials);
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
    /// Takes the tie-breaking out of the potentials. An arc costs g * (C + 1) + length, so potential - gap is in
    /// units of 1 / (C + 1) of a price. Adding any one offset and rounding down keeps each judge's range within g.
    /// But where the potential stands still, potential - gap falls by 1, and one offset would round that into a price
    /// of -1. There are C such steps and C + 1 offsets, so one is safe.
    /// </summary>
    private static long[] RunningPrices(long[] potentials)
    {
        int scale = potentials.Length;
        bool[] makesNegativePrice = new bool[scale];
        for (int gap = 0; gap + 1 < scale; gap++)
        {
            long offsetToWhole = (scale - Fractional(gap) % scale) % scale;
            if (potentials[gap + 1] == potentials[gap]) makesNegativePrice[offsetToWhole] = true;
        }
        int offset = Array.IndexOf(makesNegativePrice, false);
        long[] running = new long[scale];
        for (int gap = 0; gap < scale; gap++) running[gap] = (Fractional(gap) + offset) / scale;
        return running;

        // One whole price more keeps it positive, and changes no difference.
        long Fractional(int gap) => potentials[gap] - gap + scale;
    }
}
