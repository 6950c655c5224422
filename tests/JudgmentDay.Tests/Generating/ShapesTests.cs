using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;

namespace JudgmentDay.Tests.Generating;

public class ShapesTests
{
    private static readonly string[] Everything =
        [.. from family in Generated.Families from scores in Generated.ScorePatterns select $"--family {family} --scores {scores}"];

    [Theory]
    [InlineData("--cases 3")]
    [InlineData("--cases 9 --judges 1")]
    [InlineData("--cases 9 --judges 3 --participants 1")]
    [InlineData("--cases 9 --judges 5 --participants 3")]
    public void Every_generated_shape_keeps_to_the_statement(string size) => Assert.All(
        Everything, shape => Assert.Equal(new Result(0, "", ""), App.Run(App.Generate($"{shape} {size}"), "validate")));

    [Fact]
    public void The_help_lists_every_family() => Assert.Equal(
        ["mixed", .. Generated.Families], Regex.Matches(App.Generate("--help"), "(?m)^  ([a-z]+)  ").Select(line => line.Groups[1].Value));

    [Fact]
    public void Generate_defaults_to_a_full_statement_input() => Assert.Equal(
        Enumerable.Repeat((100, 100), 200),
        Problem.ParseAll(App.Generate("")).Select(problem => (problem.Judges.Length, problem.Scores.Length)));

    /// <summary>Users keep seeds in place of files, so the bytes may never change.</summary>
    [Fact]
    public void Generated_bytes_depend_only_on_the_options()
    {
        byte[] bytes = Encoding.ASCII.GetBytes(string.Concat(Everything.Select(shape => App.Generate($"{shape} --cases 2"))));
        Assert.Equal("2B4DCF09D9C14EC7", Convert.ToHexString(SHA256.HashData(bytes))[..16]);
        Assert.NotEqual(App.Generate("--cases 1"), App.Generate("--cases 1 --seed 2"));
    }

    [Fact]
    public void A_largest_above_the_statements_limit_is_capped_with_a_warning()
    {
        Result atLimit = App.Run("", "generate", "--largest", "1000000");
        Assert.Equal(new Result(0, App.Generate(""), ""), atLimit);
        Assert.Equal(
            atLimit with { Error = "judgment-day: warning: --largest 5000000 is capped at the statement's limit of 1000000\n" },
            App.Run("", "generate", "--largest", "5000000"));
    }

    [Fact]
    public void Proportional_prices_are_exactly_so() => Assert.All(
        Problem.ParseAll(App.Generate("--family proportional --cases 1"))[0].Judges,
        judge => Assert.Equal(10_000 * (judge.Last - judge.First + 1), judge.Price));

    [Theory]
    [InlineData(1, 6)]
    [InlineData(2, 100)]
    [InlineData(20, 1)]
    [InlineData(20, 6)]
    [InlineData(999, 100)]
    public void Largest_bounds_every_score_and_generosity(int largest, int row) => Assert.All(Everything, shape =>
    {
        string input = App.Generate($"{shape} --cases 3 --judges 20 --participants {row} --largest {largest}");
        Assert.Equal(0, App.Run(input, "validate").Code);
        Assert.InRange(Problem.ParseAll(input).Max(p => Math.Max(p.Scores.Max(), p.Judges.Max(j => j.Price))), 1, largest);
    });

    [Theory]
    [InlineData("rising")]
    [InlineData("falling")]
    [InlineData("daily")]
    [InlineData("waves")]
    [InlineData("spiky")]
    public void Under_largest_the_scores_keep_their_shape(string scores)
    {
        long[] full = Scores(""), small = Scores("--largest 20");
        Assert.All(full.Zip(small), pair => Assert.InRange(pair.Second - 20 * pair.First / full.Max(), -2, 2));

        long[] Scores(string more) =>
            Problem.ParseAll(App.Generate($"--scores {scores} --cases 1 --participants 1000 {more}"))[0].Scores;
    }

    [Theory]
    [InlineData("hourly")]
    [InlineData("concave")]
    [InlineData("proportional")]
    [InlineData("near")]
    [InlineData("fixed")]
    public void Under_largest_a_longer_range_still_costs_more(string family)
    {
        var judges = Problem.ParseAll(App.Generate($"--family {family} --cases 1 --participants 20 --largest 50"))[0].Judges;
        var isLong = judges.ToLookup(judge => judge.Last - judge.First >= 10, judge => judge.Price);
        Assert.True(isLong[true].Average() > 1.5 * isLong[false].Average());
    }
}
