namespace JudgmentDay.Tests.Core;

public class PresolveTests
{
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

    private static void AssertPoints(string testCase, string points) =>
        Assert.Equal(new Result(0, $"Case 1: {points}\n", ""), App.Run($"1 {testCase}"));
}
