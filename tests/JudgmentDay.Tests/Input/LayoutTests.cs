using System.Text;
using System.Text.RegularExpressions;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests.Input;

/// <summary>The same cases in each way of laying their numbers out.</summary>
public class LayoutTests
{
    private static readonly Dictionary<string, string> Tidy = new()
    {
        ["a record a line"] = "2 4\n4 9 5 1\n1 4 10\n2 2 3\n",
        ["commas and CRLF"] = "2,4\r\n4,9,5,1\r\n1,4,10\r\n2,2,3\r\n",
        ["tabs and CR"] = "2\t4\r4\t9\t5\t1\r1\t4\t10\r2\t2\t3\r",
        ["names"] = "2,4\n4,9,5,1\n1,4,10,all\n2,2,3,\"two\nlines\"\n",
        ["a case a line"] = "2 4 4 9 5 1 1 4 10 2 2 3\n",
    };

    private static readonly Dictionary<string, string> Untidy = new()
    {
        ["wrapped scores"] = "2 4\n4 9 5\n1\n1 4 10\n2 2 3\n",
        ["judges on one line"] = "2 4\n4 9 5 1\n1 4 10 2 2 3\n",
        ["scores with the header"] = "2 4 4 9 5 1\n1 4 10\n2 2 3\n",
        ["a number a line"] = "2\n4\n4\n9\n5\n1\n1\n4\n10\n2\n2\n3\n",
    };

    private static readonly Result RefusedUnanswered =
        Result.Saying(2, "", "<stdin>:2: this line declares 1 judge, but line 5 looks like one more judge");

    public static TheoryData<string> EachTidyLayout => [.. Tidy.Keys];

    public static TheoryData<string> EachUntidyLayout => [.. Untidy.Keys];

    [Theory]
    [MemberData(nameof(EachTidyLayout))]
    public void A_tidy_inner_case_is_answered_before_the_next_read(string layout) =>
        Assert.Equal([0, 1, 2], Converse(Tidy[layout], Tidy[layout], Tidy[layout])[..3]);

    [Theory]
    [MemberData(nameof(EachUntidyLayout))]
    public void An_untidy_case_is_answered_while_the_next_read_waits(string layout) =>
        Assert.Equal(3, Converse(Untidy[layout], Untidy[layout]).Count);

    [Fact]
    public void After_a_pause_a_tidy_case_is_answered_at_once_again() =>
        Assert.Equal(2, Converse(Untidy["wrapped scores"], Tidy["a record a line"], Tidy["a record a line"])[2]);

    /// <summary>The first case is not written in records, but the file is once the third has come.</summary>
    [Fact]
    public void A_line_that_mixed_records_does_not_count_after_its_case_was_answered() =>
        Assert.Equal(4, Converse("2\n4 4\n9 5\n1\n1\n4 10 2 2 3\n", Tidy["a record a line"], Tidy["a record a line"]).Count);

    [Fact]
    public void A_judge_that_comes_after_the_answer_is_still_refused() => Assert.Equal(
        RefusedUnanswered with { Output = Tiny.Answer }, App.Run(new Pipe($"2\n{Tiny.Case}", "1 1 6\n")));

    [Fact]
    public void The_last_declared_case_waits_for_a_writer_who_goes_on_at_once() =>
        Assert.Contains(RefusedUnanswered, Results(() => new Pipe(Tiny.Input, "1 1 6\n")));

    /// <summary>Each read ends just after an inner case. Linux's pipes hold 65,536 bytes, unless they were enlarged.</summary>
    [Theory]
    [InlineData("utf-8", 65_536)]
    [InlineData("utf-16", 65_536)]
    [InlineData("utf-8", Source.BlockSize)]
    public void A_full_pipe_is_no_pause(string encoding, int bytes)
    {
        var text = Encoding.GetEncoding(encoding);
        string mark = encoding == "utf-8" ? "" : "\uFEFF", first = $"2\n{Tiny.Case}";
        string full = mark + first.PadLeft((bytes - text.GetByteCount(mark)) / text.GetByteCount(" "));
        Assert.Contains(RefusedUnanswered, Results(() => new Pipe(full, "1 1 6\n") { Encoding = text }));
    }

    [Fact]
    public void An_unfinished_line_holds_the_case_above_it_back() =>
        Assert.Equal(RefusedUnanswered, App.Run(new Pipe($"2\n{Tiny.Case}1 ", "1 6\n")));

