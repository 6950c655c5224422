using System.Numerics;
using JudgmentDay.Core;

namespace JudgmentDay.Tests.Core;

public class SolverTests
{
    public static TheoryData<string> EachFamily => [.. Generated.Families];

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
        foreach (string scores in Generated.ScorePatterns)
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
    public void Nothing_is_left_over_from_the_case_before()
    {
        Problem[] problems = [.. Problem.Rough(7, 20, 600, 300, 99, 9).Zip(Problem.Rough(8, 20, 30, 9, 9, 9))
            .SelectMany(pair => new[] { pair.First, pair.Second })];
        Assert.Equal(
            problems.Select(problem => App.Run(Problem.Format(problem)).Output.Split(':')[1].TrimEnd()),
            Problem.Lines(App.Run(Problem.Format(problems), "--threads", "1").Output).Select(line => line.Split(':')[1]));
    }

    /// <summary>Tied prices make the choice among answers depend on every decision that the solver takes.</summary>
    [Theory]
    [InlineData("--family proportional --cases 3000")]
    [InlineData("--family ties --scores daily --cases 300")]
    [InlineData("--family mixed --largest 3 --cases 1000")]
    public void A_used_solver_takes_the_same_rounds_to_the_same_answer_as_a_new_one(string shape)
    {
        var used = new Solver();
        foreach (Case testCase in Problem.ParseAll(App.Generate(shape)).Select(problem => problem.ToCase()))
        {
            var fresh = new Solver();
            Assert.Equal(fresh.Solve(testCase, withPotentials: false).Points, used.Solve(testCase, withPotentials: false).Points);
            Assert.Equal((fresh.Rounds, fresh.MaxFlows), (used.Rounds, used.MaxFlows));
        }
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Scaled_tiny_cases_match_brute_force_in_cost_and_surplus(int exactRounds)
    {
        var solver = new Solver(exactRounds);
        Assert.All(Problem.Rough(31, 600, 3, 5, 11, 4).Where(problem => problem.Uncovered == 0), problem => Assert.Equal(
            problem.AllAnswers().Select(problem.Value).Min(),
            problem.Value([.. solver.Solve(problem.ToCase(), withPotentials: false).Points.Select(given => (long)given)])));
    }

    [Theory]
    [InlineData(0, 70)]
    [InlineData(0, 1_000_000_000)]
    [InlineData(2, 1_000_000_000)]
    public void Scaled_answers_are_proved_and_no_exchange_betters_them(int exactRounds, int score)
    {
        var solver = new Solver(exactRounds);
        foreach (Problem problem in Problem.Rough(32, 1000, 60, 25, score, 9).Where(problem => problem.Uncovered == 0))
        {
            Assert.False(problem.CanBeImproved(problem.Prove(solver)));
            Assert.InRange(solver.Rounds, 0, exactRounds + 53 * (problem.Scores.Length + 1));
        }
    }
}
