using System.Text.RegularExpressions;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests.Input.Deciding;

/// <summary>The same cases in each way of laying their numbers out.</summary>
public class LayoutTests
{
    private static readonly Dictionary<string, Func<string, string, string, string>> Layouts = new()
    {
        ["a record a line"] = (header, scores, judges) => $"{header}\n{scores}\n{judges}\n",
        ["commas and CRLF"] = (header, scores, judges) => $"{header}\n{scores}\n{judges}\n".Replace(' ', ',').Replace("\n", "\r\n"),
        ["tabs and CR"] = (header, scores, judges) => $"{header}\n{scores}\n{judges}\n".Replace(' ', '\t').Replace('\n', '\r'),
        ["floats"] = (header, scores, judges) => Regex.Replace($"{header}\n{scores}\n{judges}\n", @"\d+", "$0.0"),
        ["quoted cells"] = (header, scores, judges) => Regex.Replace($"{header}\n{scores}\n{judges}\n".Replace(' ', ','), @"\d+", "\"$0\""),
        ["scores wrapped at three"] = (header, scores, judges) => $"{header}\n{Regex.Replace(scores, @"(\d+ \d+ \d+) ", "$1\n")}\n{judges}\n",
        ["a score a line"] = (header, scores, judges) => $"{header}\n{scores.Replace(' ', '\n')}\n{judges}\n",
        ["judges on one line"] = (header, scores, judges) => $"{header}\n{scores}\n{judges.Replace('\n', ' ')}\n",
        ["scores with the header"] = (header, scores, judges) => $"{header} {scores}\n{judges}\n",
        ["scores with the judges"] = (header, scores, judges) => $"{header}\n{scores} {judges.Replace('\n', ' ')}\n",
        ["a case a line"] = (header, scores, judges) => $"{header} {scores} {judges.Replace('\n', ' ')}\n",
        ["a number a line"] = (header, scores, judges) => $"{header} {scores} {judges}\n".Replace(' ', '\n'),
        ["no line ends"] = (header, scores, judges) => $"{header} {scores} {judges} ".Replace('\n', ' '),
    };

    public static TheoryData<string> EachLayout => [.. Layouts.Keys];

    [Theory]
    [MemberData(nameof(EachLayout))]
    public void A_writer_who_waits_after_each_case_gets_its_answer(string layout)
    {
        string[] cases = Cases(layout);
        var output = new MemoryStream();
        var input = new Conversation([$"{cases.Length}\n{cases[0]}", .. cases[1..]], output);
        Assert.Equal(0, Program.Run(["--threads", "1"], new Streams(input, output, Stream.Null)));
        Assert.Equal(Enumerable.Range(0, cases.Length + 1), input.AnswersAtEachRead);
    }

    [Theory]
    [MemberData(nameof(EachLayout))]
    public void A_file_that_is_cut_short_keeps_its_finished_answers(string layout)
    {
        string[] cases = Cases(layout);
        for (int whole = 1; whole < cases.Length; whole++)
        {
            Result result = App.Run($"{whole + 1}\n{string.Concat(cases[..whole])}{cases[whole][..(cases[whole].Length / 2)]}");
            Assert.Equal((2, App.Run($"{whole}\n{string.Concat(cases[..whole])}").Output), (result.Code, result.Output));
            Assert.Equal(whole, Problem.Lines(result.Output).Length);
        }
    }

    [Fact]
    public void Three_numbers_above_a_lone_one_are_solved_if_the_counts_fit() =>
        Assert.Equal(new Result(0, Tiny.Answer, ""), App.Run("1 1 1\n5\n1 1 1\n"));

    [Fact]
    public void A_file_that_is_wrapped_three_to_a_line_is_free_form() => Refusal.Is(
        "2 1 1\n5 1 1\n1 1 1\n",
        "4: the input ends in case 2 after 0 of the 1 score that line 3 declares; earlier numbers may be shifted",
        Tiny.Answer);

    private static string[] Cases(string layout) =>
    [
        .. Problem.Rough(44, 60, 5, 9, 9, 9).Where(problem => problem is { Uncovered: 0, Scores.Length: > 1, Judges.Length: > 0 })
            .Select(problem => Problem.Format(problem).TrimEnd().Split('\n', 5))
            .Select(lines => Layouts[layout](lines[2], lines[3], lines[4])),
    ];
}
