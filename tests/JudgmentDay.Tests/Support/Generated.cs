using JudgmentDay.Generating;

namespace JudgmentDay.Tests;

/// <summary>The generator's own lists, so that a new family or pattern is tested at once.</summary>
internal static class Generated
{
    private static readonly Shapes Any = new(new Dice(0), participants: 1, largest: 1);

    /// <summary>Those whose cases have one size, which is all but the mixed family.</summary>
    public static readonly string[] Families = [.. Any.Families.Keys];

    public static readonly string[] ScorePatterns = [.. Any.Scores.Keys];
}
