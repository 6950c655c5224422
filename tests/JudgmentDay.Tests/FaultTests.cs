using System.Text;
using System.Text.RegularExpressions;

namespace JudgmentDay.Tests;

public class FaultTests
{
    private const string Top = "1\n1 3\n", Frame = "1: this looks like a header row";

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
    [InlineData(Top + "400;1\u202F500;500;\n1;3;7\n", "3: 1 500 looks like a thousands separator: write 1500, or 1;500 for two numbers")]
    [InlineData(Top + "4 5 6\n1 3 1\u2009700\n", "4: 1 700 looks like a thousands separator: write 1700, or 1;700 for two numbers")]
    [InlineData(Top + "4 1\u00A0500\n1 3 7\n", "3: 1 500 looks like a thousands separator: write 1500, or 1;500 for two numbers")]
    [InlineData("1\n1,3\n4,12 000\n1,3,7\n", "3: 12 000 looks like a thousands separator: write 12000, or 12,000 for two numbers")]
    [InlineData("1\n1\t3\n4\t12 000\n1\t3\t7\n", "3: 12 000 looks like a thousands separator: write 12000, or 12;000 for two numbers")]
    [InlineData("1\n1;2\n12 000\n1;2;7\n", "3: 12 000 looks like a thousands separator: write 12000, or 12;000 for two numbers")]
    [InlineData(Top + "4 \"30,000\" 6\n", "3: 30,000 looks like a thousands separator: write 30000")]
    [InlineData(Top + "4 2.000 6\n1 3 7", "3: 2.000 may be 2 or 2000: write the one that is meant")]
    [InlineData("1\n1;4\n4;2,5;5;\n1;4;7\n", "3: 2,5 is not a whole number: write 2;5 for two numbers")]
    [InlineData("1\n1;2\n2,5\n1;2;7\n", "3: 2,5 is not a whole number: write 2;5 for two numbers")]
    [InlineData("1\n1;3\n4;2,0\n1;3;7\n", "3: 2,0 has a decimal comma: write 2, or 2;0 for two numbers")]
    [InlineData("1\n1,3\n4,\"\",6\n", "3: expected a number, found an empty cell")]
    [InlineData(Top + "4 \"5 6\n1 3 7\n", "3: a quote on this line is not closed")]
    [InlineData("Show\n\"Title\n1\n1 1\n", "2: a quote on this line is never closed")]
    [InlineData(Top + "4 5 6\nfirst last price\n1 3 7\n", "4: a line of words among the numbers; # makes it a comment")]
    [InlineData(Top + "-4 2.000 6\n", "3: case 1, participant 1: score -4 is below 0")]
    [InlineData(Top + "4 5 6\n0 9 x\n", "4: case 1, judge 1: first participant 0 is out of range: participants are numbered from 1 to 3")]
    [InlineData("1\u00851 1\u2028\u2029x", "4: case 1, participant 1: score x is not a whole number")]
    [InlineData(Top + "```4\n5 6\n", "3: case 1, participant 1: score ```4 is not a whole number")]
    [InlineData(Top + "4 5 18446744073709551621\n", "3: case 1, participant 3: score 18446744073709551621 is above the limit of 1000000000")]
    [InlineData("1\n1\u00A0\u00A02\n1\u00A0500\n", "3: 1 500 looks like a thousands separator: write 1500, or 1;500 for two numbers")]
    public void A_fault_is_one_line_with_its_place_and_cause(string input, string message)
    {
        var expected = new Result(2, "", $"judgment-day: <stdin>:{message}\n");
        Assert.Equal(expected, App.Run(input));
        Assert.Equal(expected, App.Run(new Pieces(Encoding.Unicode.GetBytes(input), () => 1)));
    }

    [Theory]
    [InlineData("1.25e1")]
    [InlineData("1.500")]
    [InlineData("1.0000000000000000000001")]
    [InlineData("1e-99999999999999999999")]
    [InlineData("1e")]
    [InlineData("1e1.0")]
    [InlineData(".")]
    [InlineData("1.#INF")]
    [InlineData("NA")]
    [InlineData("nan")]
    [InlineData("#N/A")]
    [InlineData("#DIV/0!")]
    [InlineData("#NAME?")]
    [InlineData("#NV")]
    [InlineData("####")]
    public void What_stands_in_place_of_a_whole_number_is_named(string cell)
    {
        foreach (string input in new[] { $"{Top}4 5 {cell}\n6\n", $"{Top}{cell},5,6\n", $"{Top}4 \"{cell}\" 6\n", $"1\n1 1\n{cell}\n" })
        {
            Assert.Matches($@":3: case 1, participant \d: score {Regex.Escape(cell)} is not a whole number\n$", App.Run(input).Error);
        }
    }

