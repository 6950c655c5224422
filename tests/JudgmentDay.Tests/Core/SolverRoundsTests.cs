using JudgmentDay.Core;
using JudgmentDay.Generating;

namespace JudgmentDay.Tests.Core;

/// <summary>How much work the solver does. It is counted in rounds, so no test needs a clock.</summary>
public class SolverRoundsTests
{
    [Fact]
    public void Many_paths_of_one_cost_do_not_make_endless_work()
    {
        var judges = from p in Enumerable.Range(1, 200) from q in Enumerable.Range(p, 201 - p) select (p, q, q - p + 1L);
        long[] scores = [.. Enumerable.Range(0, 200).Select(i => i % 2 == 0 ? 1_000_000_000L - i : i)];
        var (problem, solver) = (new Problem(scores, [.. judges]), new Solver());
        Assert.Equal(scores.Sum(), problem.Value(problem.Prove(solver))?.Cost);
        Assert.InRange(solver.Rounds, 1, 20);
    }

    /// <summary>One path at a time would take 1,279 paths for the first, and over 300 million for the second.</summary>
    [Theory]
    [InlineData(10, 20)]
    [InlineData(28, 50)]
    public void Zadehs_network_takes_few_rounds(int n, int most) =>
        Assert.InRange(Rounds(Problem.Of(Extremes.Zadeh(n))), 1, most);

    /// <summary>A round takes about linear time, so rounds that grow with the row would make the time quadratic.</summary>
    [Theory]
    [InlineData("--family near --scores waves")]
    [InlineData("--family proportional --scores waves")]
    [InlineData("--family concave --scores waves")]
    [InlineData("--family fixed --scores waves")]
    public void Rounds_on_smooth_scores_grow_far_more_slowly_than_the_row(string shape)
    {
        int small = Rounds(OfShape(shape, 2_000)), large = Rounds(OfShape(shape, 16_000));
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
        Assert.InRange(Rounds(OfShape(shape, 10_000)), 1, most);

    /// <summary>These take more work in all than is allowed for one halving, and a third more rounds if they are scaled.</summary>
    [Theory]
    [InlineData("--family hourly --scores random", 80)]
    [InlineData("--family concave --scores random", 57)]
    [InlineData("--family ties --scores random", 97)]
    [InlineData("--family near --scores spiky", 59)]
    public void Work_is_counted_afresh_each_time_that_the_excess_halves(string shape, int most) =>
        Assert.InRange(Rounds(OfShape(shape, 3_000)), 1, most);

    [Theory]
    [InlineData(0)]
    [InlineData(512)]
    public void Small_cases_with_tied_prices_reach_it_and_no_exchange_betters_their_answers(int exactRounds)
    {
        var (random, solver, reached) = (new Random(52), new Solver(exactRounds), 0);
        for (int trial = 0; trial < 1500; trial++)
        {
            int shortest = random.Next(1, 4), fee = random.Next(3), peak = random.Next(5, 2000);
            Problem problem = Roster(random.Next(10, 40), peak, shortest, shortest + random.Next(1, 4), length => fee + length);
            Assert.False(problem.CanBeImproved(problem.Prove(solver)));
            reached += Math.Min(1, solver.MaxFlows);
        }
        Assert.InRange(reached, 100, 1500);
    }

    /// <summary>Each round, of a search or of the maximum flow, takes linear time.</summary>
    [Fact]
    public void Rounds_on_tied_prices_grow_far_more_slowly_than_the_row()
    {
        int small = Rounds(3_000), large = Rounds(24_000);
        Assert.True(large < 3 * small && large < 200, $"{small} rounds, then {large}");

        static int Rounds(int row)
        {
            var solver = new Solver();
            Roster(row, 1_000_000, 6, 14, length => 200 + 100 * length + 20 * Math.Max(0, length - 8) * (length - 8)).Prove(solver);
            return solver.Rounds;
        }
    }

    private static Problem OfShape(string shape, int row) =>
        Problem.ParseAll(App.Generate($"{shape} --cases 1 --judges {10 * row} --participants {row}"))[0];

    private static int Rounds(Problem problem)
    {
        var solver = new Solver();
        problem.Prove(solver);
        return solver.Rounds;
    }

    /// <summary>Scores shaped like a bell, and shifts of each length from each start.</summary>
    private static Problem Roster(int row, int peak, int shortest, int longest, Func<int, long> price) => new(
        [.. Enumerable.Range(0, row).Select(i => 1 + (long)(peak * Math.Exp(-Math.Pow(6.0 * i / row - 3, 2))))],
        [.. from length in Enumerable.Range(shortest, longest - shortest + 1) from start in Enumerable.Range(2 - length, row + length - 1)
            select (Math.Max(1, start), Math.Min(row, start + length - 1), price(length))]);
}
