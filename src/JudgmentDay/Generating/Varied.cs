using JudgmentDay.Core;
using JudgmentDay.Input;

namespace JudgmentDay.Generating;

/// <summary>Random files whose cases are of every family, for testing a solution.</summary>
internal static class Varied
{
    /// <summary>The smallest input, and then files that grow to the statement's limits.</summary>
    public static IEnumerable<Case[]> Growing(long seed)
    {
        yield return Extremes.Smallest();
        var dice = new Dice(seed);
        foreach (int size in (int[])[2, 3, 4, 6, 8, 12, 20, 40, Statement.Participants])
        {
            foreach (int largest in (int[])[4, 30, Statement.Value]) yield return File(dice, size, largest);
        }
    }

    /// <summary>
    /// A file of cases with up to so many judges and participants. Every other one is of the mixed family, and the
    /// rest are of any named family, with any pattern of scores.
    /// </summary>
    public static Case[] File(Dice dice, int size, int largest)
    {
        var mixed = new Mixed(dice, size, size, largest, pattern: null);
        return Generator.FullFile(number =>
        {
            if (number % 2 == 1) return mixed.Draw(number);
            var shapes = new Shapes(dice, dice.Roll(1, size), largest);
            Family family = dice.Pick([.. shapes.Families.Values]);
            return shapes.Cases(family, size, dice.Pick([.. shapes.Scores.Keys]))(number);
        });
    }
}
