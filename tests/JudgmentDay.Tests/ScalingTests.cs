using JudgmentDay.Core;

namespace JudgmentDay.Tests;

public class ScalingTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Scaled_tiny_cases_match_brute_force_in_cost_and_surplus(int exactRounds)
    {
        var solver = new Solver { MostExactRounds = exactRounds };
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
        var solver = new Solver { MostExactRounds = exactRounds };
        foreach (Problem problem in Problem.Rough(32, 1000, 60, 25, score, 9).Where(problem => problem.Uncovered == 0))
        {
            Assert.False(problem.CanBeImproved(problem.Prove(solver)));
            Assert.InRange(solver.Rounds, 0, exactRounds + 53 * (problem.Scores.Length + 1));
        }
    }

    /// <summary>A round takes about linear time, so rounds that grow with the row would make the time quadratic.</summary>
    [Theory]
    [InlineData("--family near --scores waves")]
    [InlineData("--family proportional --scores waves")]
    [InlineData("--family concave --scores waves")]
    [InlineData("--family fixed --scores waves")]
    public void Rounds_on_smooth_scores_grow_far_more_slowly_than_the_row(string shape)
    {
        int small = Rounds(Generated(shape, 2_000)), large = Rounds(Generated(shape, 16_000));
        Assert.True(large < 3 * small && large < 400, $"{small} rounds, then {large}");
    }

    /// <summary>Scaling takes hundreds of rounds here, and so does searching from every tree.</summary>
    [Fact]
    public void A_roster_under_one_hill_takes_few_rounds()
    {
        const int Row = 10_000;
        long[] scores = [.. Enumerable.Range(0, Row).Select(i => (i + 1L) * (Row - i) / 25)];
        var shifts = from length in Enumerable.Range(2, 5).Select(n => 2 * n)
                     from start in Enumerable.Range(2 - length, Row + length - 1)
                     let wages = Enumerable.Range(start + 24, length).Sum(hour => hour % 24 < 7 ? 30L : 20L)
                     select (Math.Max(1, start), Math.Min(Row, start + length - 1), 40 + wages);
        Assert.InRange(Rounds(new Problem(scores, [.. shifts])), 1, 40);
    }

    [Theory]
    [InlineData("--family concave", 70)]
    [InlineData("--family shifts", 120)]
    [InlineData("--family rising", 8)]
    [InlineData("--family fixed --scores flat", 1)]
    public void A_case_that_makes_progress_is_not_solved_twice(string shape, int most) =>
        Assert.InRange(Rounds(Generated(shape, 10_000)), 1, most);

    /// <summary>These take more work in all than is allowed for one halving, and a third more rounds if they are scaled.</summary>
    [Theory]
    [InlineData("--family hourly --scores random", 80)]
    [InlineData("--family concave --scores random", 57)]
    [InlineData("--family ties --scores random", 97)]
    [InlineData("--family near --scores spiky", 59)]
    public void Work_is_counted_afresh_each_time_that_the_excess_halves(string shape, int most) =>
        Assert.InRange(Rounds(Generated(shape, 3_000)), 1, most);

    private static Problem Generated(string shape, int row) =>
        Problem.ParseAll(App.Generate($"{shape} --cases 1 --judges {10 * row} --participants {row}"))[0];

    private static int Rounds(Problem problem)
    {
        var solver = new Solver();
        problem.Prove(solver);
        return solver.Rounds;
    }
}
