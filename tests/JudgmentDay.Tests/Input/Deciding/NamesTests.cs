using System.Text;
using System.Text.Json;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests.Input.Deciding;

public class NamesTests
{
    private static readonly string Cafe = File.ReadAllText(Path.Combine(App.Samples, "cafe.txt"));

    [Fact]
    public void Each_judge_gets_a_line_with_its_points_and_its_name() =>
        Assert.Equal(new Result(0, "Case 1:\n2 early\n3 midday\n1 late\n", ""), App.Run(Cafe, "--names"));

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
    [InlineData("1 1 7#early", "early")]
    [InlineData("1 1 7 ##  early, long \t", "early, long")]
    [InlineData("1 1 7 # #1 in C#", "#1 in C#")]
    [InlineData("1 1 7 #", null)]
    [InlineData("1,1,7,# early,,,", "early")]
    [InlineData("1;1;7;;#;early;;", "early")]
    [InlineData("1 1 7 # \"early\" 12\"", "\"early\" 12\"")]
    [InlineData("1,1,7,\"# early, 12\"\" long\",,", "early, 12\" long")]
    [InlineData("\"1\",\"1\",\"7\",\"# early\",\"\",\"\"", "early")]
    [InlineData("\"1 1 7 # early\";;", "early")]
    [InlineData("1 1 7 # a\\b\0\e[2J\u202E", "a\\b\0\e[2J\u202E")]
    public void A_name_is_trimmed_of_its_hash_and_of_a_spreadsheets_padding(string judge, string name)
    {
        Assert.Equal([name], NamesIn($"1\n1 1\n5\n{judge}\r\n"));
        Assert.Equal([name], NamesIn($"1\n1 1\n5\n{judge}"));
    }

    [Theory]
    [InlineData("1\n2 1\n5\n1 1 7 1 1 8 # a\n", null, "a")]
    [InlineData("1\n2 1\n5\n1 1 7 1 # a\n1 # b\n8\n# c\n", "a", null)]
    [InlineData("2\n1 1 # a\n5 # b\n1 1 7 1 1 # c\n5 # d\n1 1 7 # e\n", "c", "e")]
    [InlineData("3 1 1 5 1 1 7 1 1 5 1 1 7 0 1 0 # a", null, "a")]
    public void A_comment_names_the_last_judge_that_ends_on_its_line(string input, string first, string second) =>
        Assert.Equal([first, second], NamesIn(input));

    [Fact]
    public void A_name_is_the_same_in_every_encoding()
    {
        const string Name = "früh 早番 \U0001F319", Input = $"\uFEFF1\n1 1\n5\n1 1 7 # {Name}\n";
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32 })
        {
            Assert.Equal([Name], NamesIn(encoding.GetBytes(Input)));
            Assert.Equal($"Case 1:\n5 {Name}\n", App.Run(encoding.GetBytes(Input), "--names").Output);
        }
        Assert.Equal(["früh €"], NamesIn([.. "1\n1 1\n5\n1 1 7 # fr"u8, 0xFC, .. "h "u8, 0x80]));
    }

    [Fact]
    public void Control_characters_in_a_name_are_escaped() =>
        Assert.Equal("Case 1:\n5 a\\u001B[2J\\u0009b\n", App.Run("1\n1 1\n5\n1 1 7 # a\e[2J\tb\n", "--names").Output);

    [Theory]
    [InlineData("#")]
    [InlineData("# ")]
    public void A_long_name_is_cut_between_characters(string hash) =>
        Assert.Equal([Moons(99)], NamesIn($"1\n1 1\n5\n1 1 7 {hash}{Moons(50_000)}\n"));

    [Fact]
    public void Names_stay_with_their_cases_on_many_threads()
    {
        int[] cases = [.. Enumerable.Range(1, 5000)];
        string input = $"5000\n{string.Concat(cases.Select(k => $"2 1\n{k}\n1 1 2 # dear {k}\n1 1 1 # cheap {k}\n"))}";
        Assert.Equal(
            string.Concat(cases.Select(k => $"Case {k}:\n0 dear {k}\n{k} cheap {k}\n")),
            App.Run(new Pieces(Encoding.ASCII.GetBytes(input), () => 97), "--names", "--threads", "4").Output);
    }

    [Theory]
    [InlineData("2\n1 1\n5\n1 1 7 # ea", 100, "early")]
    [InlineData("2\n1 1\n5\n1 1 7 # ea", 101, "ea")]
    [InlineData("2 1 1 5 1 1 7 # ea", 100, "early")]
    [InlineData("2 1 1 5 1 1 7 # ea", 101, "ea")]
    [InlineData("1\n2 1\n5\n1 1 7 # ea", 101, "early")]
    public void A_case_waits_for_its_last_lines_end_or_for_a_silence(string start, int gap, string name) =>
        Assert.Contains($"\n5 {name}\n", App.Run(new Conversation([start, "rly\n", start[0] == '1' ? "1 1 8" : Tiny.Case], new MemoryStream(), gap), "--names").Output);

    [Fact]
    public void On_one_long_line_only_the_latest_case_waits_for_a_name()
    {
        var output = new MemoryStream();
        var input = new Conversation(["9 1 1 5 1 1 7 1 1 5 1 1 7 1 1 5 1 1 7 "], output, gap: 1);
        Program.Run(["--names", "--json", "--threads", "1"], new Streams(input, output, Stream.Null));
        Assert.Equal([0, 2], input.AnswersAtEachRead);
    }

    [Fact]
    public void A_fault_on_its_line_does_not_cost_a_case_its_answer()
    {
        Result result = App.Run("2 1 1 5 1 1 7 #N/A\n", "--names");
        Assert.Equal((2, "Case 1:\n5 judge 1\n"), (result.Code, result.Output));
    }

    private static string Moons(int count) => string.Concat(Enumerable.Repeat("\U0001F319", count));

    private static string[] NamesIn(string input) => NamesIn(Encoding.UTF8.GetBytes(input));

    /// <summary>The names of all cases, as a JSON parser reads them. The input gives the same a byte at a time.</summary>
    private static string[] NamesIn(byte[] input)
    {
        Result result = App.Run(input, "--names", "--json");
        Assert.Equal(result, App.Run(new Pieces(input, () => 1), "--names", "--json"));
        return [.. Problem.Lines(result.Output).SelectMany(line => JsonElement.Parse(line).GetProperty("names").EnumerateArray()).Select(name => name.GetString())];
    }
}
