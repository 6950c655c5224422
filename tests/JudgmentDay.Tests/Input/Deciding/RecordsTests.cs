using System.Text;
using JudgmentDay.Input.Deciding;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests.Input.Deciding;

/// <summary>Which line is blamed, which cases are answered before a fault, and when.</summary>
public class RecordsTests
{
    [Theory]
    [InlineData("1\n1 6\n1 2 3 4\n5 6\n2 1 7\n", "5: case 1, judge 1: first")]
    [InlineData("1\n1 6\n1 2\n3 4\n5 6\n2 1 7\n", "6: case 1, judge 1: first")]
    public void Scores_that_wrap_are_not_blamed(string input, string start) => AssertLeads(input, start);

    [Fact]
    public void A_miscounted_line_above_a_header_that_stands_alone_is_not_blamed() =>
        AssertLeads("2\n1 1\n4\n1 1\n7\n1 2\n4 5\n2 1 7\n", "8: case 2, judge 1: first");

    [Fact]
    public void A_miscounted_line_is_not_blamed_for_a_cell_that_is_no_number() =>
        AssertLeads("1\n1 5\n1 2 3\n4 5\n1 5 x\n", "5: case 1, judge 1: generosity 'x'");

    [Theory]
    [InlineData("1\n1 4\n1 2 3 4\n1 4 1 700\n", 4, "")]
    [InlineData("2\n1 1\n5\n1 1 1\n1 1\n6\n1 1 1 700", 7, Tiny.Answer)]
    [InlineData("2\n1 1\n5\n1 1\n2 1\n6\n1 1 1\n1 1 1\n", 4, "")]
    [InlineData("2\n1 1\n5\n1 1 1 9\n1 1\n6\n1 1 1\n", 4, "")]
    [InlineData("2\n0 1 0\n1\n0\n", 2, "")]
    [InlineData("1\n1 1\n5\n1 1 1 x\n", 4, "")]
    [InlineData("1\n4 1\n5\n1 1 1\n1 1 1 1 1\n1 1 1\n", 5, "")]
    public void No_answer_is_printed_for_a_case_that_holds_the_blamed_line(string input, int line, string output)
    {
        Result result = App.Run(input);
        Assert.Equal((2, output), (result.Code, result.Output));
        Assert.StartsWith($"judgment-day: <stdin>:{line}: ", result.Error);
    }

    [Theory]
    [InlineData("2\n1 1\n5\n1 1 1\n1 1\nx")]
    [InlineData("2\n1 1\n5\n1 1 1\n1,000 1")]
    [InlineData("2\n1 1\n5\n1 1 1\n")]
    [InlineData("1\n1 1\n5\n1 1 1\n1 1")]
    [InlineData("2\n1 1\n5\n1 1\n1\n1 1\nx")]
    [InlineData("2 1 1 5 1 1 1 1 1 x")]
    [InlineData("1 1 1 5 1 1 1 x")]
    [InlineData("1 1 1 5 1 1 1 9")]
    [InlineData("2\n1 1 5 1 1 1\n1 1 5 1 2 1\n")]
    [InlineData("2\n1\n1\n5\n1\n1\n1\n1\n0\n")]
    public void Answers_before_a_fault_are_printed(string input) => AssertPrints(Tiny.Answer, input);

    [Theory]
    [InlineData(3, "\n", 0)]
    [InlineData(4, "\n", 4)]
    [InlineData(7, "\n", 4)]
    [InlineData(7, " ", 4)]
    public void At_most_four_cases_are_held(int cases, string between, int answers)
    {
        Result result = App.Run($"9\n1 1\n{string.Concat(Enumerable.Repeat($"5 1 1 1{between}1 1 ", cases))}x");
        Assert.Equal((2, answers), (result.Code, Problem.Lines(result.Output).Length));
    }

    [Theory]
    [InlineData("0 1 7")]
    [InlineData("2 1 7")]
    [InlineData("1 2 7")]
    [InlineData("1 1 -7")]
    [InlineData("1 1 1000000001")]
    [InlineData("1 1 7 7")]
    [InlineData("1 1 x")]
    public void A_next_line_that_could_be_no_judge_of_a_case_answers_it(string line) => AssertPrints(Tiny.Answer, $"1\n{Tiny.Case}{line}\n");

    [Fact]
    public void A_line_like_a_judge_costs_no_answer_if_another_line_is_blamed() => AssertPrints(Tiny.Answer, $"2\n{Tiny.Case}1 1 6\n1 1 x\n");

    [Fact]
    public void A_right_file_whose_header_looks_like_a_judge_is_solved() =>
        Assert.Equal(new Result(0, $"{Tiny.Answer}Case 2: 6\n", ""), App.Run($"2\n{Tiny.Case}1 1 6\n1 1 1\n"));

    [Fact]
    public void A_writer_who_waits_after_a_header_like_a_judge_gets_the_answer_before_it()
    {
        var output = new MemoryStream();
        var input = new Conversation([$"2\n{Tiny.Case}1 1 6\n", "1 1 1\n"], output);
        Assert.Equal(0, Program.Run(["--threads", "1"], new Streams(input, output, Stream.Null)));
        Assert.Equal([0, 1, 2], input.AnswersAtEachRead);
    }

