namespace JudgmentDay.Tests.Checking;

public sealed class CheckerTests : IDisposable
{
    private const string TwoJudges = "1\n\n2 2\n3 5\n1 2 4\n2 2 4\n", Hopeless = "1 1 2 3 5 1 1 4";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("Case 1: 3 2\n", 0, "ok 1 case")]
    [InlineData("\uFEFF Case\t1:\r\n5\r\n0", 0, "ok 1 case")]
    public void A_cheapest_answer_is_accepted_whatever_its_spacing(string output, int code, string message) =>
        AssertVerdictInBothConventions(output, code, message);

    [Theory]
    [InlineData("Case 1: 3 1", 1, "wrong answer case 1: participant 2 falls short by 1: gets 4, needs 5")]
    [InlineData("Case 1: 3 3", 1, "wrong answer case 1: the cost is 24, but the least cost is 20")]
    [InlineData("Case 1: 2147483647 2147483647", 1, "wrong answer case 1: the cost is 17179869176, but the least cost is 20")]
    public void An_answer_that_falls_short_or_costs_more_is_wrong(string output, int code, string message) =>
        AssertVerdictInBothConventions(output, code, message);

    [Theory]
    [InlineData("Case 1: 6 -1", 1, "wrong answer case 1: judge 2 gives '-1' points, outside 0..2147483647")]
    [InlineData("Case 1: 2147483648 0", 1, "wrong answer case 1: judge 1 gives '2147483648' points, outside 0..2147483647")]
    [InlineData("Case 1: 18446744073709551621 0", 1, "wrong answer case 1: judge 1 gives '18446744073709551621' points, outside 0..2147483647")]
    public void Points_outside_32_bits_or_below_0_are_wrong(string output, int code, string message) =>
        AssertVerdictInBothConventions(output, code, message);

    [Fact]
    public void Infeasible_is_wrong_for_a_case_that_has_a_solution() =>
        AssertVerdictInBothConventions("Case 1: infeasible", 1, "wrong answer case 1: it is not infeasible: the least cost is 20");

    [Theory]
    [InlineData("", 2, "wrong output format case 1: expected 'Case 1:', found the end of the output")]
    [InlineData("Case 2: 3 2", 2, "wrong output format case 1: expected 'Case 1:', found 'Case 2:'")]
    public void A_missing_or_misnumbered_case_is_the_wrong_format(string output, int code, string message) =>
        AssertVerdictInBothConventions(output, code, message);

    [Theory]
    [InlineData("Case #1: 3 2", "Case #1:")]
    [InlineData("Case 1 : 3 2", "Case 1 :")]
    [InlineData("Case1: 3 2", "Case1:")]
    [InlineData("Case 1:3 2", "Case 1:3")]
    [InlineData("Test case 1: 3 2", "Test case 1:")]
    [InlineData("\nCase 1\r3 2", "Case 1")]
    [InlineData("3 2\n4 1", "3 2")]
    [InlineData("Case", "Case")]
    [InlineData("the points are as follows here: 3 2", "the points are as follow...")]
    public void All_that_stands_in_place_of_a_cases_label_is_quoted(string output, string found) =>
        AssertVerdictInBothConventions(output, 2, $"wrong output format case 1: expected 'Case 1:', found '{found}'");

    [Theory]
    [InlineData("Case 1: 5", 2, "wrong output format case 1: expected the points of judge 2, found the end of the output")]
    [InlineData("Case 1: 3 2.0", 2, "wrong output format case 1: expected the points of judge 2, found '2.0'")]
    [InlineData("Case 1: 3 2\e", 2, @"wrong output format case 1: expected the points of judge 2, found '2\u001B'")]
    [InlineData("Case 1: 3 2 0", 2, "wrong output format expected nothing after the last case, found '0'")]
    public void Points_that_are_missing_spare_or_not_whole_are_the_wrong_format(string output, int code, string message) =>
        AssertVerdictInBothConventions(output, code, message);

    [Theory]
    [InlineData("Case 1: infeasible", 0)]
    [InlineData("Case 1: 5", 1)]
    public void Infeasible_is_right_where_it_is_true(string output, int code) =>
        Assert.Equal(code, Check(Hopeless, output).Code);

    [Theory]
    [InlineData(TwoJudges, "Case 1: 3 3", "the jury's answer is wrong: case 1: the cost is 24")]
    [InlineData(TwoJudges, "Case 1: 3 2 x", "the jury's answer is wrong: expected nothing")]
    [InlineData(TwoJudges + "7", "Case 1: 3 2", "data follows the last declared case")]
    public void A_fault_in_the_jurys_files_outranks_the_contestants(string input, string answer, string message)
    {
        Result result = Check(input, "nonsense", folder.Put("answer", answer));
        Assert.Equal((3, "FAIL "), (result.Code, result.Error[..5]));
        Assert.Contains(message, result.Error);
        Assert.Equal(3, App.Run("", "check", "--kattis", folder["input"], folder["answer"], folder.Path).Code);
        Assert.Contains(message, File.ReadAllText(folder["judgemessage.txt"]));
    }

    [Fact]
    public void A_report_takes_the_message_without_its_prefix()
    {
        Assert.Equal(new Result(1, "", ""), Check(TwoJudges, "Case 1: 6 0", folder.Put("answer", "Case 1: 4 1"), folder["report"]));
        Assert.Equal("case 1: the cost is 24, but the least cost is 20\n", File.ReadAllText(folder["report"]));
    }

    [Theory]
    [InlineData("Case 1: 5 Case 2: 6 Case 3: 8", "case 3: the cost is 8")]
    [InlineData("Case 1: 5 Case 2: 7 Case 3: 8 x", "case 2: the cost is 7")]
    public void Every_case_is_marked_and_the_first_fault_stands(string output, string message)
    {
        const string Three = "3  1 1 5 1 1 1  1 1 6 1 1 1  1 1 7 1 1 1", Right = "Case 1: 5 Case 2: 6 Case 3: 7";
        Assert.StartsWith($"wrong answer {message}", Check(Three, output).Error);
        Assert.StartsWith($"FAIL the jury's answer is wrong: {message}", Check(Three, Right, folder.Put("answer", output)).Error);
    }

    /// <summary>Each side is wrong in one of three cases, or in none.</summary>
    [Fact]
    public void The_jury_and_the_contestant_are_marked_each_by_itself()
    {
        const string Three = "3  1 1 5 1 1 1  1 1 5 1 1 1  1 1 5 1 1 1";
        foreach (var (jury, contestant) in from a in Enumerable.Range(0, 4) from b in Enumerable.Range(0, 4) select (a, b))
        {
            Result result = Check(Three, WrongIn(contestant), folder.Put("answer", WrongIn(jury)));
            (int code, string start) = jury > 0 ? (3, $"FAIL the jury's answer is wrong: case {jury}:")
                : contestant > 0 ? (1, $"wrong answer case {contestant}:") : (0, "ok 3 cases");
            Assert.Equal((jury, contestant, code), (jury, contestant, result.Code));
            Assert.StartsWith(start, result.Error);
        }

        static string WrongIn(int wrong) => string.Concat(Enumerable.Range(1, 3).Select(k => $"Case {k}: {(k == wrong ? 6 : 5)}\n"));
    }

    [Theory]
    [InlineData("", 42)]
    [InlineData("space_change_sensitive float_tolerance 1e-6 --other", 42)]
    [InlineData("float_tolerance 1 case_sensitive", 43)]
    public void Kattis_passes_further_words_and_letter_case_is_free_unless_one_says_so(string words, int code)
    {
        string[] files = [folder.Put("input", TwoJudges), folder.Put("answer", "Case 1: 3 2"), folder.Path];
        string[] args = ["check", "--kattis", .. files, .. words.Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        Assert.Equal(code, App.Run("cASE  1: 3 2", args).Code);
        Assert.Equal(42, App.Run("Case 1:\n3\n2", args).Code);
        Assert.Equal(code, App.Run("cASE 1: 3 2", [.. args[..2], "--", .. args[2..]]).Code);
        folder.Put("answer", "CASE 1: 3 2");
        Assert.Equal(code == 42 ? 42 : 3, App.Run("Case 1: 3 2", args).Code);
        Assert.Equal(2, Check(TwoJudges, "case 1: 3 2").Code);
    }

    [Theory]
    [InlineData("-appes", TwoJudges, "Case 1: 3 2", 0, "accepted\">1 case")]
    [InlineData("-APPES", TwoJudges, "Case 1: 3 3", 1, "wrong-answer\">case 1: the cost is 24, but the least cost is 20")]
    [InlineData("-appes", TwoJudges, "Case 1: 3 2 <\u00E9&", 2, "presentation-error\">expected nothing after the last case, found &apos;&lt;\\u00E9&amp;&apos;")]
    [InlineData("-appes", "1 0 1 0", "Case 1:", 3, "fail\">the jury&apos;s answer is wrong: expected nothing after the last case, found &apos;3&apos;")]
    public void Testlibs_arguments_give_an_XML_report(string flag, string input, string output, int code, string result)
    {
        string answer = folder.Put("answer", "Case 1: 3 2");
        string error = code == 3 ? "FAIL the jury's answer is wrong: expected nothing after the last case, found '3'\n" : "";
        Assert.Equal(new Result(code, "", error), Check(input, output, "--testset", "tests", answer, folder["report"], flag, "--group", "1"));
        Assert.Equal($"<?xml version=\"1.0\" encoding=\"windows-1251\"?><result outcome = \"{result}</result>\n", File.ReadAllText(folder["report"]));
    }

    [Fact]
    public void Only_a_missing_output_is_the_contestants_fault()
    {
        Assert.Equal(2, App.Run("", "check", folder.Put("input", TwoJudges), folder["none"]).Code);
        Assert.Equal(2, App.Run("", "check", folder["input"], folder.Path).Code);
        Assert.Equal(3, Check(TwoJudges, "Case 1: 3 2", folder["none"]).Code);
        Assert.Equal(3, App.Run("", "check", folder["none"], "-").Code);
        Assert.Equal(3, App.Run(TwoJudges, "check", "-", "-").Code);
    }

    [Fact]
    public void A_spoiled_answer_is_accepted_exactly_when_it_is_still_cheapest()
    {
        var random = new Random(21);
        int[] verdicts = new int[2];
        foreach (Problem problem in Problem.Rough(22, 1500, 5, 3, 3, 2).Where(p => p.Uncovered == 0 && p.Judges.Length > 0))
        {
            string input = Problem.Format(problem);
            long[] points = Problem.Points(App.Run(input).Output.TrimEnd());
            points[random.Next(points.Length)] += random.Next(1, 3);
            points[random.Next(points.Length)] -= random.Next(3);
            int expected = problem.Value(points)?.Cost == Problem.SolveAndProve(input)[0] ? 0 : 1;
            Assert.Equal(expected, Check(input, $"Case 1: {string.Join(' ', points)}").Code);
            verdicts[expected]++;
        }
        Assert.True(verdicts.Min() > 100);
    }

    [Fact]
    public void No_stray_byte_is_accepted_or_crashes_the_checker()
    {
        byte[] right = "Case 1: 3 2\n"u8.ToArray();
        string input = folder.Put("input", TwoJudges);
        foreach (byte stray in Enumerable.Range(0, 256).Select(b => (byte)b).Except(" \t\n\v\f\r"u8.ToArray()))
        {
            for (int at = 0; at <= right.Length; at++)
            {
                Assert.InRange(App.Run([.. right[..at], stray, .. right[at..]], "check", input, "-").Code, 1, 2);
            }
        }
    }

    [Theory]
    [InlineData("", "1")]
    [InlineData("", "1 ")]
    [InlineData("Case ", "1 ")]
    [InlineData("Case 1: ", "1")]
    [InlineData("Case 1: 3 2 ", "1")]
    [InlineData("Case 1: 3 2 ", "1 ")]
    public void A_long_wrong_line_is_rejected_without_being_read_to_its_end(string start, string repeated)
    {
        int reads = 0;
        byte[] output = System.Text.Encoding.ASCII.GetBytes(start + string.Concat(Enumerable.Repeat(repeated, 20_000)));
        Result result = App.Run(new Pieces(output, () => ++reads), "check", folder.Put("input", TwoJudges), "-");
        Assert.InRange(result.Code, 1, 2);
        Assert.InRange(reads, 1, 20); // The nth read gives n bytes.
    }

    private Result Check(string input, string output, params string[] more) =>
        App.Run(output, ["check", folder.Put("input", input), "-", .. more]);

    private void AssertVerdictInBothConventions(string output, int code, string message)
    {
        Assert.Equal(new Result(code, "", $"{message}\n"), Check(TwoJudges, output));
        Result kattis = App.Run(output, "check", "--kattis", folder["input"], folder.Put("answer", ""), folder.Path);
        Assert.Equal(new Result(code == 0 ? 42 : 43, "", ""), kattis);
        Assert.EndsWith($" {File.ReadAllText(folder["judgemessage.txt"])}", $"{message}\n");
    }
}
