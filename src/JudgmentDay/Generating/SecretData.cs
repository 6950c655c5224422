using JudgmentDay.Core;
using JudgmentDay.Input;

namespace JudgmentDay.Generating;

/// <summary>The problem package's secret data. `generate --secret` writes it, and `stress` ends with it.</summary>
internal static class SecretData
{
    private const int Seed = 1;

    /// <summary>
    /// Each file's name and cases. The small files come first, since a mistake is easier to see there.
    /// </summary>
    public static IEnumerable<(string Name, Case[] Cases)> Files()
    {
        yield return ("smallest", Extremes.Smallest());
        yield return ("most-surplus", Extremes.MostSurplus());
        yield return ("one-judge-or-one-participant", Extremes.OneJudgeOrOneParticipant());
        yield return ("equal-judges", Extremes.EqualJudges());
        yield return ("near-ties", Extremes.NearTies());
        yield return ("most-arcs-at-a-node", Extremes.MostArcsAtANode());
        yield return ("most-flow-and-arcs", Extremes.MostFlowAndArcs());
        yield return ("most-paths", Extremes.MostPaths());
        yield return ("small-cases", Varied.File(new Dice(Seed), size: 8, largest: 30));
        yield return ("small-values", Varied.File(new Dice(Seed), size: 30, largest: 4));
        yield return ("shrinking-cases", Extremes.ShrinkingCases());
        yield return ("longest-path-and-output", Extremes.LongestPathAndOutput());
        yield return ("competing-paths", Extremes.CompetingPaths(new Dice(Seed)));

        // These are what `generate --family NAME` writes.
        var mixed = new Mixed(new Dice(Seed), Statement.Judges, Statement.Participants, Statement.Value, pattern: null);
        yield return (Mixed.Name, Generator.FullFile(mixed.Draw));
        foreach (string family in FullShapes().Families.Keys)
        {
            Shapes shapes = FullShapes();
            Func<int, Case> draw = shapes.Cases(shapes.Families[family], Statement.Judges, pattern: null);
            yield return (family, Generator.FullFile(draw));
        }
    }

    private static Shapes FullShapes() => new(new Dice(Seed), Statement.Participants, Statement.Value);
}
