using System.Numerics;

namespace JudgmentDay.Tests.Core;

public class LimitsTests
{
    [Theory]
    [InlineData("0", "")]
    [InlineData("1 0 1 0", "Case 1:\n")]
    [InlineData("1 1 1 1000000000 1 1 1000000000", "Case 1: 1000000000\n")]
    public void The_ends_of_each_range_are_solved(string input, string output) =>
        Assert.Equal(new Result(0, output, ""), App.Run(input));

    [Theory]
    [InlineData("2147483647", "the input ends after 0 of the 2147483647 cases")]
    [InlineData("2147483648", "number of cases 2147483648 is above the limit of 2147483647")]
    [InlineData("1 10000000 1 5", "the input ends in case 1 after 0 of the 10000000 judges")]
    [InlineData("1 10000001", "number of judges 10000001 is above the limit of 10000000")]
    [InlineData("1 1 1000000", "the input ends in case 1 after 0 of the 1000000 scores")]
    [InlineData("1 1 1000001", "number of participants 1000001 is above the limit of 1000000")]
    [InlineData("1 1 0", "number of participants 0 is below 1")]
    [InlineData("1 1 1 1000000001", "score 1000000001 is above the limit of 1000000000")]
    [InlineData("1 1 1 1 1 1 1000000001", "generosity 1000000001 is above the limit of 1000000000")]
    public void A_limit_itself_is_read_and_one_more_is_refused(string input, string cause)
    {
        Result result = App.Run(input);
        Assert.Equal(2, result.Code);
        Assert.Contains(cause, result.Error);
    }

    /// <summary>
    /// One judge a participant makes the dearest path, the deepest tree and the largest potentials there are.
    /// </summary>
    [Theory]
    [InlineData(5, 1_000_000_000)]
    [InlineData(44_721, 1_000_000_000)]
    [InlineData(1_000_000, 2_000_000)]
    public void Costs_past_64_bits_and_the_longest_paths_are_exact(int row, long price)
    {
        long[] scores = [.. Enumerable.Range(0, row).Select(i => 1_000_000_000L - i % 3)];
        var problem = new Problem(scores, [.. Enumerable.Range(1, row).Select(i => (i, i, price))]);
        Assert.Equal([(BigInteger)scores.Sum() * price], Problem.SolveAndProve(Problem.Format(problem)));
    }

    [Theory]
    [InlineData(44_722, 999_971_358)]
    [InlineData(1_000_000, 2_000_000)]
    public void Generosity_is_limited_by_the_square_of_the_row(int row, long most)
    {
        Assert.Equal(0, App.Run(Problem.Format(new Problem(new long[row], [(1, row, most)]))).Code);
        Result refused = App.Run(Problem.Format(new Problem(new long[row], [(1, row, most + 1)])));
        Assert.Equal(2, refused.Code);
        Assert.Contains($"limit of {most} for {row} participants (C * C * g may not pass 2000000000000000000)", refused.Error);
    }
}
