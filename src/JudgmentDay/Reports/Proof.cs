using System.Diagnostics;
using JudgmentDay.Core;

namespace JudgmentDay.Reports;

/// <summary>An answer's cost and totals, with the prices that show nothing is cheaper. O(J + C).</summary>
internal sealed class Proof
{
    /// <summary>Throws unless the answer, which must be feasible and have its potentials, is proved cheapest.</summary>
    public Proof(Answer answer)
    {
        Case testCase = answer.Case;
        Cost = CostOf(testCase, answer.Points);
        Totals = TotalsOf(testCase, answer.Points);
        long[] priceBefore = RunningPrices(answer.Potentials);
        Prices = new long[testCase.Scores.Length];
        Int128 bound = 0;
        bool holds = true;
        for (int i = 0; i < Prices.Length; i++)
        {
            Prices[i] = priceBefore[i + 1] - priceBefore[i];
            bound += (Int128)Prices[i] * testCase.Scores[i];
            holds &= Prices[i] >= 0 && Totals[i] >= testCase.Scores[i];
        }
        foreach (Judge judge in testCase.Judges)
        {
            holds &= priceBefore[judge.End] - priceBefore[judge.Start] <= judge.Generosity;
        }
        holds &= bound == Cost;
        if (!holds) throw new UnreachableException($"the answer to case {testCase.Number} has no proof");
    }

    public Int128 Cost { get; }
    public long[] Totals { get; }
    public long[] Prices { get; }

    /// <summary>At most 1e7 judges * 2^31 points * 1e9, under 2^85.</summary>
    public static Int128 CostOf(Case testCase, int[] points)
    {
        Int128 cost = 0;
        for (int j = 0; j < points.Length; j++) cost += (long)points[j] * testCase.Judges[j].Generosity;
        return cost;
    }

    /// <summary>Each at most 1e7 judges * 2^31 points, under 2^55.</summary>
    public static long[] TotalsOf(Case testCase, int[] points)
    {
        long[] totals = new long[testCase.Scores.Length];
        for (int j = 0; j < points.Length; j++)
        {
            totals[testCase.Judges[j].Start] += points[j];
            if (testCase.Judges[j].End < totals.Length) totals[testCase.Judges[j].End] -= points[j];
        }
        for (int i = 1; i < totals.Length; i++) totals[i] += totals[i - 1];
        return totals;
    }

    /// <summary>
    /// Returns, for each boundary, the sum of the prices before it, apart from a constant. An arc costs
    /// g * (C + 1) + length, so (potential - boundary) / (C + 1) is such a sum, but one with fractions. Adding the same
    /// offset to each and rounding down makes them whole, and keeps the prices in a judge's range within g.
    /// <para>
    /// For C = 2, the potentials 0 0 17 give 0, -1/3 and 15/3. Rounded down as they are, these are 0 -1 5, and the
    /// first price would be -1. With an offset of 1/3 they are 0 0 5, and the prices are 0 and 5. Each of the C
    /// participants rules out at most one of the C + 1 offsets in this way, so one is always left.
    /// </para>
    /// </summary>
    private static long[] RunningPrices(long[] potentials)
    {
        int scale = potentials.Length;
        bool[] makesNegativePrice = new bool[scale];
        for (int b = 0; b + 1 < scale; b++)
        {
            long offsetToWhole = (scale - Fractional(b) % scale) % scale;
            if (potentials[b + 1] == potentials[b]) makesNegativePrice[offsetToWhole] = true;
        }
        int offset = Array.IndexOf(makesNegativePrice, false);
        long[] running = new long[scale];
        for (int b = 0; b < scale; b++) running[b] = (Fractional(b) + offset) / scale;
        return running;

        // Adding one whole price keeps this positive, and changes no difference between two boundaries.
        long Fractional(int b) => potentials[b] - b + scale;
    }
}
