using System.Text;
using JudgmentDay.Generating;
using JudgmentDay.Stressing;

namespace JudgmentDay.Tests.Stressing;

/// <summary>The solutions here are functions, and their times are made up.</summary>
public class StressTests
{
    private const int Limit = 5000;

    private readonly List<string> inputs = [];
    private long spent;

    [Fact]
    public void The_default_limit_is_the_one_that_the_package_states()
    {
        string package = Path.Combine(App.Samples, "judgmentday"), seconds = $"{Stress.DefaultLimit / 1000}";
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
        Trial failure = Try(isWrong: cases => inputs.Count > 1, crash: cases => cases.Length >= 3 ? "exit code 1" : inputs.Count > 1 ? other : null);
        Assert.Equal((Mistake.Crash, "it ended with exit code 1", 3), (failure.Mistake, failure.Reason, failure.Cases.Length));
    }

    [Theory]
    [InlineData(1, 1100)]
    [InlineData(400, 130)]
    public void The_work_is_bounded_where_little_can_be_dropped(int milliseconds, int mostRuns)
    {
        Assert.NotNull(Try(cases => cases.Sum(problem => problem.Judges.Length) > 250, time: _ => milliseconds));
        Assert.InRange(inputs.Count, 100, mostRuns);
        Assert.InRange(spent, 0, 50_000);
    }

    [Fact]
    public void No_edit_is_tried_once_the_work_is_used_up() => Assert.All(Enumerable.Range(1, 30), budget =>
    {
        int tries = 0;
        var problem = new Problem([900, 700, 800], [(1, 3, 500), (1, 2, 300), (2, 3, 400)]);
        new Shrinker([problem.ToCase()], stillFails: _ => ++tries < 0, mayGoOn: () => tries < budget).Shrink();
        Assert.Equal(budget, tries);
    });

    [Fact]
    public void An_endless_loop_shrinks_like_any_mistake()
    {
        Trial failure = Try(time: cases => cases.Any(problem => problem.Judges.Length > 1) ? long.MaxValue : 1);
        Assert.Equal(("1\n\n2 1\n1\n1 1 1\n1 1 1\n", "it was stopped after 10 s; the limit is 5 s"), (Text(failure), failure.Reason));
        Assert.InRange(spent, 0, 30_000);
    }

    [Fact]
    public void A_slow_solutions_input_shrinks_but_stays_clearly_too_slow()
    {
        Trial failure = Try(time: Time);
        Assert.Equal(Mistake.TooSlow, failure.Mistake);
        Assert.InRange(Time(Problem.ParseAll(Text(failure))), 2 * Limit, long.MaxValue);
        Assert.InRange(failure.Cases.Length, 1, 100);
        Assert.InRange(spent, 0, 50_000);

        static long Time(Problem[] cases) => cases.Sum(problem => problem.Scores.Sum()) / 2000;
    }

    [Theory]
    [InlineData(5500, "it took 5.5 s; the limit is 5 s")]
    [InlineData(11_000, "it was stopped after 10 s; the limit is 5 s")]
    public void A_run_just_past_the_limit_fails_unless_a_clearer_failure_follows(int later, string reason)
    {
        Assert.Equal(reason, Try(time: _ => inputs.Count > 2 ? later : 5500).Reason);
        Assert.InRange(spent, 0, 50_000);
    }

    [Fact]
    public void The_report_fits_a_screen_and_keeps_output_as_text()
    {
        byte[] noise = [.. Enumerable.Range(0, 100_000).Select(i => (byte)(i * 7))];
        var failure = new Trial((_, _) => new Run(Ending.Exited, "exit code 1", noise, noise, 1), Extremes.ShrinkingCases(), Limit, Limit);
        string[] lines = Problem.Lines(FailureReport.Of(failure));
        Assert.Equal(21, lines.Length);
        Assert.All(lines, line => Assert.True(line.Length <= 80 && !line.Any(char.IsControl), line));
        Assert.Contains("  ... and 98 more lines", lines);
    }

    private static string Text(Trial failure) => Encoding.ASCII.GetString(failure.Input);

    /// <summary>Each input that the solution gets must keep to the statement.</summary>
    private Trial Try(Func<Problem[], bool> isWrong = null, Func<Problem[], string> crash = null, Func<Problem[], long> time = null, long seed = 1)
    {
        return new Stress(Solve, Limit).FindAndShrink(seed);

        Run Solve(byte[] input, long patience)
        {
            Assert.Equal(new Result(0, "", ""), App.Run(input, "validate"));
            inputs.Add(Encoding.ASCII.GetString(input));
            Problem[] cases = Problem.ParseAll(inputs[^1]);
            long milliseconds = time?.Invoke(cases) ?? 1;
            spent += Math.Min(milliseconds, patience);
            if (milliseconds > patience) return new Run(Ending.OutOfTime, null, [], [], patience);
            string output = isWrong?.Invoke(cases) == true ? "Case 1: infeasible" : App.Run(input, "--threads", "1").Output;
            return new Run(Ending.Exited, crash?.Invoke(cases), Encoding.ASCII.GetBytes(output), [], milliseconds);
        }
    }
}
