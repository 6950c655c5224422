using JudgmentDay.Core;
using JudgmentDay.Generating;
using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

/// <summary>A failure, and in how many of how many runs the solution failed on that input.</summary>
internal sealed record Finding(Trial Trial, int FailedRuns = 1, int Runs = 1);

/// <summary>Finds an input on which a solution fails, shrinks it, and sees whether it fails every time.</summary>
internal sealed class Stress(Trials trials)
{
    private const int MostShrinkingRuns = 1000, RunsOfFinalInput = 8;

    // A run of a tiny input that lasts so many milliseconds is not just a busy machine's.
    private const int ShortestGlance = 250;

    // The smallest failure so far. It is a true verdict at every moment, so it also holds after an interruption.
    private Finding? finding;

    /// <summary>Whether the first run was too slow.</summary>
    public bool HadSlowStart { get; private set; }

    private Trial Smallest => finding!.Trial;

    /// <summary>
    /// It counts from the first failure, and grows with a limit above the default one. Only this bound lets a machine's
    /// speed change the input that is found for a wrong answer.
    /// </summary>
    private long ShrinkingTime => 10 * Math.Max(trials.Limit, Allowance.Default.Milliseconds);

    private long RepeatingTime => ShrinkingTime / 5;

    /// <summary>A run that lasts this long would probably go on for far longer.</summary>
    private long Glance => Math.Min(trials.Patience, Math.Max(ShortestGlance, 3 * trials.SlowestPass));

    /// <summary>Inputs that grow from tiny to the statement's limits, and then the package's data.</summary>
    public static IEnumerable<Case[]> OwnInputs(long seed) =>
        Varied.Growing(seed).Concat(SecretData.Files().Select(file => file.Cases));

    /// <summary>Returns null if the solution passed everything, or if an interruption came first.</summary>
    public Finding? Run(IEnumerable<Case[]> inputs)
    {
        try
        {
            Trial? first = inputs.Select(Try).FirstOrDefault(trial => trial.Mistake != Mistake.None);
            if (first is null) return null;
            finding = new Finding(first);
            trials.Allow(ShrinkingTime);
            if (first.IsRunaway) ShrinkRunaway();
            else if (first.Mistake == Mistake.TooSlow) ShrinkSlowRun();
            else Shrink(trials.Limit, timeToLeave: 0, KeepIfAlike);
            if (first.Mistake != Mistake.TooMuchMemory) Repeat();
            return finding;
        }
        catch (OperationCanceledException)
        {
            return finding;
        }
    }

    /// <summary>
    /// Only the very first run may be slow, as a virus scanner or an empty cache can make it. It is forgiven if two
    /// repeats pass: one alone would pass a solution that hangs on every other run.
    /// </summary>
    private Trial Try(Case[] cases)
    {
        Trial trial = trials.Run(cases, trials.Patience, $"passed {Wording.Counted(trials.CasesPassed, "case")}");
        if (trials.Runs > 1 || trial.Mistake != Mistake.TooSlow) return trial;
        HadSlowStart = true;
        Trial repeat = trials.Run(cases, trials.Limit, "repeating a slow first run");
        if (repeat.Mistake == Mistake.None) repeat = trials.Run(cases, trials.Limit, "repeating a slow first run");
        return repeat.Mistake == Mistake.TooSlow ? trial : repeat;
    }

    private bool KeepIfAlike(Trial trial)
    {
        if (!trial.FailsLike(Smallest)) return false;
        finding = new Finding(trial);
        return true;
    }

    /// <summary>Tries smaller and smaller inputs. The function says whether an edit is to stay.</summary>
    private void Shrink(long patience, long timeToLeave, Func<Trial, bool> keep)
    {
        int lastRun = trials.Runs + MostShrinkingRuns;
        int bytes = Smallest.Input.Length;
        var shrinker = new Shrinker(Smallest.Cases, StillFails, MayGoOn);

        // A solution that has passed nothing may fail whatever it is given.
        if (trials.CasesPassed == 0) shrinker.Try(Extremes.Smallest());
        shrinker.Shrink();

        bool MayGoOn() => trials.Runs < lastRun && trials.HasTimeFor(patience + timeToLeave);

        bool StillFails(Case[] cases)
        {
            Trial trial = trials.Run(cases, patience, $"shrinking a failure of {bytes} bytes");
            if (!keep(trial)) return false;
            bytes = trial.Input.Length;
            return true;
        }
    }

    /// <summary>
    /// An input that is only just too slow may pass when it is tried again. So an edit must stay over the limit by a
    /// tenth of it, or by half as much as the first failure was.
    /// </summary>
    private void ShrinkSlowRun()
    {
        long margin = Math.Min(trials.Limit / 10, (Smallest.Execution.Milliseconds - trials.Limit) / 2);
        Shrink(trials.Patience, timeToLeave: 0, keep: trial =>
            trial.Execution.Milliseconds > trials.Limit + margin && KeepIfAlike(trial));
    }

    /// <summary>
    /// There is time for only a few whole runs. So each edit gets a glance, and stays if the run is still going then.
    /// Whole runs confirm the result. If they show that a right run needs more than a glance, shrinking starts again.
    /// An edit that is not yet confirmed is no finding, so Ctrl-C may report the first input.
    /// </summary>
    private void ShrinkRunaway()
    {
        long glance = 0;
        while (glance < Glance)
        {
            glance = Glance;
            List<Case[]> unconfirmed = [];
            Shrink(glance, timeToLeave: trials.Patience, keep: trial => KeepIfStillRunning(trial, unconfirmed));
            if (Confirm(unconfirmed)) return;
        }
    }

    private bool KeepIfStillRunning(Trial trial, List<Case[]> unconfirmed)
    {
        if (trial.Mistake == Mistake.TooSlow)
        {
            unconfirmed.Add(trial.Cases);
            return true;
        }
        if (!KeepIfAlike(trial)) return false;

        // It went over its memory, which needs no confirming.
        unconfirmed.Clear();
        return true;
    }

    /// <summary>
    /// Of some inputs that grow smaller, a binary search finds the last whose whole run ends as the failure's did. It
    /// starts with the smallest, which is the one for an endless loop, and returns whether that was so.
    /// </summary>
    private bool Confirm(List<Case[]> steps)
    {
        int confirmed = -1;
        int refuted = steps.Count;
        int next = refuted - 1;
        while (confirmed + 1 < refuted && trials.HasTimeFor(trials.Patience))
        {
            Trial trial = trials.Run(steps[next], trials.Patience, "giving a smaller input its whole time");
            if (trial.Execution.Ending == Smallest.Execution.Ending)
            {
                confirmed = next;
                finding = new Finding(trial);
            }
            else
            {
                refuted = next;
            }
            next = (confirmed + refuted) / 2;
        }
        return confirmed == steps.Count - 1;
    }

    private void Repeat()
    {
        trials.Allow(RepeatingTime);
        while (finding is { Runs: < RunsOfFinalInput } soFar && trials.HasTimeFor(trials.Limit))
        {
            bool fails = trials.Run(Smallest.Cases, trials.Limit, "repeating the failure").Mistake != Mistake.None;
            finding = soFar with { FailedRuns = soFar.FailedRuns + (fails ? 1 : 0), Runs = soFar.Runs + 1 };
        }
    }
}
