using System.Numerics;

namespace JudgmentDay.Tests;

public class SolverTests
{
    public static readonly string[] Families =
        ["uniform", "short", "hourly", "concave", "shifts", "ties", "rising", "proportional", "near", "fixed", "nested"];

    public static readonly string[] ScorePatterns = ["random", "rising", "falling", "flat", "spiky", "daily", "waves"];

    public static TheoryData<string> EachFamily => [.. Families];

    [Theory]
    [InlineData(1, 4, 4, 3, 2)]
    [InlineData(2, 5, 3, 2, 1)]
    [InlineData(3, 4, 6, 3, 9)]
    public void Tiny_cases_match_brute_force_in_cost_and_surplus(int seed, int judges, int row, int score, int price)
    {
        Problem[] problems = Problem.Rough(seed, 2000, judges, row, score, price);
        string[] lines = Problem.Lines(App.Run(Problem.Format(problems)).Output);
        Assert.Equal(problems.Length, lines.Length);
        foreach (var (problem, line) in problems.Zip(lines))
        {
            var best = problem.AllAnswers().Select(problem.Value).Min();
            Assert.Equal(best is null, line.EndsWith(": infeasible", StringComparison.Ordinal));
            if (best is not null) Assert.Equal(best, problem.Value(Problem.Points(line)));
        }
    }

    [Theory]
    [InlineData(4, 12, 8, 2, 2)]
    [InlineData(5, 40, 20, 5, 3)]
    [InlineData(6, 40, 20, 1_000_000_000, 1_000_000_000)]
    public void Json_prices_prove_every_answer(int seed, int judges, int row, int score, int price)
    {
        BigInteger[] costs = Problem.SolveAndProve(Problem.Format(Problem.Rough(seed, 2000, judges, row, score, price)));
        Assert.InRange(costs.Count(cost => cost > 0), 400, 1999);
    }

    [Theory]
    [MemberData(nameof(EachFamily))]
    public void Larger_cases_are_proved_cheapest(string family)
    {
        foreach (string scores in ScorePatterns)
        {
            string input = App.Generate($"--family {family} --scores {scores} --cases 1 --judges 4000 --participants 600");
            Assert.True(Assert.Single(Problem.SolveAndProve(input)) > 0);
        }
    }

    [Theory]
    [MemberData(nameof(EachFamily))]
    public void No_exchange_lowers_the_cost_or_then_the_surplus(string family)
    {
        string input = App.Generate($"--family {family} --cases 30");
        Assert.All(Problem.ParseAll(input).Zip(Problem.Lines(App.Run(input).Output)), pair =>
        {
            Assert.NotNull(pair.First.Value(Problem.Points(pair.Second)));
            Assert.False(pair.First.CanBeImproved(Problem.Points(pair.Second)));
        });
    }

    [Fact]
    public void The_exchange_check_sees_a_needless_surplus() =>
        Assert.True(new Problem([1, 0], [(1, 2, 5), (1, 1, 5)]).CanBeImproved([1, 0]));

    [Fact]
    public void A_judge_inside_a_cheaper_judge_gives_no_points() =>
        AssertPoints("2 3  1 1 1  2 2 9  1 3 8", "0 1");

    [Fact]
    public void Of_two_judges_at_one_price_the_one_with_less_surplus_gives_the_points() =>
        AssertPoints("2 2  3 0  1 2 5  1 1 5", "0 3");

    [Fact]
    public void Of_repeated_judges_the_first_cheapest_gives_the_points() =>
        AssertPoints("3 1  4  1 1 7  1 1 6  1 1 6", "0 4 0");

    [Fact]
    public void A_judge_who_costs_nothing_gives_no_more_than_is_needed() =>
        AssertPoints("1 3  0 6 0  2 2 0", "6");

    [Fact]
    public void Nothing_is_left_over_from_the_case_before()
    {
        Problem[] problems = [.. Problem.Rough(7, 20, 600, 300, 99, 9).Zip(Problem.Rough(8, 20, 30, 9, 9, 9))
            .SelectMany(pair => new[] { pair.First, pair.Second })];
        Assert.Equal(
            problems.Select(problem => App.Run(Problem.Format(problem)).Output.Split(':')[1].TrimEnd()),
            Problem.Lines(App.Run(Problem.Format(problems), "--threads", "1").Output).Select(line => line.Split(':')[1]));
    }

    [Fact]
    public void Many_paths_of_one_cost_do_not_make_endless_work()
    {
        var judges = from p in Enumerable.Range(1, 200) from q in Enumerable.Range(p, 201 - p) select (p, q, q - p + 1L);
        long[] scores = [.. Enumerable.Range(0, 200).Select(i => i % 2 == 0 ? 1_000_000_000L - i : i)];
        Assert.Equal([scores.Sum()], Problem.SolveAndProve(Problem.Format(new Problem(scores, [.. judges]))));
    }

    [Theory]
    [InlineData("--threads 2")]
    [InlineData("--threads=7")]
    [InlineData("--threads 3 --json")]
    public void Output_and_messages_are_the_same_at_every_thread_count(string options)
    {
        string input = Problem.Format(Problem.Rough(9, 6000, 30, 20, 9, 3))[..^40];
        string[] args = options.Split(' ');
        Result single = App.Run(input, [.. args, "--threads", "1"]);
        Assert.Equal(2, single.Code);
        Assert.InRange(Problem.Lines(single.Output).Length, 5990, 5999);
        Assert.Equal(single, App.Run(input, args));
    }

    private static void AssertPoints(string testCase, string points) =>
        Assert.Equal(new Result(0, $"Case 1: {points}\n", ""), App.Run($"1 {testCase}"));
}
