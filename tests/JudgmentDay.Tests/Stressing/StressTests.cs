using System.Text;
using JudgmentDay.Core;
using JudgmentDay.Generating;
using JudgmentDay.Stressing;

namespace JudgmentDay.Tests.Stressing;

/// <summary>The solutions here are functions, and their times are made up.</summary>
public class StressTests
{
    private const int Limit = 5000;
    private const long Forever = long.MaxValue;
    private const string TwoJudges = "1\n\n2 1\n1\n1 1 1\n1 1 1\n";

    private static readonly Case[] Sample = Cases(App.Sample), Large = Cases(App.Generate("--judges 20 --participants 20"));

    private readonly List<string> inputs = [];
    private readonly List<long> patiences = [];
    private Trials trials;
    private Stress stress;
    private long spent;

    [Fact]
    public void The_default_limit_is_the_one_that_the_package_states()
    {
        string package = Path.Combine(App.Samples, "judgmentday"), seconds = $"{Allowance.Default.Milliseconds / 1000}";
        Assert.Equal($"timelimit = {seconds}\n", File.ReadAllText(Path.Combine(package, "domjudge-problem.ini")));
        Assert.Contains($"limit is {seconds} seconds", File.ReadAllText(Path.Combine(package, "problem_statement", "problem.en.tex")));
        Assert.Contains($"(default: {seconds})", App.Run("", "stress", "--help").Output);
    }

    [Fact]
    public void The_inputs_start_tiny_reach_the_limits_and_end_with_the_packages_data()
    {
        Assert.Null(Try(isWrong: _ => false));
        string[] secret = [.. SecretData.Files().Select(file => Problem.Format([.. file.Cases.Select(Problem.Of)]))];
        Assert.Equal(secret, inputs[^secret.Length..]);
        Assert.Equal(2, Problem.ParseAll(inputs[1]).Max(problem => problem.Scores.Length));
        Assert.Equal(100, Problem.ParseAll(inputs[^(secret.Length + 1)]).Max(problem => problem.Scores.Length));
    }

    [Fact]
    public void A_mistake_that_needs_two_cases_keeps_two() => Assert.Equal(
        "2\n\n1 2\n1 1\n1 2 1\n\n1 1\n1\n1 1 1\n",
        Text(Try(cases => cases.Zip(cases[1..]).Any(pair => pair.First.Scores.Length > pair.Second.Scores.Length))));

    [Fact]
    public void Numbers_shrink_to_ranks_where_only_their_order_matters() => Assert.Equal(
        "1\n\n1 3\n1 3 2\n1 3 1\n",
        Text(Try(cases => cases.Any(p => p.Judges.Any(j => j.Last - j.First > 1) && p.Scores is [var a, var b, var c, ..] && a < c && c < b))));

    [Fact]
    public void A_large_number_that_matters_stays_and_the_others_fall_to_one()
    {
        Problem left = Assert.Single(Problem.ParseAll(Text(Try(cases => cases.Any(p => p.Judges.Length > 4 && p.Scores.Max() > 5000)))));
        Assert.InRange(Assert.Single(left.Scores, score => score > 1), 5001, 6700);
        Assert.Equal([1, 1, 1, 1, 1], left.Judges.Select(judge => judge.Price));
    }

    [Fact]
    public void The_seed_alone_decides_what_is_tried()
    {
        string Tried(long seed)
        {
            inputs.Clear();
            Try(cases => cases.Any(problem => problem.Scores.Sum() > 9), seed: seed);
            return string.Concat(inputs);
        }
        Assert.Equal(Tried(7), Tried(7));
        Assert.NotEqual(Tried(7), Tried(8));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("exit code 2")]
    public void Shrinking_never_trades_one_kind_of_failure_for_another(string other)
    {
        Trial failure = Try(isWrong: cases => inputs.Count > 1, crash: cases => cases.Length >= 3 ? "exit code 1" : inputs.Count > 1 ? other : null).Trial;
        Assert.Equal((Mistake.Crash, "it ended with exit code 1", 3), (failure.Mistake, failure.Reason, failure.Cases.Length));
    }

    [Theory]
    [InlineData(1, 1100)]
    [InlineData(400, 140)]
    public void The_work_is_bounded_where_little_can_be_dropped(int milliseconds, int mostRuns)
    {
        Assert.NotNull(Try(cases => cases.Sum(problem => problem.Judges.Length) > 250, time: _ => milliseconds));
        Assert.InRange(inputs.Count, 100, mostRuns);
        Assert.InRange(spent, 0, 60_000);
    }

    [Fact]
    public void No_edit_is_tried_once_the_work_is_used_up() => Assert.All(Enumerable.Range(1, 30), budget =>
    {
        int tries = 0;
        var problem = new Problem([900, 700, 800], [(1, 3, 500), (1, 2, 300), (2, 3, 400)]);
        new Shrinker([problem.ToCase()], stillFails: _ => ++tries < 0, mayGoOn: () => tries < budget).Shrink();
        Assert.Equal(budget, tries);
    });

