using System.Text;
using System.Text.RegularExpressions;

namespace JudgmentDay.Tests;

public class InputTests
{
    private static readonly string Sample = App.Sample;

    private static readonly Dictionary<string, string> Forms = new()
    {
        ["plain"] = Sample,
        ["CRLF"] = Sample.Replace("\n", "\r\n"),
        ["CR"] = Sample.Replace('\n', '\r'),
        ["tabs"] = Sample.Replace(' ', '\t'),
        ["Unicode spaces"] = "\u3000" + Sample.Replace(" ", "\u00A0\u2003\u202F"),
        ["blank lines"] = Sample.Replace("\n", "\n \n\n"),
        ["one line"] = Sample.Replace('\n', ' ').TrimEnd(),
        ["a number a line"] = Sample.Replace(' ', '\n'),
        ["Ctrl-Z"] = Sample + "\x1A",
        ["Ctrl-Z after a digit"] = Sample.TrimEnd() + "\x1A\r\n",
        ["signs and zeros"] = Regex.Replace(Sample, @"\d+", "+000000000000000000000000000000$0"),
        ["titles"] = "# 12 shows, 1,500 each\n\n  Donn\u00E9es 3\n" + Sample,
        ["titles in other scripts"] = "\u041F\u0440\u0438\u043C\u0435\u0440\n\u5165\u529B \U0001F600\n" + Sample,
        ["commas"] = Sample.Replace(' ', ','),
        ["commas and blanks"] = Sample.Replace(" ", " , "),
        ["spreadsheet"] = "Show;;\r\n" + Sample.Replace(' ', ';').Replace("\n", ";;\r\n") + ";;;\r\n",
    };

