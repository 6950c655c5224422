using JudgmentDay.Core;

namespace JudgmentDay.Stressing;

/// <summary>
/// Runs trials of one solution, and keeps account of them. All times are in milliseconds, and only the solution's own
/// time counts.
/// </summary>
internal sealed class Trials(Solution solution, Allowance limits)
{
    private long spent, deadline;
    private string? firstAlarm, firstError;

    /// <summary>Is told what is going on, before each run.</summary>
    public Action<string> Tell { get; set; } = _ => { };

    public long Limit => limits.Milliseconds;

    /// <summary>A run that lasts this long is clearly too slow.</summary>
    public long Patience => 2 * Limit;

    public int Runs { get; private set; }
    public int CasesPassed { get; private set; }
    public long SlowestPass { get; private set; }

    /// <summary>A line that a run wrote on standard error though it passed. A sanitizer's outranks the first.</summary>
    public string? ErrorOfAPass => firstAlarm ?? firstError;

    /// <summary>Sets the deadline so far from now.</summary>
    public void Allow(long milliseconds) => deadline = spent + milliseconds;

    public bool HasTimeFor(long milliseconds) => spent + milliseconds <= deadline;

    /// <summary>Runs the solution on the cases, and stops it after so many milliseconds.</summary>
    public Trial Run(Case[] cases, long patience, string purpose)
    {
        Tell(purpose);
        var trial = Trial.Run(solution, cases, limits, patience);
        Runs++;
        spent += Math.Min(trial.Execution.Milliseconds, patience);
        if (trial.Mistake != Mistake.None) return trial;
        CasesPassed += cases.Length;
        SlowestPass = Math.Max(SlowestPass, trial.Execution.Milliseconds);
        firstAlarm ??= trial.Execution.Alarm;
        firstError ??= trial.Execution.Error.FirstOrDefault();
        return trial;
    }
}