    [Theory]
    [InlineData("1.000000001e9")]
    [InlineData("1e64")]
    [InlineData("1e18446744073709551616")]
    public void An_exponent_never_wraps(string score) =>
        Assert.EndsWith($"score {score} is above the limit of 1000000000\n", App.Run($"1 1 1 {score} 1 1 1").Error);

    [Theory]
    [InlineData("PK\u0003\u0004", "a zip archive or an Excel workbook, not text: unzip it")]
    [InlineData("\u00D0\u00CF\u0011\u00E0", "an old Excel workbook or Word document, not text: save it")]
    [InlineData("\u001F\u008B\b\0", "a gzip file, not text: pipe it through gunzip")]
    [InlineData("%PDF-1.7", "a PDF file, not text: copy")]
    [InlineData(@"{\rtf1\ansi", "an RTF document, not plain text: save it")]
    public void Another_format_is_named_with_what_to_do(string start, string message)
    {
        Result result = App.Run(new Pieces(Encoding.Latin1.GetBytes($"{start}\n{App.Sample}"), () => 1));
        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.StartsWith($"judgment-day: <stdin>:1: this is {message}", result.Error);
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
    [InlineData("1\n3 2\n4 5\n1 2\n7\n1 2 7\n2 1 7\n", "7: case 1, judge 3: first")]
    [InlineData("1\n4 2\n4 5\n1 2 7 1 2 7\n1 2 7 2 1 7\n", "5: case 1, judge 4: first")]
    [InlineData("1\n1 5\n1 2 3\n4 5\n1 5 x\n", "5: case 1, judge 1: generosity x")]
    [InlineData("1\n1 6\n1 2\n3 4\n5 6\n2 1 7\n", "6: case 1, judge 1: first")]
    [InlineData(",0,1,2\n0,1,,\n1,1,3,\n2,4,5,6\n3,1,3,7\n", Frame + " and an index column")]
    [InlineData(",a,b,c\n0,1,,\n1,1,3,\n2,4,5,6\n3,1,3,7\n", Frame + " and an index column")]
    [InlineData("\"\",\"V1\",\"V2\"\n\"1\",1,NA\n\"2\",1,1\n", Frame + " and an index column")]
    [InlineData("0,1,2\n1,,\n1,3,\n4,5,6\n1,3,7\n", Frame + " or an index column")]
    public void A_miscounted_line_is_named_only_where_records_have_a_line_each(string input, string start) =>
        Assert.StartsWith($"judgment-day: <stdin>:{start}", App.Run(input).Error);

    [Theory]
    [InlineData("1\n1 4\n1 2 3 4\n1 4 1 700\n", 4, "")]
    [InlineData("2\n1 1\n5\n1 1 1\n1 1\n6\n1 1 1 700", 7, "Case 1: 5\n")]
    [InlineData("2\n1 1\n5\n1 1\n2 1\n6\n1 1 1\n1 1 1\n", 4, "")]
    [InlineData("2\n1 1\n5\n1 1 1 9\n1 1\n6\n1 1 1\n", 4, "")]
    [InlineData("2\n0 1 0\n1\n0\n", 2, "")]
    [InlineData("2 1 1\n5 1 1\n7 x 1\n", 3, "")]
    [InlineData("1\n1 1\n5\n1 1 1 x\n", 4, "")]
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
    public void Answers_before_a_fault_are_printed(string input)
    {
        Result result = App.Run(input);
        Assert.Equal((2, "Case 1: 5\n"), (result.Code, result.Output));
    }

    [Fact]
    public void An_odd_line_does_not_hold_back_the_whole_file()
    {
        Result result = App.Run($"8\n1 1\n5\n1 1\n1\n{string.Concat(Enumerable.Repeat("1 1 5 1 1 1\n", 6))}1 1 x");
        Assert.Equal((2, 7), (result.Code, Problem.Lines(result.Output).Length));
    }

    [Fact]
    public void Half_a_last_character_is_not_dropped() => Assert.EndsWith(
        "generosity 1\\uFFFD is not a whole number\n", App.Run(Encoding.Unicode.GetBytes("1 1 1 5 1 1 12")[..^1]).Error);

    [Fact]
    public void An_infeasible_case_is_named_and_later_ones_are_solved() => Assert.Equal(
        new Result(1, "Case 1: infeasible\nCase 2: 4\n",
            "judgment-day: <stdin>: case 1: no judge covers participant 3, whose score is 7\n"),
        App.Run("2  1 3  0 5 7  2 2 1  1 1  4  1 1 1"));
}