    [Fact]
    public void A_short_read_cuts_no_number_and_no_name() =>
        Assert.Equal("Case 1:\n57 early\n", App.Run(new Pipe("1\n1 1\n5", "7\n1 1 1 # ea", "rly\n"), "--names").Output);

    [Theory]
    [MemberData(nameof(EachTidyLayout))]
    public void A_tidy_file_that_is_cut_short_keeps_its_finished_answers(string layout)
    {
        Result result = App.Run($"3\n{Tidy[layout]}{Tidy[layout]}{Tidy[layout][..9]}");

        // A part of a case on one line may as well be a judge with a slip, so it holds the case above it back.
        string output = layout == "a case a line" ? "Case 1: 5 4\n" : "Case 1: 5 4\nCase 2: 5 4\n";
        Assert.Equal((2, output), (result.Code, result.Output));
    }

    [Theory]
    [InlineData("1\n3 4\n1 2 70\n2 1 4 3\n2 3 60\n3 4 50\n", "3: this line has 3 scores where 4 were declared on line 2")]
    [InlineData("1\n3 4 5 1\n3 4\n1 2 70\n2 3 60\n3 4 50\n", "2: this line has 4 numbers where 2 were expected (J C)")]
    [InlineData("1\n2 6\n1 6 70\n2 5 60\n1 6 2 2 3 1\n", "3: this line has 3 scores where 6 were declared on line 2")]
    public void Lines_that_are_out_of_order_are_refused_though_the_counts_fit(string input, string message)
    {
        Refusal.Is(input, $"{message}; lines may have changed places: give each header, row of scores and judge a line of its own");
        Assert.InRange(App.Run(input.Replace('\n', ' ')).Code, 0, 1);
    }

    [Theory]
    [InlineData("1\n2 2\n4 5 1 2 7\n1 2 8\n")]
    [InlineData("1\n2 2\n4 5\n1 2\n7\n1\n2 8\n")]
    [InlineData("1\n2 2\n5\n2\n1 2 3 1 2 4\n")]
    [InlineData("1 2 2 4\n5 1 2 7\n1 2 8\n")]
    [InlineData("1\n2 2 4\n5 1\n2 7 1\n2 8\n")]
    public void Whole_records_lone_parts_and_files_not_written_in_lines_are_solved(string input) =>
        Assert.Equal(new Result(0, "Case 1: 5 0\n", ""), App.Run(input));

    [Fact]
    public void Random_line_ends_are_seldom_refused_and_never_misread()
    {
        var random = new Random(44);
        int refused = 0;
        for (int file = 0; file < 1000; file++)
        {
            string clean = Sheet.Text(Sheet.Cases(random), () => " ");
            Result result = App.Run(Regex.Replace(clean, @"\s", _ => random.Next(3) == 0 ? "\n" : " "), "--threads", "1");
            if (result.Code == 2) refused++;
            else Assert.Equal(App.Run(clean, "--threads", "1"), result);
        }
        Assert.InRange(refused, 0, 30);
    }

    [Theory]
    [InlineData("1\n1 6\n1 2 3 4\n5 6\n2 1 7\n")]
    [InlineData("1\n1 6\n1 2 3\n9 8 7\n2 1 7\n")]
    public void Scores_that_merely_wrap_are_not_blamed(string input) =>
        Refusal.Is(input, "5: case 1, judge 1: first participant 2 comes after last participant 1");

    /// <summary>A stall of 0.1 s on a busy machine is a true pause, so one run of three is enough to show a wait.</summary>
    private static IEnumerable<Result> Results(Func<Pipe> pipe) => Enumerable.Range(0, 3).Select(_ => App.Run(pipe()));

    /// <summary>Sends each case once the one before it has been answered.</summary>
    private static List<int> Converse(params string[] cases)
    {
        var input = new Conversation([$"{cases.Length}\n{cases[0]}", .. cases[1..]]);
        Assert.Equal(0, Program.Run(["--threads", "1"], new Streams(input, input.Output, Stream.Null)));
        string answers = string.Concat(cases.Select((_, k) => $"Case {k + 1}: 5 4\n"));
        Assert.Equal(answers, Encoding.UTF8.GetString(input.Output.ToArray()));
        return input.AnswersAtEachRead;
    }
}
