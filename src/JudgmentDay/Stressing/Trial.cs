using JudgmentDay.Checking;
using JudgmentDay.Core;
using JudgmentDay.Generating;
using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

internal enum Mistake { None, WrongAnswer, WrongFormat, Crash, TooSlow, TooMuchMemory }

/// <summary>One run of a solution, and the verdict that a judge would give it.</summary>
internal sealed class Trial
{
    /// <param name="limits">A run that uses more fails.</param>
    /// <param name="patience">A run is stopped after so many milliseconds, and is then too slow too.</param>
    public Trial(Solution solution, Case[] cases, Allowance limits, long patience)
    {
        Cases = new Case[cases.Length];
        for (int k = 0; k < cases.Length; k++) Cases[k] = new Case(k + 1, cases[k].Scores, cases[k].Judges);
        Input = TextOf(cases);
        Execution = solution(Input, limits with { Milliseconds = patience });
        (Mistake, Reason) = Execution switch
        {
            { Ending: Ending.TooMuchOutput } =>
                (Mistake.WrongFormat, $"it printed over {Allowance.OutputMegabytes} MB"),
            { Ending: Ending.OutOfMemory } => (Mistake.TooMuchMemory, $"it held over {limits.Megabytes} MB"),
            { Ending: Ending.OutOfTime } => TooSlow("it was stopped after", patience, limits),
            { Milliseconds: long time } when time > limits.Milliseconds => TooSlow("it took", time, limits),
            { Crash: { } crash } => (Mistake.Crash, $"it ended with {crash}"),
            _ => MarkOutput(),
        };
    }

    public Case[] Cases { get; }
    public byte[] Input { get; }
    public Execution Execution { get; }
    public Mistake Mistake { get; }
    public string Reason { get; }

    /// <summary>It had to be stopped for its time or its memory, as an endless loop does.</summary>
    public bool IsRunaway => Execution.Ending is Ending.OutOfTime or Ending.OutOfMemory;

    public static byte[] TextOf(Case[] cases)
    {
        using var text = new MemoryStream();
        Generator.Write(text, cases);
        return text.ToArray();
    }

    public bool FailsLike(Trial other) => Mistake == other.Mistake && Execution.Crash == other.Execution.Crash;

    private static (Mistake, string) TooSlow(string how, long milliseconds, Allowance limits) => (
        Mistake.TooSlow, $"{how} {Wording.Seconds(milliseconds)}; the limit is {Wording.Seconds(limits.Milliseconds)}");

    private (Mistake, string) MarkOutput()
    {
        using var output = new Source("the output", Execution.Output);
        var marker = new Marker(output, anyCase: false);
        Checker.Mark(Cases.TakeWhile(_ => marker.Rejection is null), marker);
        if (marker.Rejection is not { } verdict) return (Mistake.None, "");
        return (verdict.Outcome == Outcome.WrongAnswer ? Mistake.WrongAnswer : Mistake.WrongFormat, verdict.Message);
    }
}
