using JudgmentDay.Shell;

namespace JudgmentDay.Tests.Input.Deciding;

public class TitlesTests
{
    [Theory]
    [InlineData("2026-03-01|2026/3/1|2026.03.01|2026-03-01T08:00:00Z|2026-03-01 08:00|2026-03|2026-W09|03/2026")]
    [InlineData("01/03/2026|3/1/26|12/31/2026 8:00 AM|01.03.2026|1.3.26|1-3-2026")]
    [InlineData("1 March 2026|1st of March|1-Mar|01-Mar-26|01MAR2026|1-7 March 2026|2026 March|2026-Mar-01|1 Sept.")]
    [InlineData("1. März 2026|1er mars 2026|1 de enero de 2026|1 марта 2026|01-Okt-26|2026年3月1日|3月1日|2026년 3월 1일")]
    [InlineData("2026-03-01,,|;2026-03-01;north|2026-03-01 to 2026-03-07|\"1 March, 2026\",\"two\n7\"|Rota\n2026-03-01\n2026-03-07")]
    [InlineData("Rota\n====|2025-2026|2026 rota|(draft)|-|+ 5|2 -|2.5 h|-2 e|2x|2 cases|~draft|\U0001F600|1.#INF|2,\"two\n7\"|\"2\",\"x\n7\"")]
    public void A_line_is_a_title_if_one_of_its_first_two_cells_is_no_number(string titles) =>
        Assert.All(titles.Split('|'), title => Solved.AsSample($"{title}\n{App.Sample}"));

    [Theory]
    [InlineData("2026", ',', "rota")]
    [InlineData("2.5", ' ', "2026x")]
    [InlineData("", '0', "x")]
    [InlineData("2026-03-01", ',', "")]
    public void A_title_is_found_however_long_its_line(string start, char repeated, string end) =>
        Solved.AsSample($"{start}{new string(repeated, 100_000)}{end}\n{App.Sample}");

    [Theory]
    [InlineData("2.5", "number of cases '2.5' is not a whole number")]
    [InlineData("2.5,,, 3", "number of cases '2.5' is not a whole number")]
    [InlineData("-2 # note", "number of cases -2 is below 0")]
    [InlineData("2 1.5", "case 1: number of judges '1.5' is not a whole number")]
    [InlineData("2 1 x", "case 1: number of participants 'x' is not a whole number")]
    [InlineData("\a", @"number of cases '\u0007' is not a whole number")]
    [InlineData("2 1\a", @"case 1: number of judges '1\u0007' is not a whole number")]
    public void Two_numbers_of_any_kind_or_a_control_character_make_no_title(string line, string message) =>
        Refusal.Is($"{line}\n{App.Sample}", $"1: {message}");

    [Theory]
    [InlineData("2 # cases")]
    [InlineData("2#cases")]
    [InlineData("2,,#cases")]
    [InlineData("\"```\n2")]
    public void A_comment_is_no_cell_and_a_fence_opens_no_quote(string start) => Solved.AsSample($"{start}{App.Sample[1..]}# \"\n");

    [Fact]
    public void Numbers_that_look_like_a_date_are_still_numbers() =>
        Assert.Equal(new Result(0, "Case 1:\n", ""), App.Run($"1. 0. 2026\n{string.Join(' ', new int[2026])}\n"));

    [Theory]
    [InlineData("2 0 1 0 ")]
    [InlineData("2e+00,0e+00,1e+00,0e+00,")]
    public void Looking_for_a_title_holds_up_no_answer(string start)
    {
        var output = new MemoryStream();
        var input = new Conversation([start, "0 1 0"], output);
        Assert.Equal(0, Program.Run(["--threads", "1"], new Streams(input, output, Stream.Null)));
        Assert.Equal([0, 1, 1], input.AnswersAtEachRead);
    }

    [Theory]
    [InlineData(",")]
    [InlineData(";")]
    [InlineData("\t")]
    public void Any_cell_of_a_title_may_be_quoted_over_two_lines(string separator) =>
        Solved.AsSample($"Plan{separator}\"week\n12\"{separator}\"a\"\"\n7\"\n{App.Sample}");

    [Theory]
    [InlineData("Plan \"draft")]
    [InlineData("# Plan,\"draft")]
    public void A_quote_inside_a_titles_cell_or_in_a_comment_opens_nothing(string title) =>
        Solved.AsSample($"{title}\n{App.Sample}# \"end\"\n");

    [Fact]
    public void A_file_may_end_anywhere_in_its_titles()
    {
        const string Titles = "\"Rota\r\n\"\"a\"\"\u2028b\",\"c\nd\"\n# \"y\n```\n";
        Assert.All(Enumerable.Range(2, Titles.Length - 1), length =>
            Assert.Matches("^judgment-day: <stdin>:1: expected a number of cases, but every line was skipped", App.Run(Titles[..length]).Error));
    }
}
