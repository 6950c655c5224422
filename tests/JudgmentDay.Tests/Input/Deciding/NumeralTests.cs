namespace JudgmentDay.Tests.Input.Deciding;

public class NumeralTests
{
    [Theory]
    [InlineData("1\n1 1\n4294967301", "3: case 1, participant 1: score 4294967301 is above the limit of 1000000000")]
    [InlineData("18446744073709551617", "1: number of cases 18446744073709551617 is above the limit of 2147483647")]
    [InlineData("1 1234567890123456789012345678", "1: case 1: number of judges 123456789012345678901234... is above the limit of 10000000")]
    [InlineData(Tiny.Top + "4 5 18446744073709551621\n", "3: case 1, participant 3: score 18446744073709551621 is above the limit of 1000000000")]
    public void A_long_number_never_wraps(string input, string message) => Refusal.Is(input, message);

    [Theory]
    [InlineData("1.000000001e9")]
    [InlineData("1e64")]
    [InlineData("1e18446744073709551616")]
    public void An_exponent_never_wraps(string score) =>
        Assert.EndsWith($"score {score} is above the limit of 1000000000\n", App.Run($"1\n1 1\n{score}\n1 1 1").Error);

    [Theory]
    [InlineData("1e+05", 100_000)]
    [InlineData("1.25e2", 125)]
    [InlineData(".5E1", 5)]
    [InlineData("7.", 7)]
    [InlineData("1000.000", 1000)]
    [InlineData("2.0000", 2)]
    [InlineData("2.000e0", 2)]
    [InlineData("0.000", 0)]
    [InlineData("-0.0", 0)]
    [InlineData("0e99999999999999999999999", 0)]
    [InlineData("9.999999990000000000e+08", 999_999_999)]
    [InlineData("0.000000000000000000000000000001e39", 1_000_000_000)]
    [InlineData("3000000000000000000000000000000e-30", 3)]
    public void A_whole_number_is_read_exactly_however_it_is_spelled(string score, int value) =>
        Assert.Equal(new Result(0, $"Case 1: {value}\n", ""), App.Run($"1\n1 1\n{score}\n1 1 1\n"));
}
