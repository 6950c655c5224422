using System.Text;

namespace JudgmentDay.Tests.Reports;

public class NameListTests
{
    private static readonly string Cafe = File.ReadAllText(Path.Combine(App.Samples, "cafe.txt"));

    [Theory]
    [InlineData("cafe.txt")]
    [InlineData("cafe.csv")]
    public void Each_judge_gets_a_line_with_its_points_and_its_name(string sample) => Assert.Equal(
        new Result(0, "Case 1:\n2 early\n3 midday\n1 late\n", ""), App.Run("", "--names", Path.Combine(App.Samples, sample)));

    [Fact]
    public void A_shift_that_is_commented_out_and_a_heading_move_no_name()
    {
        string edited = Cafe.Replace("3 4  ", "2 4  ").Replace("2 3 9000", "# 2 3 9000").Replace("1 2 8750", "# shifts: first, last, pay\n1 2 8750");
        Assert.Equal("Case 1:\n5 early\n4 late\n", App.Run(edited, "--names").Output);
    }

    [Fact]
    public void A_judge_without_a_name_is_numbered_and_a_case_without_a_solution_has_no_names()
    {
        const string Input = "2\n2 1\n5\n1 1 1\n1 1 2 # dear\n1 2\n5 5\n1 1 1 # lonely\n";
        Assert.Equal("Case 1:\n5 judge 1\n0 dear\nCase 2: infeasible\n", App.Run(Input, "--names").Output);
        Assert.EndsWith(
            "\"names\":[null,\"dear\"]}\n{\"case\":2,\"status\":\"infeasible\",\"uncovered\":2}\n", App.Run(Input, "--names", "--json").Output);
    }

    [Theory]
    [InlineData("--json")]
    [InlineData("--explain")]
    public void Without_the_flag_no_name_is_shown(string report) => Assert.DoesNotContain("early", App.Run(Cafe, report).Output);

    [Theory]
    [InlineData("--names")]
    [InlineData("--names --explain")]
    public void Joiners_are_printed_but_an_override_of_direction_is_escaped(string args) => Assert.Contains(
        " \u0646\u06CC\u0645\u0647\u200C\u0634\u0628 \U0001F469\u200D\U0001F373\\u202E\n",
        App.Run("1\n1 1\n5\n1,1,7,\u0646\u06CC\u0645\u0647\u200C\u0634\u0628 \U0001F469\u200D\U0001F373\u202E\n", args.Split(' ')).Output,
        StringComparison.Ordinal);

    [Fact]
    public void Json_is_ASCII_whatever_a_name_holds() =>
        Assert.EndsWith("\"names\":[\"fr\\u00FCh\"]}\n", App.Run("1\n1 1\n5\n1,1,7,früh\n", "--names", "--json").Output);

    [Fact]
    public void Control_characters_in_a_name_are_escaped() =>
        Assert.Equal("Case 1:\n5 a\\u001B[2J\\u0009b\n", App.Run("1\n1 1\n5\n1 1 7 # a\e[2J\tb\n", "--names").Output);

    [Fact]
    public void Names_stay_with_their_cases_on_many_threads()
    {
        int[] cases = [.. Enumerable.Range(1, 5000)];
        string input = $"5000\n{string.Concat(cases.Select(k => $"2 1\n{k}\n1 1 2 # dear {k}\n1 1 1 # cheap {k}\n"))}";
        Assert.Equal(
            string.Concat(cases.Select(k => $"Case {k}:\n0 dear {k}\n{k} cheap {k}\n")),
            App.Run(new Pieces(Encoding.ASCII.GetBytes(input), () => 97), "--names", "--threads", "4").Output);
    }
}
