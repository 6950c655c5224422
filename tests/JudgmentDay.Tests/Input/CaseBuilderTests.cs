using System.Text.RegularExpressions;

namespace JudgmentDay.Tests.Input;

/// <summary>Which rows are skipped, and which cases are answered before a fault.</summary>
public class CaseBuilderTests
{
    [Theory]
    [InlineData("2026-03-01|2026/3/1|2026.03.01|2026-03-01T08:00:00Z|2026-03-01 08:00|03/2026|1.3.26")]
    [InlineData("1 March 2026|1st of March|1-Mar|2026 March|1. März 2026|1 марта 2026|2026年3月1日")]
    [InlineData("2026-03-01,,|;2026-03-01;north|\"1 March, 2026\",\"two\n7\"|\"2026\nrota\"|\"\nRota\"|2,,rota")]
    [InlineData("Rota\n====|2025-2026|(draft)|-|+ 5|2.5 h|2x|2 cases|~draft|\U0001F600|1.#INF|12\" pizza")]
    [InlineData("Plan;\"week\n12\";\"a\"\"\n7\"|Plan\t\"week\n12\"")]
    public void A_line_is_a_title_if_one_of_its_first_two_words_is_no_number(string titles) =>
        Assert.All(titles.Split('|'), title => Solved.AsSample($"{title}\n{App.Sample}"));

    [Theory]
    [InlineData("2.5", "number of cases '2.5' is not a whole number")]
    [InlineData("2.5,,, 3", "number of cases '2.5' is not a whole number")]
    [InlineData("-2 # note", "number of cases -2 is below 0")]
    [InlineData("2 1.5", "case 1: number of judges '1.5' is not a whole number")]
    [InlineData("2 1 x", "case 1: number of participants 'x' is not a whole number")]
    public void Two_numbers_of_any_kind_make_no_title(string line, string message) =>
        Refusal.Is($"{line}\n{App.Sample}", $"1: {message}");

    [Theory]
    [InlineData("Plan \"draft")]
    [InlineData("# Plan,\"draft")]
    public void A_quote_inside_a_titles_cell_or_in_a_comment_opens_nothing(string title) =>
        Solved.AsSample($"{title}\n{App.Sample}# \"end\"\n");

    [Theory]
    [InlineData("1\n1 1\n5\n1 1 1 700\n", 4)]
    [InlineData("1\n1 1\n5\n1 1 1 x\n", 4)]
    [InlineData("2\n1 1\n5\n1 1\n2 1\n6\n1 1 1\n1 1 1\n", 4)]
    [InlineData("2\n1 1\n5\n1 1 1 9\n1 1\n6\n1 1 1\n", 4)]
    [InlineData("2\n1 1\n5 1 1 1\n1 1\n5\n1 1 x\n", 6)]
    [InlineData("2 1 1 5 1 1 1 1 1\n", 1)]
    [InlineData(Tiny.Input + "1 1 2\n", 2)]
    [InlineData(Tiny.Input + "1,1,2,late\n", 2)]
    public void No_case_is_answered_from_the_first_untidy_line_on(string input, int line) => Refusal.IsAt(input, line, output: "");

    [Theory]
    [InlineData("", 4)]
    [InlineData("# cut", 4)]
    [InlineData("1 1\nx", 6)]
    [InlineData("1 1 5 1 2 7\n", 5)]
    [InlineData("1 1\n6\n1 1 1 700", 7)]
    public void A_tidy_case_is_answered_at_a_header_at_a_line_of_whole_cases_or_at_the_end(string rest, int line) =>
        Refusal.IsAt($"2\n{Tiny.Case}{rest}", line, Tiny.Answer);

