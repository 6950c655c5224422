using JudgmentDay.Core;

namespace JudgmentDay.Stressing;

/// <summary>
/// Runs trials of one solution, and keeps account of them. All times are in milliseconds, and only the solution's own
/// time counts.
/// </summary>
internal sealed class Trials(Solution solution, Allowance limits)
{
    private long spent, deadline;

    /// <summary>Is told what is going on, before each run.</summary>
    public Action<string> Tell { get; set; } = _ => { };

    public long Limit => limits.Milliseconds;

    /// <summary>A run that lasts this long is clearly too slow.</summary>
    public long Patience => 2 * Limit;

    public int Runs { get; private set; }
    public int CasesPassed { get; private set; }
    public long SlowestPass { get; private set; }

    /// <summary>The first line that a run wrote on standard error though it passed, or null.</summary>
    public string? FirstErrorOfAPass { get; private set; }

    /// <summary>Sets the deadline so far from now.</summary>
    public void Allow(long milliseconds) => deadline = spent + milliseconds;

    public bool HasTimeFor(long milliseconds) => spent + milliseconds <= deadline;

    /// <summary>Runs the solution on the cases, and stops it after so many milliseconds.</summary>
    public Trial Run(Case[] cases, long patience, string purpose)
    {
        Tell(purpose);
        var trial = new Trial(solution, cases, limits, patience);
        Runs++;

        // A run seems to last longer if Ctrl-Z has suspended this process meanwhile.
        spent += Math.Min(trial.Execution.Milliseconds, patience);
        if (trial.Mistake != Mistake.None) return trial;
        CasesPassed += cases.Length;
        SlowestPass = Math.Max(SlowestPass, trial.Execution.Milliseconds);
        if (trial.Execution.Error is [string line, ..]) FirstErrorOfAPass ??= line;
        return trial;
    }
}