    [Theory]
    [InlineData("2\n1 1\n5\n", null)]
    [InlineData("2\n" + Tiny.Case, 0)]
    [InlineData("2\n" + Tiny.Case + "1 1 6\n", 100)]
    [InlineData("2\n1 1\n5 1 1 1\n", 100)]
    [InlineData("1\n1 1\n5\n1 1 7 9 ", null)]
    public void Only_a_case_in_doubt_needs_more_than_an_instant_of_silence(string text, int? milliseconds)
    {
        var records = new Records();
        new Cells(records).Take(text);
        Assert.Equal(milliseconds, records.SilenceNeeded);
    }

    [Theory]
    [InlineData(Tiny.Case, 1, 1)]
    [InlineData("1 1\n5 1 1 1\n", 100, 0)]
    [InlineData("1 1\n5 1 1 1\n", 101, 1)]
    public void A_case_in_doubt_is_answered_only_after_a_gap_of_over_100_ms(string first, int gap, int answers)
    {
        var output = new MemoryStream();
        var input = new Conversation([$"2\n{first}", Tiny.Case], output, gap);
        Assert.Equal(0, Program.Run(["--threads", "1"], new Streams(input, output, Stream.Null)));
        Assert.Equal(answers, input.AnswersAtEachRead[1]);
    }

    [Fact]
    public void One_more_judge_is_named_even_if_it_comes_after_the_answer() => Assert.Equal(
        new Result(2, Tiny.Answer, "judgment-day: <stdin>:2: this line declares 1 judge, but line 5 looks like one more judge\n"),
        App.Run(new Conversation([$"1\n{Tiny.Case}", "1 1 6\n"], new MemoryStream())));

    [Theory]
    [InlineData("1\n1 1\n5\n1 1 7 9 ")]
    [InlineData("2\n1 1\n5\n1 1 7 -9 ")]
    [InlineData("1\n1 1\n5 1 1 7 9 9 ")]
    public void A_pause_after_a_refused_number_releases_no_case(string start) => Assert.Equal(
        App.Run($"{start}\n") with { Code = 2, Output = "" }, App.Run(new Conversation([start, "\n"], new MemoryStream())));

    [Fact]
    public void A_writer_who_waits_after_a_spare_number_gets_the_answer_and_the_refusal()
    {
        var input = new Conversation([$"1\n{Tiny.Case}15\n"], new MemoryStream());
        Assert.Equal(App.Run($"1\n{Tiny.Case}15\n") with { Code = 2, Output = Tiny.Answer }, App.Run(input));
        Assert.Single(input.AnswersAtEachRead);
    }

    [Fact]
    public void A_failed_read_loses_no_finished_answer()
    {
        int reads = 0;
        var input = new Pieces(Encoding.ASCII.GetBytes($"2\n{Tiny.Case}"), () => ++reads == 1 ? int.MaxValue : throw new IOException("lost"));
        Assert.Equal(new Result(2, Tiny.Answer, "judgment-day: cannot read <stdin>: lost\n"), App.Run(input));
    }

    [Theory]
    [InlineData("")]
    [InlineData("2 weeks\n")]
    public void A_file_that_has_lost_its_count_gets_no_answer_unless_the_counts_fit(string title)
    {
        var random = new Random(33);
        for (int trial = 0; trial < 3000; trial++)
        {
            string text = Sheet.Text(Sheet.Cases(random), () => " "), lost = text[(text.IndexOf('\n') + 1)..];
            if (Sheet.Fits(lost)) continue;
            Result result = App.Run(title + lost, "--threads", "1");
            Assert.Equal((2, ""), (result.Code, result.Output));

            // By chance, the first numbers of the first three lines may count up.
            Assert.Matches("^judgment-day: <stdin>:(1: |2: each line seems to start with its line number)", result.Error);
        }
    }

    [Fact]
    public void A_file_that_seems_to_have_lost_its_count_but_fits_is_solved_with_a_warning() => Assert.Equal(
        Result.Saying(0, "Case 1: 5 0\n", "<stdin>:1: warning: the number of cases may be missing: this line looks like a "
            + "header (J C), but its first number was read as the number of cases"),
        App.Run("1 2\n1 5\n1 1 1\n1 1 2\n"));

    [Theory]
    [InlineData(199, 0)]
    [InlineData(200, 200)]
    [InlineData(201, 201)]
    public void A_file_that_may_have_lost_its_count_holds_200_cases(int cases, int answers)
    {
        Result result = App.Run($"999 1\n1\n5\n1 1 1\n{string.Concat(Enumerable.Repeat(Tiny.Case, cases - 1))}");
        Assert.Equal((2, answers), (result.Code, result.Output.Count('\n')));
    }

    [Fact]
    public void A_writer_who_seems_to_have_lost_the_count_is_still_answered_case_by_case()
    {
        var output = new MemoryStream();
        var input = new Conversation(["3 1\n1\n5\n1 1 1\n", Tiny.Case, Tiny.Case], output);
        Assert.Equal(0, Program.Run(["--threads", "1"], new Streams(input, output, Stream.Null)));
        Assert.Equal([0, 1, 2, 3], input.AnswersAtEachRead);
    }

    private static void AssertLeads(string input, string start) =>
        Assert.StartsWith($"judgment-day: <stdin>:{start}", App.Run(input).Error);

    private static void AssertPrints(string output, string input)
    {
        Result result = App.Run(input);
        Assert.Equal((2, output), (result.Code, result.Output));
    }
}