    public static TheoryData<string> EachForm => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(EachForm))]
    public void A_saved_form_gives_the_same_answer_in_every_encoding(string form)
    {
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            AssertSolvesSample(encoding.GetBytes(Forms[form]));
            AssertSolvesSample(encoding.GetBytes("\uFEFF" + Forms[form]));
        }
        AssertSolvesSample(Encoding.UTF32.GetBytes("\uFEFF" + Forms[form]));
    }

    [Fact]
    public void Windows_1252_is_read() =>
        AssertSolvesSample(Encoding.Latin1.GetBytes("\u00C9t\u00E9 \u0096 caf\u00E9\n" + Sample.Replace(' ', '\u00A0')));

    [Theory]
    [InlineData("1\n1,2\n1,500\n1,2,7\n", "Case 1: 500\n")]
    [InlineData("1\n1 2\n1, 500\n1 2 7\n", "Case 1: 500\n")]
    [InlineData("1\n1 2\n1,5000\n1 2 7\n", "Case 1: 5000\n")]
    [InlineData("1\n1 2\n1000,500\n1 2 7\n", "Case 1: 1000\n")]
    public void A_comma_that_cannot_mark_thousands_separates(string input, string output) =>
        Assert.Equal(new Result(0, output, ""), App.Run(input));

    [Theory]
    [InlineData("", "1: the input is empty: expected a number of cases")]
    [InlineData("Title\n", "2: the input ends after its title lines: expected a number of cases")]
    [InlineData("1\n1 2\n3 4.5\n", "3: case 1, participant 2: score 4.5 is not a whole number")]
    [InlineData("1\r\n1 2\r\n1e-3 4", "3: case 1, participant 1: score 1e-3 is not a whole number")]
    [InlineData("1\r1 2\r\r3 l2", "4: case 1, participant 2: score l2 is not a whole number")]
    [InlineData("1\n1 1\n+\n", "3: case 1, participant 1: score + is not a whole number")]
    [InlineData("1\n1 1\n5\n1 1 -7\n", "4: case 1, judge 1: generosity -7 is below 0")]
    [InlineData("1\n1 1\n\u22125\n", @"3: case 1, participant 1: score \u22125 is not a whole number")]
    [InlineData("1\n1 1\n5\e[2J\0", @"3: case 1, participant 1: score 5\u001B[2J\u0000 is not a whole number")]
    [InlineData("1\n1 1\n\u001A5\n1 1 1", @"3: case 1, participant 1: score \u001A5 is not a whole number")]
    [InlineData("1\n1 1\n4294967301", "3: case 1, participant 1: score 4294967301 is above the limit of 1000000000")]
    [InlineData("18446744073709551617", "1: number of cases 18446744073709551617 is above the limit of 2147483647")]
    [InlineData("1234567890123456789012345678x", "1: number of cases 123456789012345678901234... is above the limit of 2147483647")]
    [InlineData("1\n1 3\n1 1 1\n3 1 7\n", "4: case 1, judge 1: first participant 3 comes after last participant 1")]
    [InlineData("1\n1 2\n1 1\n0 1 7\n", "4: case 1, judge 1: first participant 0 is out of range: participants are numbered from 1 to 2")]
    [InlineData("1\n1 2\n1 1\n1 3 7\n", "4: case 1, judge 1: last participant 3 is out of range: participants are numbered from 1 to 2")]
    [InlineData("1\n2 1\n5\n1 1 1\n\n\n", "4: the input ends in case 1 after 1 of 2 judges: expected a first participant")]
    [InlineData("0\n\nthe end", "3: data follows the last declared case: expected the end after 0 cases, found the")]
    [InlineData("1\n1,3\n4,,5\n", "3: expected a number, found an empty cell")]
    [InlineData("1\n1 1\n5\n1 1 1,500", "4: 1,500 looks like a thousands separator: write 1500, or 1 500 for two numbers")]
    [InlineData("1\n1;2\n12,500;4\n", "3: 12,500 looks like a thousands separator: write 12500, or 12;500 for two numbers")]
    [InlineData("1\n10,000 5\n", "2: 10,000 looks like a thousands separator: write 10000, or 10 000 for two numbers")]
    [InlineData("1,002\n\n1 1\n", "1: 1,002 looks like a thousands separator: write 1002, or 1 002 for two numbers")]
    public void A_fault_is_one_line_with_its_place_and_cause(string input, string message)
    {
        var expected = new Result(2, "", $"judgment-day: <stdin>:{message}\n");
        Assert.Equal(expected, App.Run(input));
        Assert.Equal(expected, App.Run(new Pieces(Encoding.Unicode.GetBytes(input), () => 1)));
    }

    [Theory]
    [InlineData("1\n2 3\n4 5\n1 3 70\n2 3 90\n", "3: this line has 2 scores where 3 were declared; then on line 4,")]
    [InlineData("1\n1 2\n4 5 6\n1 2 7\n", "3: this line has 3 scores where 2 were declared; case 1, judge 1")]
    [InlineData("1\n1 5\n4 5\n1 2 3\n", "3: this line has 2 scores where 5 were declared; then on line 4,")]
    [InlineData("1\n3 2\n4 5\n1 2\n1 2 7\n1 2 7\n", "4: this line has 2 numbers where 3 were expected (p q g); then")]
    [InlineData("1\n2 2\n4 5\n1 2 7 1\n1 2 7\n", "4: this line has 4 numbers where 3 were expected (p q g); then")]
    [InlineData("2\n1 1\n4\n1 1 7\n1 1 8\n1 1\n4\n1 1 7", "5: this line has 3 numbers where 2 were expected (J C); then")]
    [InlineData("1 3\n4 5 6\n1 3 7\n", "1: this line has 2 numbers where the number of cases was expected alone; then")]
    [InlineData("1 1 2 4 5 2 1 7", "1: case 1, judge 1: first")]
    [InlineData("1\n1\n2\n4\n5\n2\n1\n7", "7: case 1, judge 1: first")]
    [InlineData("1\n1 6\n1 2 3 4\n5 6\n2 1 7\n", "5: case 1, judge 1: first")]
    [InlineData("2\n1 1\n4\n1 1\n7\n1 2\n4 5\n2 1 7\n", "8: case 2, judge 1: first")]
    public void A_miscounted_line_is_named_only_where_records_have_a_line_each(string input, string start) =>
        Assert.StartsWith($"judgment-day: <stdin>:{start}", App.Run(input).Error);

    [Theory]
    [InlineData("2\n1 1\n5\n1 1 1\n1 1\nx")]
    [InlineData("2\n1 1\n5\n1 1 1\n1,000 1")]
    [InlineData("2\n1 1\n5\n1 1 1\n")]
    [InlineData("1\n1 1\n5\n1 1 1\n1 1")]
    public void Answers_before_a_fault_are_printed(string input)
    {
        Result result = App.Run(input);
        Assert.Equal((2, "Case 1: 5\n"), (result.Code, result.Output));
    }

    [Fact]
    public void An_infeasible_case_is_named_and_later_ones_are_solved() => Assert.Equal(
        new Result(1, "Case 1: infeasible\nCase 2: 4\n",
            "judgment-day: <stdin>: case 1: no judge covers participant 3, whose score is 7\n"),
        App.Run("2  1 3  0 5 7  2 2 1  1 1  4  1 1 1"));

    [Fact]
    public void A_mutated_input_gives_a_proved_answer_or_a_located_fault_however_it_is_split()
    {
        string[] insertions = ["0", "1", "2", "500", " ", "\n", "\r", ",", ";", "-", "+", "x", "\0", "\x1A", "\u00A0", "\u5165"];
        Encoding[] encodings = [Encoding.UTF8, Encoding.UTF8, Encoding.Latin1, Encoding.Unicode, Encoding.BigEndianUnicode];
        var random = new Random(11);
        int solved = 0;
        for (int round = 0; round < 4000; round++)
        {
            string text = Problem.Format(Problem.Rough(round, 2, 5, 3, 200, 200));
            for (int edits = random.Next(1, 3); edits > 0; edits--)
            {
                int at = random.Next(text.Length);
                text = text.Remove(at, random.Next(2)).Insert(at, random.Next(4) > 0 ? random.GetItems(insertions, 1)[0] : "");
            }
            byte[] bytes = random.GetItems(encodings, 1)[0].GetBytes(text);
            Result whole = App.Run(bytes, "--threads", "1");
            Assert.Equal(whole, App.Run(new Pieces(bytes, () => random.Next(1, 9)), "--threads", "1"));
            if (whole.Code == 2)
            {
                Assert.Matches(@"(^|\n)judgment-day: <stdin>:\d+: [ -~]+\n$", whole.Error);
                continue;
            }
            string withoutTitles = Regex.Replace(text, @"\A(\s*[x#\u5165][^\r\n]*)+", "");
            string clean = Regex.Replace(withoutTitles, @"[\s,;\x1A]+", " ");
            Problem.SolveAndProve(clean);
            Assert.Equal(App.Run(clean), whole);
            solved++;
        }
        Assert.InRange(solved, 400, 3600);
    }

    [Fact]
    public void Long_files_read_the_same_across_block_boundaries()
    {
        string input = App.Generate("--family short --cases 100");
        Result expected = App.Run(input);
        Assert.Equal(0, expected.Code);
        Assert.Equal(expected, App.Run(input.Replace(' ', ',')));
        Assert.Equal(expected, App.Run(input.Replace("7 ", "7\u2003")));
        Assert.Equal(expected, App.Run(Encoding.Unicode.GetBytes(input)));
        Assert.Contains($":{input.Count('\n') + 1}: data follows", App.Run(input.Replace("\n", "\r\n") + "9").Error);
    }

    private static void AssertSolvesSample(byte[] bytes)
    {
        var expected = new Result(0, App.SampleAnswer, "");
        Assert.Equal(expected, App.Run(bytes));
        Assert.Equal(expected, App.Run(new Pieces(bytes, () => 1)));
    }
}
