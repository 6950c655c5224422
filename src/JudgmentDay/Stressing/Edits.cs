using JudgmentDay.Core;

namespace JudgmentDay.Stressing;

/// <summary>
/// Edited copies of a case. In each, every judge still has a participant, and every participant a judge.
/// </summary>
internal static class Edits
{
    /// <summary>Drops the judges from..to - 1, and the participants whom only they covered.</summary>
    public static Case WithoutJudges(Case original, int from, int to)
    {
        Judge[] judges = [.. original.Judges[..from], .. original.Judges[to..]];
        return Keeping(original.Scores, judges, i => Array.Exists(judges, judge => judge.Start <= i && i < judge.End));
    }

    /// <summary>Drops the participants from..to - 1, and the judges who covered only them.</summary>
    public static Case WithoutParticipants(Case original, int from, int to) =>
        Keeping(original.Scores, original.Judges, i => i < from || i >= to);

    /// <summary>The scores, and then each judge's generosity.</summary>
    public static int[] NumbersOf(Case original) =>
        [.. original.Scores, .. Array.ConvertAll(original.Judges, judge => judge.Generosity)];

    public static Case WithNumbers(Case original, int[] numbers)
    {
        int participants = original.Scores.Length;
        Judge[] judges = [.. original.Judges];
        for (int j = 0; j < judges.Length; j++) judges[j].Generosity = numbers[participants + j];
        return new Case(0, numbers[..participants], judges);
    }

    private static Case Keeping(int[] scores, Judge[] judges, Func<int, bool> keepsParticipant)
    {
        var keptScores = new List<int>();
        int[] keptBefore = new int[scores.Length + 1];
        for (int i = 0; i < scores.Length; i++)
        {
            if (keepsParticipant(i)) keptScores.Add(scores[i]);
            keptBefore[i + 1] = keptScores.Count;
        }
        Judge[] moved = Array.ConvertAll(
            judges, judge => judge with { Start = keptBefore[judge.Start], End = keptBefore[judge.End] });
        return new Case(0, [.. keptScores], Array.FindAll(moved, judge => judge.Start < judge.End));
    }
}
