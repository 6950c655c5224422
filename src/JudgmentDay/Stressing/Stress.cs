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

    private Trial Failure
    {
        get => finding!.Trial;
        set => finding = new Finding(value);
    }

    /// <summary>It counts from the first failure. It grows with a limit above the default one.</summary>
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
            Find(inputs);
            if (finding is null || Failure.IsBarelyTooSlow) return finding;

            // The search for a clearer failure may have used up the time that the first one gave.
            if (!trials.HasTimeFor(ShrinkingTime / 2)) trials.Allow(ShrinkingTime / 2);
            if (Failure.IsRunaway) ShrinkRunaway();
            else Shrink(trials.Limit, timeToLeave: 0, KeepIfAlike);
            if (Failure.Mistake != Mistake.TooSlow) Repeat();
            return finding;
        }
        catch (OperationCanceledException)
        {
            return finding;
        }
    }

    /// <summary>After a run that is barely too slow, this goes on for a clearer failure while time lasts.</summary>
    private void Find(IEnumerable<Case[]> inputs)
    {
        foreach (Case[] cases in inputs)
        {
            if (finding is not null && !trials.HasTimeFor(trials.Patience)) return;
            Trial trial = trials.Run(cases, trials.Patience, $"passed {Wording.Counted(trials.CasesPassed, "case")}");
            if (trial.Mistake == Mistake.TooSlow && finding is null) trial = SecondOpinion(trial);
            if (trial.Mistake == Mistake.None) continue;
            if (finding is null) trials.Allow(ShrinkingTime);
            Failure = trial;
            if (!trial.IsBarelyTooSlow) return;
        }
    }

    /// <summary>Ctrl-Z or a cold start can make one run slow, so it counts only if its repeat is slow too.</summary>
    private Trial SecondOpinion(Trial slow)
    {
        Trial repeat = trials.Run(slow.Cases, trials.Limit, "repeating a slow run");
        return repeat.Mistake == Mistake.TooSlow ? slow : repeat;
    }

    private bool KeepIfAlike(Trial trial)
    {
        if (!trial.FailsLike(Failure)) return false;
        Failure = trial;
        return true;
    }

    /// <summary>Tries smaller and smaller inputs. The function says whether an edit is to stay.</summary>
    private void Shrink(long patience, long timeToLeave, Func<Trial, bool> keep)
    {
        int lastRun = trials.Runs + MostShrinkingRuns, bytes = Failure.Input.Length;
        var shrinker = new Shrinker(Failure.Cases, StillFails, MayGoOn);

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
    /// There is time for only a few whole runs. So each edit gets a glance, and stays if the run is still going then.
    /// Whole runs confirm the result. If they show that a right run needs more than a glance, shrinking starts again.
    /// </summary>
    private void ShrinkRunaway()
    {
        for (long glance = 0; glance < Glance;)
        {
            glance = Glance;
            List<Case[]> steps = [];
            Shrink(glance, timeToLeave: trials.Patience, keep: trial =>
            {
                bool mayRunAway = trial.Mistake == Mistake.TooSlow || trial.FailsLike(Failure);
                if (mayRunAway) steps.Add(trial.Cases);
                return mayRunAway;
            });
            if (Confirm(steps)) return;
        }
    }

    /// <summary>
    /// Of some inputs that grow smaller, a binary search finds the last whose whole run ends as the failure's did. It
    /// starts with the smallest, which is the one for an endless loop, and returns whether that was so.
    /// </summary>
    private bool Confirm(List<Case[]> steps)
    {
        int confirmed = -1, refuted = steps.Count;
        for (int next = refuted - 1; confirmed + 1 < refuted; next = (confirmed + refuted) / 2)
        {
            if (!trials.HasTimeFor(trials.Patience)) break;
            Trial trial = trials.Run(steps[next], trials.Patience, "giving a smaller input its whole time");
            if (trial.Execution.Ending == Failure.Execution.Ending) (confirmed, Failure) = (next, trial);
            else refuted = next;
        }
        return confirmed == steps.Count - 1;
    }

    private void Repeat()
    {
        trials.Allow(RepeatingTime);
        while (finding is { Runs: < RunsOfFinalInput } soFar && trials.HasTimeFor(trials.Limit))
        {
            bool fails = trials.Run(Failure.Cases, trials.Limit, "repeating the failure").Mistake != Mistake.None;
            finding = soFar with { FailedRuns = soFar.FailedRuns + (fails ? 1 : 0), Runs = soFar.Runs + 1 };
        }
    }
}
