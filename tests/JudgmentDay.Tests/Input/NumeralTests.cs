namespace JudgmentDay.Tests.Input;

public class NumeralTests
{
    [Theory]
    [InlineData("1e+05", 100_000)]
    [InlineData("1.25e2", 125)]
    [InlineData(".5E1", 5)]
    [InlineData("7.", 7)]
    [InlineData("7.00", 7)]
    [InlineData("1000.000", 1000)]
    [InlineData("2.0000", 2)]
    [InlineData("2.000e0", 2)]
    [InlineData("0.000", 0)]
    [InlineData("-0.0", 0)]
    [InlineData("1000000000", 1_000_000_000)]
    [InlineData("9.999999990000000000e+08", 999_999_999)]
    [InlineData("0.000000000000000000000000000001e39", 1_000_000_000)]
    [InlineData("3000000000000000000000000000000e-30", 3)]
    public void A_whole_number_is_read_exactly_however_it_is_spelled(string score, int value) =>
        Assert.Equal(new Result(0, $"Case 1: {value}\n", ""), App.Run($"1\n1 1\n{score}\n1 1 1\n"));

    [Theory]
    [InlineData("4294967301")]
    [InlineData("4294967301.0")]
    [InlineData("18446744073709551621")]
    [InlineData("1e64")]
    [InlineData("5e4294967296")]
    [InlineData("5e18446744073709551616")]
    public void A_long_number_never_wraps(string score) =>
        Refusal.Is($"1\n1 1\n{score}\n1 1 1\n", $"3: case 1, participant 1: score {score} is above the limit of 1000000000");

    [Fact]
    public void A_long_number_is_cut_short_in_a_message() => Refusal.Is(
        $"1e{new string('9', 100_000)}", "1: number of cases 1e9999999999999999999999... is above the limit of 2147483647");

    [Theory]
    [InlineData("4;2,5", "'2,5' is not a whole number")]
    [InlineData("700,\"1,300\"", "'1,300' looks like a thousands separator: write 1300")]
    [InlineData("4\t\t1\u00A0500", "'1 500' looks like a thousands separator: write 1500")]
    [InlineData("4;1\u2009500;", "'1 500' looks like a thousands separator: write 1500")]
    [InlineData("1,500 4", "'1,500' looks like a thousands separator: write 1500")]
    [InlineData("4, 1 500", "'1 500' looks like a thousands separator: write 1500")]
    public void What_may_be_one_number_or_two_is_refused_though_the_counts_fit(string scores, string message) =>
        Refusal.Is($"{Tiny.Top}{scores}\n1 3 7\n", $"3: {message}");

    [Theory]
    [InlineData("1 1 1,500\n1 1 7", 4)]
    [InlineData("1 1 7\n1 1 1,500", 5)]
    [InlineData("1;1;1,500;early\n1 1 7", 4)]
    public void It_is_refused_on_any_judges_line_that_has_a_number_to_spare(string judges, int line) =>
        Refusal.Is($"1\n2 1\n5\n{judges}\n", $"{line}: '1,500' looks like a thousands separator: write 1500");

    [Theory]
    [InlineData("1\n1 3\n4, 5; 6\n1 3 7\n", 6)]
    [InlineData("1;1,3;4,5,6;1,3,7", 6)]
    [InlineData("1;1 3;4 500 6;1 3 7", 500)]
    [InlineData("1\n1 2\n1,500\n1 2 7 # 1,500\n", 500)]
    [InlineData("1\n1 2\n1\u00A0500\n1   2 700\n", 500)]
    [InlineData("1\n1 3\n1 100\t500\n1 3\t700\n", 500)]
    [InlineData("1\n1 2\n4 5\n1;2\t7\tMon\t1,500\n", 5)]
    public void Where_a_line_leaves_no_doubt_every_separator_separates(string input, int points) =>
        Assert.Equal(new Result(0, $"Case 1: {points}\n", ""), App.Run(input));

    [Fact]
    public void A_split_number_is_found_at_the_end_of_a_long_line() => Refusal.Is(
        $"1\n1 9002\n{string.Concat(Enumerable.Repeat("1000;", 9000))}1 000\n1 9002 7\n",
        "3: '1 000' looks like a thousands separator: write 1000");
}
