using System;
using System.Collections.Generic;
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
        yield return ("small-cases", Varied(new Dice(Seed), size: 8, largest: 30));
        yield return ("small-values", Varied(new Dice(Seed), size: 30, largest: 4));
        yield return ("shrinking-cases", Extremes.ShrinkingCases());
        yield return ("longest-path-and-output", Extremes.LongestPathAndOutput());
        yield return ("competing-paths", Extremes.CompetingPaths(new Dice(Seed)));

        // These are what `generate --family NAME` writes.
        var mixed = new Mixed(new Dice(Seed), Statement.Judges, Statement.Participants, Statement.Value, pattern: null);
        yield return (Mixed.Name, FullFile(mixed.Draw));
        foreach (string family in FullShapes().Families.Keys)
        {
            Shapes shapes = FullShapes();
            yield return (family, FullFile(shapes.Cases(shapes.Families[family], Statement.Judges, pattern: null)));
        }
    }

    /// <summary>
    /// A file of cases with up to so many judges and participants. Every other one is of the mixed family, and the
    /// rest are of any named family, with any pattern of scores.
    /// </summary>
    public static Case[] Varied(Dice dice, int size, int largest)
    {
        var mixed = new Mixed(dice, size, size, largest, pattern: null);
        return FullFile(number =>
        {
            if (number % 2 == 1) return mixed.Draw(number);
            var shapes = new Shapes(dice, dice.Roll(1, size), largest);
            Family family = dice.Pick([.. shapes.Families.Values]);
            return shapes.Cases(family, size, dice.Pick([.. shapes.Scores.Keys]))(number);
        });
    }

    private static Shapes FullShapes() => new(new Dice(Seed), Statement.Participants, Statement.Value);

    /// <summary>Each case is copied, since the next draw may fill its arrays again.</summary>
    private static Case[] FullFile(Func<int, Case> draw)
    {
        var cases = new Case[Statement.Cases];
        for (int k = 0; k < cases.Length; k++)
        {
            Case drawn = draw(k + 1);
            cases[k] = new Case(k + 1, [.. drawn.Scores], [.. drawn.Judges]);
        }
        return cases;
    }
}
