using JudgmentDay.Core;

namespace JudgmentDay.Generating;

/// <summary>
/// The family whose cases differ. Each case draws its own sizes, and the spans of its scores, generosities and lengths.
/// One rule gives every number: it lies at or next to an end of its span, or anywhere, and each case draws how often.
/// </summary>
/// <param name="pattern">The name of a pattern in Shapes.Scores, to take the place of drawn scores; or null.</param>
internal sealed class Mixed(Dice dice, int mostJudges, int mostParticipants, int largest, string? pattern)
{
    public const string Name = "mixed";

    // How many quarters of this case's numbers lie at or next to an end. At 4, several limits often meet in one case.
    private int quartersNearEnds;

    public Case Draw(int number)
    {
        quartersNearEnds = dice.Roll(0, 4);
        var judges = new Judge[Pick(1, mostJudges)];
        int[] scores = new int[Pick(1, mostParticipants)];
        Func<int> anyScore = PickSpan(largest);
        Func<int, int>? patterned = pattern is null ? null : new Shapes(dice, scores.Length, largest).Scores[pattern];
        for (int i = 0; i < scores.Length; i++) scores[i] = patterned is null ? anyScore() : patterned(i);
        DrawJudges(judges, scores.Length);
        return new Case(number, scores, judges);
    }

    /// <summary>The first judges cover the row end to end, so the case is solvable. The rest lie anywhere.</summary>
    private void DrawJudges(Judge[] judges, int participants)
    {
        Func<int> generosity = PickSpan(largest), anyLength = PickSpan(participants);
        int covered = 0;
        for (int j = 0; j < judges.Length; j++)
        {
            // A judge takes at least an even share of what is still uncovered, so the last one reaches the end.
            int uncovered = participants - covered, judgesLeft = judges.Length - j;
            int length = Math.Max(anyLength(), (uncovered + judgesLeft - 1) / judgesLeft);
            int start = uncovered > 0 ? Math.Min(covered, participants - length) : Pick(0, participants - length);
            judges[j] = new Judge { Start = start, End = start + length, Generosity = generosity() };
            covered = Math.Max(covered, start + length);
        }
        dice.Shuffle(judges);
    }

    /// <summary>Picks two numbers from 1..limit, and returns a function that picks numbers between those two.</summary>
    private Func<int> PickSpan(int limit)
    {
        int one = Pick(1, limit), other = Pick(1, limit);
        return () => Pick(Math.Min(one, other), Math.Max(one, other));
    }

    private int Pick(int least, int most)
    {
        if (dice.Roll(1, 4) > quartersNearEnds) return dice.Roll(least, most);
        int inset = dice.Roll(1, 3) == 1 && least < most ? 1 : 0;
        return dice.Roll(0, 1) == 0 ? least + inset : most - inset;
    }
}
