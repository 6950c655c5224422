using System.Security.Cryptography;
using System.Text;

namespace JudgmentDay.Tests.Generating;

public class MixedTests
{
    private static readonly Problem[] Many = Problem.ParseAll(Generate("--cases 3000"));

    [Theory]
    [InlineData(100, 100, 1_000_000)]
    [InlineData(1, 100, 2)]
    [InlineData(100, 1, 1)]
    [InlineData(3, 7, 20)]
    [InlineData(7, 2, 999)]
    public void Cases_are_valid_and_reach_each_bound_without_passing_it(int judges, int row, int largest)
    {
        string input = Generate($"--judges {judges} --participants {row} --largest {largest}");
        Assert.Equal(new Result(0, "", ""), App.Run(input, "validate"));
        Problem[] cases = Problem.ParseAll(input);
        Assert.Equal((1, judges), Span(cases.Select(problem => (long)problem.Judges.Length)));
        Assert.Equal((1, row), Span(cases.Select(problem => (long)problem.Scores.Length)));
        Assert.Equal((1, largest), Span(cases.SelectMany(problem => problem.Scores)));
        Assert.Equal((1, largest), Span(cases.SelectMany(problem => problem.Judges).Select(judge => judge.Price)));
    }

    [Fact]
    public void Sizes_lie_anywhere_but_most_often_at_or_next_to_an_end()
    {
        int[] commonestFirst = [.. Many.CountBy(problem => problem.Scores.Length).OrderByDescending(size => size.Value).Select(size => size.Key)];
        Assert.Equal(100, commonestFirst.Length);
        Assert.Equal([1, 2, 99, 100], commonestFirst[..4].Order());
    }

    [Fact]
    public void Several_limits_meet_in_one_case_as_in_a_long_path_of_short_dear_judges() => Assert.Contains(
        Many, problem => problem.Scores.Length > 90 && problem.Judges.All(judge => judge.Last - judge.First < 2 && judge.Price > 999_990));

    [Fact]
    public void Fewer_cases_are_the_first_of_more() => Assert.StartsWith(Generate("--cases 3")[1..], Generate("--cases 8")[1..]);

    [Fact]
    public void A_pattern_of_scores_is_fitted_to_each_cases_row() => Assert.All(
        Problem.ParseAll(Generate("--scores rising")),
        problem =>
        {
            Assert.Equal(problem.Scores.Order(), problem.Scores);
            Assert.Equal(1_000_000, problem.Scores[^1]);
        });

    [Theory]
    [InlineData("")]
    [InlineData("--scores rising")]
    public void A_largest_above_the_statements_limit_gives_the_same_cases_as_the_limit(string scores) =>
        Assert.Equal(Generate(scores), Generate($"--largest 1000000000 {scores}"));

    [Fact]
    public void Largest_bounds_every_pattern_of_scores() => Assert.All(
        "random rising falling flat spiky daily waves".Split(' '),
        scores => Assert.InRange(Problem.ParseAll(Generate($"--scores {scores} --largest 9")).Max(problem => problem.Scores.Max()), 1, 9));

    /// <summary>Users keep seeds in place of files, so the bytes may never change.</summary>
    [Fact]
    public void The_bytes_depend_only_on_the_options()
    {
        byte[] bytes = Encoding.ASCII.GetBytes(Generate("") + Generate("--scores spiky --seed 2"));
        Assert.Equal("FCB4A76FA50C3EB1", Convert.ToHexString(SHA256.HashData(bytes))[..16]);
    }

    private static string Generate(string options) => App.Generate($"--family mixed {options}");

    private static (long, long) Span(IEnumerable<long> values) => (values.Min(), values.Max());
}
