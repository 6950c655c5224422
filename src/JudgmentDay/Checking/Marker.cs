using System.Globalization;
using JudgmentDay.Core;
using JudgmentDay.Reports;
using JudgmentDay.Shell;

namespace JudgmentDay.Checking;

/// <summary>Grades one output, a contestant's or the jury's, case by case, and keeps its first rejection.</summary>
internal sealed class Marker
{
    private readonly Words words;

    public Marker(Source output, bool anyCase)
    {
        words = new Words(output, anyCase);
        words.Advance();
        IsEmpty = words.Current.IsEmpty;
    }

    public bool IsEmpty { get; }
    public Verdict? Rejection { get; private set; }

    /// <summary>The least cost is null for a case that has no solution.</summary>
    public void Mark(Case testCase, Int128? leastCost)
    {
        if (Rejection is null && RejectionOf(testCase, leastCost) is { } verdict)
        {
            Rejection = verdict with { Message = $"case {testCase.Number}: {verdict.Message}" };
        }
    }

    public void MarkEnd() => Rejection ??= words.Current.IsEmpty ? null : Expected("nothing after the last case");

    private static Verdict Wrong(string message) => new(Outcome.WrongAnswer, message);

    private Verdict Expected(string what) => new(Outcome.WrongFormat, $"expected {what}, found {words.Quoted}");

    private bool Take(string word)
    {
        if (!words.Is(word)) return false;
        words.Advance();
        return true;
    }

    private Verdict? RejectionOf(Case testCase, Int128? leastCost)
    {
        string taken = words.Is("Case") ? words.Text : "";
        if (!Take("Case") || !Take($"{testCase.Number}:"))
        {
            return new(Outcome.WrongFormat, $"expected 'Case {testCase.Number}:', found {words.QuoteLabel(taken)}");
        }
        if (Take("infeasible"))
        {
            return leastCost is null ? null : Wrong($"it is not infeasible: the least cost is {leastCost}");
        }

        int[] points = new int[testCase.Judges.Length];
        for (int j = 0; j < points.Length; j++, words.Advance())
        {
            bool negative = words.Current is ['-', ..];
            ReadOnlySpan<char> digits = words.Current[(negative ? 1 : 0)..];
            bool padded = digits is ['0', ..] && words.Current.Length > 1;
            if (digits.IsEmpty || padded || digits.ContainsAnyExceptInRange('0', '9'))
            {
                return Expected($"the points of judge {j + 1}");
            }
            if (negative || !int.TryParse(digits, CultureInfo.InvariantCulture, out points[j]))
            {
                return Wrong($"judge {j + 1} gives {words.Quoted} points, outside 0..{int.MaxValue}");
            }
        }

        long[] totals = Proof.TotalsOf(testCase, points);
        for (int i = 0; i < totals.Length; i++)
        {
            int score = testCase.Scores[i];
            if (totals[i] >= score) continue;
            return Wrong($"participant {i + 1} falls short by {score - totals[i]}: gets {totals[i]}, needs {score}");
        }
        Int128 cost = Proof.CostOf(testCase, points);
        return cost == leastCost ? null : Wrong($"the cost is {cost}, but the least cost is {leastCost}");
    }
}
