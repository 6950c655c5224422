using JudgmentDay.Checking;
using JudgmentDay.Core;
using JudgmentDay.Generating;
using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

internal enum Mistake { None, WrongAnswer, WrongFormat, Crash, TooSlow, TooMuchMemory }

/// <summary>One run of a solution, and the verdict that an online judge would give it.</summary>
internal sealed record Trial(Case[] Cases, byte[] Input, Execution Execution, Mistake Mistake, string Reason)
{
    /// <summary>It had to be stopped for its time or its memory, as an endless loop does.</summary>
    public bool IsRunaway => Execution.Ending is Ending.OutOfTime or Ending.OutOfMemory;

    /// <param name="limits">A run that uses more fails.</param>
    /// <param name="patience">A run is stopped after so many milliseconds, and is then too slow too.</param>
    public static Trial Run(Solution solution, Case[] cases, Allowance limits, long patience)
    {
        Case[] numbered = [.. cases.Select((testCase, k) => new Case(k + 1, testCase.Scores, testCase.Judges))];
        byte[] input = TextOf(cases);
        Execution execution = solution(input, limits with { Milliseconds = patience });
        (Mistake mistake, string reason) = execution switch
        {
            { Ending: Ending.TooMuchOutput } =>
                (Mistake.WrongFormat, $"it printed over {Allowance.OutputMegabytes} MB"),
            { Ending: Ending.OutOfMemory } => (Mistake.TooMuchMemory, $"it held over {limits.Megabytes} MB"),
            { Ending: Ending.OutOfTime } => TooSlow("it was stopped after", patience, limits),
            { Milliseconds: long time } when time > limits.Milliseconds => TooSlow("it took", time, limits),
            { Crash: { } crash } => (Mistake.Crash, $"it ended with {crash}"),
            _ => Mark(numbered, execution.Output),
        };
        return new(numbered, input, execution, mistake, reason);
    }

    public static byte[] TextOf(Case[] cases)
    {
        using var text = new MemoryStream();
        Generator.Write(text, cases);
        return text.ToArray();
    }

    public bool FailsLike(Trial other) => Mistake == other.Mistake && Execution.Crash == other.Execution.Crash;

    private static (Mistake, string) TooSlow(string how, long milliseconds, Allowance limits) => (
        Mistake.TooSlow, $"{how} {Wording.Seconds(milliseconds)}; the limit is {Wording.Seconds(limits.Milliseconds)}");

    private static (Mistake, string) Mark(Case[] cases, byte[] printed)
    {
        using var output = new Source("the output", printed);
        var marker = new Marker(output, anyCase: false);
        Checker.Mark(cases.TakeWhile(_ => marker.Rejection is null), marker);
        if (marker.Rejection is not { } verdict) return (Mistake.None, "");
        return (verdict.Outcome == Outcome.WrongAnswer ? Mistake.WrongAnswer : Mistake.WrongFormat, verdict.Message);
    }
}