    [Theory]
    [InlineData(5)]
    [InlineData(13)]
    [InlineData(3600)]
    public void An_endless_loop_shrinks_like_any_mistake_at_any_limit(int seconds)
    {
        Finding failure = Try(time: cases => HasTwoJudges(cases) ? Forever : 1, limit: seconds * 1000);
        Assert.Equal((TwoJudges, $"it was stopped after {2 * seconds} s; the limit is {seconds} s"), (Text(failure), failure.Trial.Reason));
        Assert.InRange(spent, 0, seconds * 7000);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_program_that_always_hangs_is_reported_within_eight_times_the_limit(bool hasGivenInput)
    {
        Assert.Equal("1\n\n1 1\n1\n1 1 1\n", Text(Try(time: _ => Forever, given: hasGivenInput ? Large : null)));
        Assert.InRange(spent, 0, 8 * Limit);
    }

    [Fact]
    public void A_given_input_shrinks_though_the_programs_start_takes_longer_than_a_glance() =>
        Assert.Equal(TwoJudges, Text(Try(time: cases => HasTwoJudges(cases) ? Forever : 300, given: Large)));

    [Fact]
    public void A_growing_list_shrinks_with_few_runs_that_reach_the_memory_limit()
    {
        Finding failure = Try(time: cases => HasTwoJudges(cases) ? 3000 : 1, fillsMemory: HasTwoJudges);
        Assert.Equal((TwoJudges, Mistake.TooMuchMemory, "it held over 2048 MB"), (Text(failure), failure.Trial.Mistake, failure.Trial.Reason));
        Assert.InRange(inputs.Zip(patiences).Count(run => HasTwoJudges(Problem.ParseAll(run.First)) && run.Second > 3000), 2, 4);
    }

    [Theory]
    [InlineData(5500)]
    [InlineData(Forever)]
    public void A_slow_first_run_is_forgiven_if_two_repeats_pass(long slow)
    {
        Assert.Null(Try(time: _ => inputs.Count == 1 ? slow : 7, given: Sample));
        Assert.Equal([2 * Limit, Limit, Limit], patiences);
        Assert.Equal((true, 7), (stress.HadSlowStart, trials.SlowestPass));
    }

    [Theory]
    [InlineData(5500)]
    [InlineData(Forever)]
    public void One_slow_run_after_the_first_fails_and_is_said_to_vary(long slow)
    {
        Finding failure = Try(time: _ => inputs.Count == 2 ? slow : 7, given: Sample, timesGiven: 3);
        Assert.Equal((Mistake.TooSlow, inputs[1], 1, 8), (failure.Trial.Mistake, Text(failure), failure.FailedRuns, failure.Runs));
    }

    [Theory]
    [InlineData(0, false)]
    [InlineData(1, false)]
    [InlineData(1, true)]
    public void A_solution_that_hangs_on_every_other_run_fails_and_is_said_to_vary(int parity, bool hasGivenInput)
    {
        Finding failure = Try(time: _ => inputs.Count % 2 == parity ? Forever : 7, given: hasGivenInput ? Sample : null);
        Assert.Equal(Mistake.TooSlow, failure.Trial.Mistake);
        Assert.InRange(failure.FailedRuns, 1, failure.Runs - 1);
    }

    [Fact]
    public void No_run_that_went_over_its_memory_is_repeated()
    {
        Assert.Equal(TwoJudges, Text(Try(fillsMemory: HasTwoJudges)));
        string[] over = [.. inputs.Where(input => HasTwoJudges(Problem.ParseAll(input)))];
        Assert.Equal(over.Distinct(), over);
    }

    [Fact]
    public void A_sanitizers_finding_outranks_a_line_of_debugging_from_an_earlier_run()
    {
        byte[] right = [.. "Case 1: 1"u8];
        var runs = new Queue<Execution>([
            new(Ending.Exited, null, right, ["debug"], 1), new(Ending.Exited, null, right, ["more", "runtime error"], 1, "runtime error")]);
        trials = new Trials((_, _) => runs.Dequeue(), Allowance.Default);
        trials.Run(Extremes.Smallest(), Limit, "");
        Assert.Equal("debug", trials.ErrorOfAPass);
        trials.Run(Extremes.Smallest(), Limit, "");
        Assert.Equal("runtime error", trials.ErrorOfAPass);
    }

    [Fact]
    public void A_slow_runs_repeat_may_show_another_mistake() =>
        Assert.Equal(Mistake.WrongAnswer, Try(isWrong: _ => true, time: _ => inputs.Count == 1 ? Forever : 1).Trial.Mistake);

    [Theory]
    [InlineData(1, 8)]
    [InlineData(3, 3)]
    [InlineData(8, 1)]
    public void The_final_input_is_run_again_and_its_failures_are_counted(int period, int failedRuns)
    {
        Finding failure = Try(isWrong: _ => (inputs.Count - 1) % period == 0);
        Assert.Equal((failedRuns, 8), (failure.FailedRuns, failure.Runs));
        Assert.Equal(Enumerable.Repeat(Text(failure), 8), inputs);
    }

    [Fact]
    public void The_repeats_of_a_failure_take_at_most_twice_the_limit() => Assert.Equal(3, Try(isWrong: _ => true, time: _ => 4900).Runs);

    [Fact]
    public void An_interruption_keeps_the_smallest_failure_so_far()
    {
        Finding failure = Try(isWrong: HasTwoJudges, time: _ => inputs.Count > 5 ? throw new OperationCanceledException() : 1);
        Assert.Equal(inputs[..5].Last(input => HasTwoJudges(Problem.ParseAll(input))), Text(failure));
        Assert.InRange(failure.Trial.Cases.Length, 1, 100);
    }

    [Fact]
    public void An_interruption_blames_no_slow_first_run_that_has_not_been_repeated() =>
        Assert.Null(Try(time: _ => inputs.Count > 1 ? throw new OperationCanceledException() : Forever));

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_slowest_run_is_kept_wherever_it_came(int slowRun)
    {
        Assert.Null(Try(time: _ => inputs.Count == slowRun ? 907 : 3, given: Sample, timesGiven: 3));
        Assert.Equal(907, trials.SlowestPass);
    }

    [Theory]
    [InlineData(5050, 5107, "it took 5.107 s; the limit is 5.05 s")]
    [InlineData(7, 10, "it took 0.01 s; the limit is 0.007 s")]
    [InlineData(10_000, 10_001, "it took 10.001 s; the limit is 10 s")]
    public void Times_are_shown_to_the_millisecond(int limit, int time, string reason) =>
        Assert.Equal(reason, Try(time: _ => time, limit: limit, given: Sample).Trial.Reason);

    [Fact]
    public void A_solution_that_is_always_a_little_too_slow_gets_a_small_input()
    {
        Finding failure = Try(time: cases => HasTwoJudges(cases) ? 600 : 7, limit: 500);
        Assert.Equal((TwoJudges, "it took 0.6 s; the limit is 0.5 s"), (Text(failure), failure.Trial.Reason));
        Assert.Equal(failure.Runs, failure.FailedRuns);
    }

    [Theory]
    [InlineData(8, 551, 600)]
    [InlineData(500, 1001, 2000)]
    public void A_slow_solutions_input_shrinks_but_stays_clearly_too_slow(int timePerJudge, int least, int most)
    {
        Finding failure = Try(time: Time, limit: 500, given: Cases(App.Generate("--cases 1 --participants 3")));
        Assert.InRange(Time(Problem.ParseAll(Text(failure))), least, most);

        long Time(Problem[] cases) => timePerJudge * cases[0].Judges.Length;
    }

    private static Case[] Cases(string input) => [.. Problem.ParseAll(input).Select(problem => problem.ToCase())];

    private static bool HasTwoJudges(Problem[] cases) => cases.Any(problem => problem.Judges.Length > 1);

    private static string Text(Finding failure) => Encoding.ASCII.GetString(failure.Trial.Input);

    /// <summary>Each input that the solution gets must keep to the statement.</summary>
    private Finding Try(
        Func<Problem[], bool> isWrong = null, Func<Problem[], string> crash = null, Func<Problem[], long> time = null,
        Func<Problem[], bool> fillsMemory = null, long seed = 1, long limit = Limit, Case[] given = null, int timesGiven = 1)
    {
        trials = new Trials(Solve, Allowance.Default with { Milliseconds = limit });
        stress = new Stress(trials);
        return stress.Run(given is null ? Stress.OwnInputs(seed) : Enumerable.Repeat(given, timesGiven));

        Execution Solve(byte[] input, Allowance allowance)
        {
            Assert.Equal(new Result(0, "", ""), App.Run(input, "validate"));
            inputs.Add(Encoding.ASCII.GetString(input));
            patiences.Add(allowance.Milliseconds);
            Problem[] cases = Problem.ParseAll(inputs[^1]);
            long milliseconds = time?.Invoke(cases) ?? 1;
            spent += Math.Min(milliseconds, allowance.Milliseconds);
            if (milliseconds > allowance.Milliseconds) return new Execution(Ending.OutOfTime, null, [], [], allowance.Milliseconds);
            if (fillsMemory?.Invoke(cases) == true) return new Execution(Ending.OutOfMemory, null, [], [], milliseconds);
            string output = isWrong?.Invoke(cases) == true ? "Case 1: infeasible" : App.Run(input, "--threads", "1").Output;
            return new Execution(Ending.Exited, crash?.Invoke(cases), Encoding.ASCII.GetBytes(output), [], milliseconds);
        }
    }
}
