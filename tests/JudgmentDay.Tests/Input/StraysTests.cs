using JudgmentDay.Input;

namespace JudgmentDay.Tests.Input;

/// <summary>How a slip is told from a layout. In the examples, a slash is a line end.</summary>
public class StraysTests
{
    [Theory]
    [InlineData("1 / 2 4 / 4 9 5 1 / 1 4 10 / 2 2 3", 0)]
    [InlineData("2 / 1 1 / 5 / 1 1 7 / 1 2 / 5 1 / 1 2 7", 0)]
    [InlineData("1 / 4 9 5 1 / 1 4 10 / 2 4", 0)]
    [InlineData("1 4 / 1 / 4 9 5 1", 0)]
    [InlineData("1 / 9 5 4 / 2 3", 2)]
    [InlineData("1 / 2 4 / 4 9 5 1 / 4 9 5 1", 1)]
    [InlineData("1 / 1 / 0 1 7 / 2 1 7 / 9 9 0", 3)]
    [InlineData("1 / 2 4 / 4 9 5 1 7", 2)]
    public void A_line_is_a_stray_by_its_own_shape(string lines, int count)
    {
        var strays = new Strays();
        foreach (string line in lines.Split(" / ")) strays.Add([.. line.Split(' ').Select(int.Parse)]);
        Assert.Equal(count, strays.Count);
    }

    [Fact]
    public void A_single_case_whose_header_and_scores_wrap_at_C_is_answered() =>
        Assert.Equal(new Result(0, "Case 1: 5 4\n", ""), App.Run("1\n2 4 4 9\n5 1\n1 4 10\n2 2 3\n"));

    [Fact]
    public void Two_strays_of_which_the_first_is_short_may_be_a_faulty_header_and_its_scores() =>
        Refusal.IsAt("1\n5 4 4\n9 5 1\n1 4 10\n2 2 3\n1 1 9\n3 3 9\n4 4 9\n", 2, output: "");

    /// <summary>A header with three more numbers; the number of cases below a header; a header below a judge.</summary>
    [Theory]
    [InlineData("2 / 3 7 3 1 3 / 3 3 3 2 1 2 3 / 1 7 1 / 4 5 3 / 5 5 1 / 4 5 / 2 4 3 5 2 / 1 5 1 / 2 2 1 / 2 5 1 / 2 3 2")]
    [InlineData("2 2 / 2 / 2 2 / 1 2 1 / 1 2 1 / 1 1 / 1 / 1 1 2")]
    [InlineData("1 / 3 9 6 1 9 9 / 1 6 8 / 4 6 / 5 6 6 / 1 5 7 / 4 4 7")]
    public void A_slip_is_refused_though_the_counts_fit(string lines)
    {
        Assert.True(Sheet.Fits(lines));
        Result result = App.Run(lines.Replace(" / ", "\n"));
        Assert.Equal((2, ""), (result.Code, result.Output));
    }

    /// <summary>Lines 2 and 3 are strays. So is line 5 until line 6 comes, in which the reading stops.</summary>
    [Fact]
    public void A_header_whose_scores_stop_the_reading_is_no_third_stray() => Refusal.Has(
        "2\n1 8\n4 5 6 7\n1 1 3\n1 4\n1 9 9 9\n1 4 7\n",
        "3: this line has 4 scores where 8 were declared on line 2",
        "6: case 1, judge 1: first participant 4 comes after last participant 1");

    [Fact]
    public void The_line_that_stops_the_reading_is_blamed_after_any_number_of_strays() => Refusal.Has(
        "3\n1 2 4 5\n1 2 7\n1 2 4 5\n1 2 7\n2 2 4 5\n1 2 7 9\n",
        "7: this line has 4 numbers where 3 were expected (p q g)",
        "7: case 3, judge 2: first participant 9 is out of range");

    /// <summary>Each wrapped case has one stray, the line with its header.</summary>
    [Theory]
    [InlineData(2, 2)]
    [InlineData(3, 1)]
    public void An_earlier_line_is_blamed_only_after_at_most_two_strays(int strays, int linesSaid)
    {
        string cases = string.Concat(Enumerable.Repeat("1 5 4 5\n6 7 8\n1 5 7\n", strays));
        Result result = App.Run($"9\n{cases}1 2\n4 5\n1 3 7\n");
        Assert.Equal(linesSaid, Problem.Lines(result.Error).Length);
        Assert.Contains("last participant 3 is out of range", result.Error);
    }
}
