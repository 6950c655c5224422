using System.Text;
using JudgmentDay.Input.Deciding;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests;

/// <summary>Which cases are answered before a fault, and when.</summary>
public class HoldingTests
{
    private const string First = "1 1\n5\n1 1 1\n", Answer = "Case 1: 5\n";

    [Theory]
    [InlineData("1\n1 4\n1 2 3 4\n1 4 1 700\n", 4, "")]
    [InlineData("2\n1 1\n5\n1 1 1\n1 1\n6\n1 1 1 700", 7, Answer)]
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
    public void Answers_before_a_fault_are_printed(string input) => AssertPrints(Answer, input);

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
    public void A_next_line_that_could_be_no_judge_of_a_case_answers_it(string line) => AssertPrints(Answer, $"1\n{First}{line}\n");

    [Fact]
    public void A_line_like_a_judge_costs_no_answer_if_another_line_is_blamed() => AssertPrints(Answer, $"2\n{First}1 1 6\n1 1 x\n");

    [Fact]
    public void A_right_file_whose_header_looks_like_a_judge_is_solved() =>
        Assert.Equal(new Result(0, $"{Answer}Case 2: 6\n", ""), App.Run($"2\n{First}1 1 6\n1 1 1\n"));

    [Fact]
    public void A_writer_who_waits_after_a_header_like_a_judge_gets_the_answer_before_it()
    {
        var output = new MemoryStream();
        var input = new Conversation([$"2\n{First}1 1 6\n", "1 1 1\n"], output);
        Assert.Equal(0, Program.Run(["--threads", "1"], new Streams(input, output, Stream.Null)));
        Assert.Equal([0, 1, 2], input.AnswersAtEachRead);
    }

    [Theory]
    [InlineData("2\n1 1\n5\n", null)]
    [InlineData("2\n" + First, 0)]
    [InlineData("2\n" + First + "1 1 6\n", 100)]
    [InlineData("2\n1 1\n5 1 1 1\n", 100)]
    [InlineData("1\n1 1\n5\n1 1 7 9 ", null)]
    public void Only_a_case_in_doubt_needs_more_than_an_instant_of_silence(string text, int? milliseconds)
    {
        var records = new Records();
        new Cells(records).Take(text);
        Assert.Equal(milliseconds, records.SilenceNeeded);
    }

    [Fact]
    public void One_more_judge_is_named_even_if_it_comes_after_the_answer() => Assert.Equal(
        new Result(2, Answer, "judgment-day: <stdin>:2: this line declares 1 judge, but line 5 looks like one more judge\n"),
        App.Run(new Conversation([$"1\n{First}", "1 1 6\n"], new MemoryStream())));

    [Theory]
    [InlineData("1\n1 1\n5\n1 1 7 9 ")]
    [InlineData("2\n1 1\n5\n1 1 7 -9 ")]
    [InlineData("1\n1 1\n5 1 1 7 9 9 ")]
    public void A_pause_after_a_refused_number_releases_no_case(string start) => Assert.Equal(
        App.Run($"{start}\n") with { Code = 2, Output = "" }, App.Run(new Conversation([start, "\n"], new MemoryStream())));

    [Fact]
    public void A_writer_who_waits_after_a_spare_number_gets_the_answer_and_the_refusal()
    {
        var input = new Conversation([$"1\n{First}15\n"], new MemoryStream());
        Assert.Equal(App.Run($"1\n{First}15\n") with { Code = 2, Output = Answer }, App.Run(input));
        Assert.Single(input.AnswersAtEachRead);
    }

    [Fact]
    public void A_failed_read_loses_no_finished_answer()
    {
        int reads = 0;
        var input = new Pieces(Encoding.ASCII.GetBytes($"2\n{First}"), () => ++reads == 1 ? int.MaxValue : throw new IOException("lost"));
        Assert.Equal(new Result(2, Answer, "judgment-day: cannot read <stdin>: lost\n"), App.Run(input));
    }

    private static void AssertPrints(string output, string input)
    {
        Result result = App.Run(input);
        Assert.Equal((2, output), (result.Code, result.Output));
    }
}
