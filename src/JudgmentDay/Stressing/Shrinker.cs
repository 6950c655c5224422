using JudgmentDay.Core;

namespace JudgmentDay.Stressing;

/// <summary>
/// Makes a failing input smaller, by edits that keep it within the statement. An edit stays if the input still fails.
/// Each edit drops something or lowers a number, so the work ends.
/// </summary>
internal sealed class Shrinker(Case[] cases, Func<Case[], bool> stillFails, Func<bool> mayGoOn)
{
    // The hash of each input that has been tried. Two that collide cost only a missed edit.
    private readonly HashSet<long> tried = [Hash(cases)];

    /// <summary>Smaller numbers often let more be dropped, so the steps repeat until none changes anything.</summary>
    public void Shrink()
    {
        Case[] before = [];
        while (before != cases && mayGoOn())
        {
            before = cases;
            DropStretches(() => cases.Length, (from, to) => Try([.. cases[..from], .. cases[to..]]));
            for (int k = 0; k < cases.Length; k++) ShrinkCase(k);
            if (before != cases) continue;
            for (int k = 0; k < cases.Length; k++) LowerEachNumber(k);
        }
    }

    /// <summary>Takes a smaller input in place of the present one if it still fails, and returns whether so.</summary>
    public bool Try(Case[] candidate)
    {
        if (!mayGoOn() || !tried.Add(Hash(candidate)) || !stillFails(candidate)) return false;
        cases = candidate;
        return true;
    }

    private static long Hash(Case[] input) =>
        Trial.TextOf(input).Aggregate(0L, (hash, symbol) => unchecked(hash * 1_000_003 + symbol));

    /// <summary>Ways to lower a list of numbers, the boldest first. Ranks turn 70 500 70 9 into 2 3 2 1.</summary>
    private static int[][] Lowered(int[] numbers)
    {
        int[] distinct = [.. numbers.Distinct().Order()];
        return
        [
            Array.ConvertAll(numbers, _ => 1),
            Array.ConvertAll(numbers, number => Array.IndexOf(distinct, number) + 1),
            Array.ConvertAll(numbers, number => (number + 9) / 10),
            Array.ConvertAll(numbers, number => (number + 1) / 2),
            Array.ConvertAll(numbers, number => Math.Max(1, number * 3 / 4)),
        ];
    }

    private void ShrinkCase(int k)
    {
        DropStretches(() => cases[k].Judges.Length, (from, to) => Try(k, Edits.WithoutJudges(cases[k], from, to)));
        DropStretches(
            () => cases[k].Scores.Length, (from, to) => Try(k, Edits.WithoutParticipants(cases[k], from, to)));
        int participants = cases[k].Scores.Length;
        LowerTogether(k, ..participants);
        LowerTogether(k, participants..);
    }

    /// <summary>
    /// Tries to drop each half of some items, then each quarter, and so on, but never all that are left.
    /// </summary>
    private void DropStretches(Func<int> count, Func<int, int, bool> tryWithout)
    {
        int length = count();
        while (length > 1)
        {
            length = (length + 1) / 2;
            for (int to = count(); to > 0 && mayGoOn(); to = Math.Min(to - length, count()))
            {
                int from = Math.Max(0, to - length);
                if (to - from < count()) tryWithout(from, to);
            }
        }
    }

    private void LowerEachNumber(int k)
    {
        for (int i = 0; i < Edits.NumbersOf(cases[k]).Length; i++) LowerTogether(k, i..(i + 1));
    }

    /// <summary>Lowers a stretch of a case's numbers, for as long as any way of doing so still fails.</summary>
    private void LowerTogether(int k, Range stretch)
    {
        bool isLower = true;
        while (isLower && mayGoOn())
        {
            int[] numbers = Edits.NumbersOf(cases[k]);
            isLower = Array.Exists(Lowered(numbers[stretch]), lower =>
            {
                lower.CopyTo(numbers.AsSpan(stretch));
                return Try(k, Edits.WithNumbers(cases[k], numbers));
            });
        }
    }

    private bool Try(int k, Case edited) => Try([.. cases[..k], edited, .. cases[(k + 1)..]]);
}
