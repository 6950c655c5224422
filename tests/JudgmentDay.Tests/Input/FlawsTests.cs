namespace JudgmentDay.Tests.Input;

/// <summary>Which cell of a row is blamed.</summary>
public class FlawsTests
{
    [Theory]
    [InlineData("4,,5,6", 2)]
    [InlineData("4,\"\",5,6", 2)]
    [InlineData("4; ;5;6", 2)]
    [InlineData("4,5,;6", 3)]
    [InlineData(",4,5,6", 1)]
    [InlineData("\"\";4;5;6", 1)]
    [InlineData("4\t\t5\t\t6", 2)]
    [InlineData("4\t5\t \t6", 3)]
    [InlineData("\"4\"\t\"\"\t\"5\"\t\"6\"", 2)]
    public void An_empty_cell_among_the_scores_is_refused_though_the_counts_fit(string scores, int participant) =>
        Refusal.Is($"{Tiny.Top}{scores}\n1 3 7\n", $"3: case 1, participant {participant}: score is an empty cell");

    [Theory]
    [InlineData(",1\n,2,1\n,,5\n,1,1,7\n,1,1,7\n", "3: case 1, participant 1: score")]
    [InlineData("1\n2,1\n5\n,1,1,7\n1,1,7\n", "4: case 1, judge 1: first participant")]
    [InlineData("\t1\n\t1\t1\n\t5\n\t1\t\t7\tearly\n", "4: case 1, judge 1: last participant")]
    public void Empty_cells_are_counted_from_the_first_rows_first_number(string input, string cell) =>
        Refusal.Is(input, $"{cell} is an empty cell");

    [Theory]
    [InlineData("0 9 x", "first participant 0 is out of range")]
    [InlineData("1,9,87.50,early", "last participant 9 is out of range")]
    [InlineData("0;1;87,50;early", "first participant 0 is out of range")]
    [InlineData("3,1,,early", "first participant 3 comes after last participant 1")]
    [InlineData("0,1,7,early,\"ask", "first participant 0 is out of range")]
    [InlineData("1,2,x,\"ask", "generosity 'x' is not a whole number")]
    [InlineData(",9,x,early", "first participant is an empty cell")]
    [InlineData(",,,early", "first participant is an empty cell")]
    [InlineData("\t2\t7\t8 am - 2 pm", "first participant is an empty cell")]
    [InlineData("1,,,early", "last participant is an empty cell")]
    [InlineData("1\t\t\tearly", "last participant is an empty cell")]
    [InlineData("\t1\tx", "last participant 'x' is not a whole number")]
    [InlineData("\t\t\t1 2 x", "generosity 'x' is not a whole number")]
    public void The_fault_is_the_first_on_its_line_from_the_left(string judge, string message) => Assert.StartsWith(
        $"judgment-day: <stdin>:5: case 1, judge 2: {message}", App.Run($"1\n3 3\n4 5 6\n1 3 7\n{judge}\n1 3 7\n").Error);

    [Theory]
    [InlineData("4;2,5;x", "'2,5' is not a whole number")]
    [InlineData("4;2,5;6 \u20AC", "'2,5' is not a whole number")]
    [InlineData("4\t\t5\tx", "case 1, participant 2: score is an empty cell")]
    public void So_it_is_among_the_scores(string scores, string message) => Refusal.Is($"{Tiny.Top}{scores}\n", $"3: {message}");

    [Theory]
    [InlineData("1,3, 875,early")]
    [InlineData("1,3,    875")]
    [InlineData("1,3 , 875 # early")]
    [InlineData(" 1, 3,  875, early")]
    [InlineData(" 1, 3,875")]
    [InlineData("1,3 875")]
    [InlineData("1;3\u00A0875")]
    [InlineData("\"1,3\", 875")]
    public void The_three_numbers_of_a_judge_are_read_whatever_separates_them(string judge) => Assert.Equal(
        App.Run($"{Tiny.Top}4 5 6\n1 3 875\n", "--json"), App.Run($"{Tiny.Top}4 5 6\n{judge}\n", "--json"));

    [Fact]
    public void So_are_those_of_an_inner_judge() =>
        Assert.Equal(new Result(0, "Case 1: 4 0\n", ""), App.Run("1\n 2, 2\n 0, 4\n 2, 2,1200\n 1, 2,9000\n"));

    [Fact]
    public void Three_scores_may_still_hold_a_split_number() =>
        Refusal.Is($"{Tiny.Top}1, 3,875\n1 3 7\n", "3: '3,875' looks like a thousands separator: write 3875");
}
