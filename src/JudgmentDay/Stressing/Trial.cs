using System.IO;
using JudgmentDay.Checking;
using JudgmentDay.Core;
using JudgmentDay.Generating;
using JudgmentDay.Reports;
using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

internal enum Mistake { None, WrongAnswer, WrongFormat, Crash, TooSlow }

/// <summary>One run of a solution, and the verdict that a judge would give it.</summary>
internal sealed class Trial
{
    /// <param name="limit">A run that takes more milliseconds is too slow.</param>
    /// <param name="patience">A run is stopped after so many milliseconds, and is then too slow too.</param>
    public Trial(Solution solution, Case[] cases, long limit, long patience)
    {
        Cases = new Case[cases.Length];
        for (int k = 0; k < cases.Length; k++) Cases[k] = new Case(k + 1, cases[k].Scores, cases[k].Judges);
        Input = TextOf(cases);
        Run = solution(Input, patience);
        (Mistake, Reason) = Run switch
        {
            { Ending: Ending.TooMuchOutput } =>
                (Mistake.WrongFormat, $"it printed over {Runner.MostOutputMegabytes} MB"),
            { Ending: Ending.OutOfTime } => TooSlow("it was stopped after", patience, limit),
            _ when Run.Milliseconds > limit => TooSlow("it took", Run.Milliseconds, limit),
            { Crash: { } crash } => (Mistake.Crash, $"it ended with {crash}"),
            _ => MarkOutput(),
        };
    }

    public Case[] Cases { get; }
    public byte[] Input { get; }
    public Run Run { get; }
    public Mistake Mistake { get; }
    public string Reason { get; }

    /// <summary>It passed the limit but did finish, so on another day it might pass.</summary>
    public bool IsBarelyTooSlow => Mistake == Mistake.TooSlow && Run.Ending == Ending.Exited;

    public static byte[] TextOf(Case[] cases)
    {
        using var text = new MemoryStream();
        Generator.Write(text, cases);
        return text.ToArray();
    }

    public bool FailsLike(Trial other) => Mistake == other.Mistake && Run.Crash == other.Run.Crash;

    private static (Mistake, string) TooSlow(string how, long milliseconds, long limit) =>
        (Mistake.TooSlow, $"{how} {Wording.Seconds(milliseconds)}; the limit is {Wording.Seconds(limit)}");

    private (Mistake, string) MarkOutput()
    {
        using var output = new Source("the output", Run.Output);
        var marker = new Marker(output, anyCase: false);
        var solver = new Solver();
        for (int k = 0; k < Cases.Length && marker.Rejection is null; k++)
        {
            marker.Mark(Cases[k], new Proof(solver.Solve(Cases[k], withPotentials: true)).Cost);
        }
        marker.MarkEnd();
        if (marker.Rejection is not { } verdict) return (Mistake.None, "");
        return (verdict.Outcome == Outcome.WrongAnswer ? Mistake.WrongAnswer : Mistake.WrongFormat, verdict.Message);
    }
}
