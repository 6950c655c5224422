using JudgmentDay.Core;
using JudgmentDay.Input;

namespace JudgmentDay.Generating;

/// <summary>Cases that are made on purpose, each for a mistake that random cases seldom show.</summary>
internal static class Extremes
{
    private const int Top = Statement.Value;

    public static Case[] Smallest() => [Make([1], [Covering(1, 1, 1)])];

    /// <summary>One count is 1 and the other is 100, so neither can stand in for the other.</summary>
    public static Case[] OneJudgeOrOneParticipant() =>
    [
        Make(ByTurns(100, 1, Top), [Covering(1, 100, Top)]),
        Make([Top], Each(100, j => Covering(1, 1, j == 50 ? Top - 1 : Top))),
    ];

    /// <summary>Whatever a case leaves in an array lies just past the end of the next.</summary>
    public static Case[] ShrinkingCases() => Array.ConvertAll(
        Each(100, k => 101 - k), size => Make(Each(size, _ => size), Each(size, j => Covering(j, j, size))));

    /// <summary>
    /// The one path passes every node and costs 10^8. Each case costs 10^14, and no output is longer.
    /// </summary>
    public static Case[] LongestPathAndOutput() =>
        Each(200, _ => Make(Each(100, _ => Top), Each(100, j => Covering(j, j, Top))));

    /// <summary>Every node has a supply or a demand, and nearly 5 * 10^7 units flow in all.</summary>
    public static Case[] MostFlowAndArcs() => [Make(ByTurns(100, Top, 1), Each(100, j => Covering(j, j, Top)))];

    /// <summary>Both judges give 10^6, so the participant between them has a surplus of nearly twice that.</summary>
    public static Case[] MostSurplus() => [Make([Top, 1, Top], [Covering(1, 2, 1), Covering(2, 3, 1)])];

    /// <summary>All judges start at one node, and then all end at one.</summary>
    public static Case[] MostArcsAtANode() =>
    [
        Make(ByTurns(100, Top, 1), Each(100, j => Covering(1, j, j))),
        Make(ByTurns(100, 1, Top), Each(100, j => Covering(j, 100, 101 - j))),
    ];

    /// <summary>Pruning must keep one of these judges, and only one may give the points.</summary>
    public static Case[] EqualJudges() => [Make(Each(100, _ => Top), Each(100, _ => Covering(1, 100, 7)))];

    /// <summary>
    /// Paths near 5 * 10^7 differ by 1, which a float cannot tell. The cheaper of two judges is first or last by turns.
    /// </summary>
    public static Case[] NearTies() =>
        [Make(Each(50, _ => Top), Each(100, j => Covering((j + 1) / 2, (j + 1) / 2, j % 4 < 2 ? Top - 1 : Top)))];

    /// <summary>
    /// Short, dear ranges overlap, so that long paths compete and a large distance must be compared exactly. Each case
    /// draws its longest range, how far its generosities lie below the limit, and how far its scores lie from flat.
    /// </summary>
    public static Case[] CompetingPaths(Dice dice) => Each(200, _ =>
    {
        int participants = dice.Roll(50, 100), longest = dice.Roll(2, 3);
        int cheapest = Top - (Top / 2 >> dice.Roll(0, 3) * 6), lowest = Top + 1 - (Top >> dice.Roll(0, 3) * 6);
        int covered = 0;
        Judge[] judges = Each(100, _ =>
        {
            // The first judges cover the row end to end, and the rest lie anywhere.
            int first = covered < participants ? covered + 1 : dice.Roll(1, participants);
            int last = Math.Min(participants, first + dice.Roll(0, longest - 1));
            covered = Math.Max(covered, last);
            return Covering(first, last, dice.Roll(cheapest, Top));
        });
        dice.Shuffle(judges);
        bool isFlat = dice.Roll(0, 1) == 0;
        return Make(Each(participants, _ => isFlat ? lowest : dice.Roll(lowest, Top)), judges);
    });

    /// <summary>Zadeh's networks that keep to the statement, each also from right to left.</summary>
    public static Case[] MostPaths() => [.. Each(8, n => Zadeh(n + 2)).SelectMany(one => new[] { one, Mirrored(one) })];

    /// <summary>
    /// Zadeh's network of 1973, on which successive shortest paths take 2^n + 2^(n-2) - 1 paths, for n from 3 to 28.
    /// It has n sources on the left and n sinks on the right, counted outwards from the middle. From the third on,
    /// each is twice as large as the one before, and its arcs cost twice as much.
    /// </summary>
    public static Case Zadeh(int n)
    {
        int[] doubling = Each(n - 2, k => 5 << (k - 1));
        int[] supplies = [1, 3, .. doubling], demands = [2, 2, .. doubling];
        int[] steps = [.. Enumerable.Reverse(supplies), .. demands.Select(demand => -demand)];
        var judges = new List<Judge>();
        for (int source = 0; source < n; source++)
        {
            for (int sink = 0; sink < n; sink++)
            {
                if (source == sink && source > 0) continue;
                judges.Add(Covering(n - source, n + sink, 1 << Math.Max(source, sink)));
            }
        }
        int score = 0;
        return Make(Each(2 * n - 1, i => score += steps[i - 1]), [.. judges]);
    }

    private static Case Mirrored(Case original)
    {
        int row = original.Scores.Length;
        Judge[] judges = Array.ConvertAll(
            original.Judges, judge => judge with { Start = row - judge.End, End = row - judge.Start });
        return Make(Each(row, i => original.Scores[row - i]), judges);
    }

    private static Case Make(int[] scores, Judge[] judges) => new(0, scores, judges);

    private static Judge Covering(int first, int last, int generosity) =>
        new() { Start = first - 1, End = last, Generosity = generosity };

    /// <summary>Participants 1, 3, 5 and so on get the first score, and the others the second.</summary>
    private static int[] ByTurns(int participants, int odd, int even) =>
        Each(participants, i => i % 2 == 1 ? odd : even);

    /// <summary>An item for each of the numbers 1 to count, made in that order.</summary>
    private static T[] Each<T>(int count, Func<int, T> make)
    {
        var items = new T[count];
        for (int i = 0; i < count; i++) items[i] = make(i + 1);
        return items;
    }
}