    [Theory]
    [InlineData("1,1,87.50,new")]
    [InlineData("1,9,600,new")]
    [InlineData("1,9,600")]
    [InlineData("0,1,500")]
    [InlineData("1,1,,new")]
    [InlineData(",1,600")]
    [InlineData("1,1,-7")]
    [InlineData("1,1,8,750")]
    [InlineData("1 8,750")]
    [InlineData("1\t\t600")]
    [InlineData("\t1\t600")]
    [InlineData("one more shift")]
    [InlineData("\"1")]
    [InlineData("1")]
    public void An_added_judge_with_a_slip_holds_its_case_back(string added)
    {
        string slipped = $"1,1\n2\n1,1,9000,old\n{added}\n";
        Assert.Equal((2, ""), Outcome($"1\n{slipped}"));
        Assert.Equal((2, Tiny.Answer), Outcome($"3\n{Tiny.Case}{slipped}{Tiny.Case}"));
    }

    [Fact]
    public void A_range_with_an_empty_pay_is_no_header_after_the_last_case() =>
        Assert.Equal((2, ""), Outcome("1\n1,1\n2\n1,1,9000\n1,1,\n"));

    [Theory]
    [InlineData("2\n1 1\n5\n1 1 1", 4)]
    [InlineData("2\n1 1 5 1 1 1", 2)]
    public void A_case_whose_last_line_may_have_been_cut_gets_no_answer(string input, int line) => Refusal.Is(
        input, $"{line}: the input ends after 1 of the 2 cases that line 1 declares; its last number may be cut, so case 1 gets no answer");

    [Fact]
    public void A_right_file_whose_header_looks_like_a_judge_is_solved() =>
        Assert.Equal(new Result(0, $"{Tiny.Answer}Case 2: 6\n", ""), App.Run($"2\n{Tiny.Case}1 1 6\n1 1 1\n"));

    /// <summary>Each case has 1,000 numbers, so the first is confirmed by the end of the 101st.</summary>
    [Theory]
    [InlineData("\n", 100, 0)]
    [InlineData("\n", 101, 100)]
    [InlineData(" ", 150, 100)]
    public void Untidy_cases_wait_for_100000_more_numbers(string between, int cases, int answers)
    {
        string untidy = $"0{between}998 {string.Concat(Enumerable.Repeat("0 ", 998))}{between}";
        Result result = App.Run($"9999 {string.Concat(Enumerable.Repeat(untidy, cases))}\n");
        Assert.Equal((2, answers), (result.Code, result.Output.Count('\n')));
    }

    [Fact]
    public void Judges_past_the_first_array_are_kept()
    {
        const int Judges = 140_000;
        string dear = string.Concat(Enumerable.Repeat("1 1 9\n", Judges - 2));
        Assert.EndsWith(" 0 5 0\n", App.Run($"1\n{Judges} 1\n5\n{dear}1 1 1\n1 1 9\n").Output);
    }

    [Theory]
    [InlineData("0 2 7", "first participant 0 is out of range")]
    [InlineData("2 1 7", "first participant 2 comes after last participant 1")]
    [InlineData("1 3 7", "last participant 3 is out of range")]
    [InlineData("1,3,7,early", "last participant 3 is out of range")]
    [InlineData("1 2 1000000001", "generosity 1000000001 is above the limit")]
    public void A_judge_in_the_middle_of_a_case_is_held_to_every_limit(string judge, string message) =>
        Assert.StartsWith($"judgment-day: <stdin>:5: case 1, judge 2: {message}", App.Run($"1\n3 2\n4 5\n1 2 7\n{judge}\n1 2 7\n").Error);

    /// <summary>A comment names a judge, and so keeps that line off the fast path.</summary>
    [Fact]
    public void The_fast_path_changes_no_answer_and_no_message()
    {
        var random = new Random(54);
        for (int file = 0; file < 1000; file++)
        {
            string plain = Sheet.Text(Sheet.Cases(random), () => " ");
            string relined = Regex.Replace(plain, @"\s(?!\z)", gap => random.Next(12) == 0 ? $"{" \n"[random.Next(2)]}" : gap.Value);
            string text = Regex.Replace(relined, @"\d+", number => random.Next(60) == 0 ? $"{random.Next(5)}" : number.Value);
            Assert.Equal(App.Run(text.Replace("\n", " # name\n"), "--threads", "1"), App.Run(text, "--threads", "1"));
        }
    }

    private static (int Code, string Output) Outcome(string input)
    {
        Result result = App.Run(input);
        return (result.Code, result.Output);
    }
}
