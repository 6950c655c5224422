using System.Text.RegularExpressions;

namespace JudgmentDay.Tests.Input.Deciding;

public class SplitNumberTests
{
    [Theory]
    [InlineData("1\n1 3\n4, 5; 6\n1 3 7\n", "Case 1: 6\n")]
    [InlineData("1;1,3;4,5,6;1,3,7", "Case 1: 6\n")]
    [InlineData("1\n4;2\n120 160\n1 2 7\n1 1 9\n2 2 9\n1 2 8\n", "Case 1: 160 0 0 0\n")]
    [InlineData("1\n1 2\n1\u00A0500\n1 2 7 # 1,500\n", "Case 1: 500\n")]
    [InlineData("1\n1 2\n1 500\n1   2 700\n", "Case 1: 500\n")]
    [InlineData("1;1 3;4 500 6;1 3 7", "Case 1: 500\n")]
    [InlineData("1\n1\t2\n1\t500\n1 2 7\n", "Case 1: 500\n")]
    [InlineData("1\n1;2\n1;500\n1 2 7\n", "Case 1: 500\n")]
    [InlineData("1\n1\u00A02\n1\u00A0500\n1\u00A02\u00A07\n", "Case 1: 500\n")]
    [InlineData("1\n1 2\n1\u00A05000\n1 2 7\n", "Case 1: 5000\n")]
    [InlineData("1\n1,2\n1,500\n1,2,7\n", "Case 1: 500\n")]
    [InlineData("1\n1 2\n1, 500\n1 2 7\n", "Case 1: 500\n")]
    [InlineData("1\n1 2\n1,5000\n1 2 7\n", "Case 1: 5000\n")]
    [InlineData("1\n1 2\n1000,500\n1 2 7\n", "Case 1: 1000\n")]
    public void Every_separator_separates_and_a_line_that_leaves_no_doubt_gets_no_warning(string input, string output) =>
        Assert.Equal(new Result(0, output, ""), App.Run(input));

    [Theory]
    [InlineData("4;2,5;", "2,5", 5)]
    [InlineData("4\t\t1\u00A0500", "1 500", 500)]
    [InlineData("4;1\u2009500;", "1 500", 500)]
    [InlineData("1,500 4", "1,500", 500)]
    [InlineData("4, 1 500", "1 500", 500)]
    public void When_the_counts_fit_a_cell_that_may_be_split_gets_a_warning(string scores, string cell, int points) => Assert.Equal(
        new Result(0, $"Case 1: {points}\nCase 2: 5\n", $"judgment-day: <stdin>:3: warning: '{cell}' was read as separate numbers, but may be one\n"),
        App.Run($"2\n1 3\n{scores}\n1 3 7\n1 1\n5\n1 1 1\n"));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Any_judges_line_is_warned_too(int judge)
    {
        string[] judges = ["1 1 7", "1 1 7", "1 1 7"];
        judges[judge] = "1 1,500";
        Assert.Contains($":{4 + judge}: warning: '1,500' ", App.Run($"1\n3 1\n5\n{string.Join('\n', judges)}").Error);
    }

    [Fact]
    public void A_split_cell_is_found_whole_wherever_a_long_row_is_cut_into_pieces() => Assert.All(Enumerable.Range(4080, 20), indent =>
        Assert.Contains(":3: '1,500,000' looks like", App.Run($"1\n1 3\n4 5{new string(' ', indent)}1,500,000\n1 3 7\n").Error));

    [Fact]
    public void A_split_cell_before_a_long_gap_is_not_forgotten() =>
        Assert.Contains(":3: warning: '1,500' ", App.Run($"1\n1 4\n4 1,500{new string(' ', 9000)}6\n1 4 7\n").Error);

    /// <summary>Each line leaves something behind in the reader. The next case is short, or is cut into pieces too.</summary>
    [Theory]
    [InlineData("4 1,500", 1)]
    [InlineData("\"4\",\"1\",\"500\"", 0)]
    [InlineData("4e0 1.0 500e-0", 0)]
    [InlineData("4 1 500,,,", 0)]
    [InlineData("4 1 500 # \"2", 0)]
    public void What_one_line_held_is_not_charged_to_a_later_one(string scores, int warnings) => Assert.All([0, 4100], padding =>
    {
        string pad = new(' ', padding);
        Result first = App.Run($"1\n1 3\n{scores}{pad}\n1 3 7\n");
        Assert.Equal((0, warnings), (first.Code, Problem.Lines(first.Error).Length));
        Assert.All(["1 1\n5\n1 1 7", $"1 1\n5{pad}\n1 1 7{pad}\n"], second =>
            Assert.Equal(first with { Output = $"{first.Output}Case 2: 5\n" }, App.Run($"2\n1 3\n{scores}{pad}\n1 3 7\n{second}")));
    });

    [Fact]
    public void A_file_of_one_line_is_warned_too() => Assert.Contains(":1: warning: '1,500' ", App.Run("1 1 2 1,500 1 2 7").Error);

    [Fact]
    public void A_long_row_is_searched_for_split_cells_from_end_to_end()
    {
        string input = App.Generate("--cases 1 --judges 9 --participants 9000 --scores flat").Replace(' ', ';');
        Assert.Equal(App.Run(input.Replace(';', ' ')), App.Run(input));
        foreach (int cell in new[] { 0, 818, 819, 820, 8999 })
        {
            string split = Regex.Replace(input, $"(?m)^((?:1000;){{{cell}}})1000", "${1}1 000");
            Assert.Contains(":4: '1 000' looks like", App.Run(split).Error);
        }
    }
}
