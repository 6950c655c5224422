using System;
using System.Collections.Generic;
using JudgmentDay.Core;
using JudgmentDay.Generating;
using JudgmentDay.Input;
using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

/// <summary>
/// Finds an input on which a solution fails, and shrinks it. All times are in milliseconds, and only the solution's own
/// time counts.
/// </summary>
internal sealed class Stress(Solution solution, long limit)
{
    /// <summary>The problem package states the same limit.</summary>
    public const int DefaultLimit = 5000;

    // Shrinking ends after so many runs, or so long after the start. It always gets twice the limit, though.
    private const int MostShrinkingRuns = 1000, WholeTime = 50_000;

    // A run of a tiny input that lasts this long is not just a busy machine's.
    private const int ShortestGlance = 250;

    private long spent, deadline = WholeTime;

    /// <summary>Is told what is going on, before each run.</summary>
    public Action<string> Tell { get; set; } = _ => { };

    public int Runs { get; private set; }
    public int CasesPassed { get; private set; }
    public long SlowestPass { get; private set; }

    /// <summary>A run that lasts this long is clearly too slow.</summary>
    private long Patience => 2 * limit;

    /// <summary>The failure, as small as it could be made; or null if the solution passed everything.</summary>
    public Trial? FindAndShrink(long seed)
    {
        Trial? found = Find(seed);
        if (found is null || found.IsBarelyTooSlow) return found;
        deadline = Math.Max(deadline, spent + Patience);
        return found.Mistake == Mistake.TooSlow ? ShrinkSlow(found) : Shrink(found, limit, timeToLeave: 0).Smallest;
    }

    /// <summary>The smallest input, random ones that grow to the statement's limits, and the package's data.</summary>
    private static IEnumerable<Case[]> Inputs(long seed)
    {
        yield return Extremes.Smallest();
        var dice = new Dice(seed);
        foreach (int size in (int[])[2, 3, 4, 6, 8, 12, 20, 40, Statement.Participants])
        {
            foreach (int largest in (int[])[4, 30, Statement.Value])
            {
                yield return SecretData.Varied(dice, size, largest);
            }
        }
        foreach ((_, Case[] cases) in SecretData.Files()) yield return cases;
    }

    /// <summary>
    /// After a run that is barely too slow, the search goes on for a clearer failure while time lasts.
    /// </summary>
    private Trial? Find(long seed)
    {
        Trial? barelyTooSlow = null;
        foreach (Case[] cases in Inputs(seed))
        {
            if (barelyTooSlow is not null && !HasTimeFor(Patience)) break;
            Tell($"passed {Wording.Counted(CasesPassed, "case")}");
            Trial trial = Try(cases, Patience);
            if (trial.IsBarelyTooSlow) barelyTooSlow = trial;
            else if (trial.Mistake != Mistake.None) return trial;
            else
            {
                CasesPassed += cases.Length;
                SlowestPass = Math.Max(SlowestPass, trial.Run.Milliseconds);
            }
        }
        return barelyTooSlow;
    }

    /// <summary>The steps are the input that was found, and then each smaller one that failed.</summary>
    private (Trial Smallest, List<Case[]> Steps) Shrink(Trial found, long patience, long timeToLeave)
    {
        Trial smallest = found;
        List<Case[]> steps = [found.Cases];
        int lastRun = Runs + MostShrinkingRuns;
        new Shrinker(found.Cases, StillFails, MayGoOn).Shrink();
        return (smallest, steps);

        bool MayGoOn() => Runs < lastRun && HasTimeFor(patience + timeToLeave);

        bool StillFails(Case[] cases)
        {
            Tell($"shrinking a failure of {smallest.Input.Length} bytes");
            Trial trial = Try(cases, patience);
            if (!trial.FailsLike(found)) return false;
            smallest = trial;
            steps.Add(cases);
            return true;
        }
    }

    /// <summary>
    /// There is time for only a few runs to the end of our patience. So the input is shrunk with runs that are stopped
    /// early, and a binary search among the results then finds a small one that is still clearly too slow. For an
    /// endless loop, the smallest is.
    /// </summary>
    private Trial ShrinkSlow(Trial found)
    {
        long glance = Math.Min(Patience, Math.Max(ShortestGlance, 3 * SlowestPass));
        List<Case[]> steps = Shrink(found, glance, timeToLeave: Patience).Steps;
        int confirmed = 0, tooFast = steps.Count;
        for (int next = tooFast - 1; next > confirmed && HasTimeFor(Patience); next = (confirmed + tooFast) / 2)
        {
            Tell("timing a smaller input");
            Trial trial = Try(steps[next], Patience);
            if (trial.Run.Ending == Ending.OutOfTime) (confirmed, found) = (next, trial);
            else tooFast = next;
        }
        return found;
    }

    private bool HasTimeFor(long milliseconds) => spent + milliseconds <= deadline;

    private Trial Try(Case[] cases, long patience)
    {
        var trial = new Trial(solution, cases, limit, patience);
        Runs++;
        spent += trial.Run.Milliseconds;
        return trial;
    }
}
