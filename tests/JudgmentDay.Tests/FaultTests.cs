using System.Text;
using System.Text.RegularExpressions;

namespace JudgmentDay.Tests;

public class FaultTests
{
    private const string Top = "1\n1 3\n", Frame = "1: this looks like a header row and an index column";

    [Theory]
    [InlineData("", "1: the input is empty: expected a number of cases")]
    [InlineData(Top + "4 5-3 6\n1 3 7\n", "3: case 1, participant 2: score 5-3 is not a whole number")]
    [InlineData(Top + "4 5 \u202E6\uE000", @"3: case 1, participant 3: score \u202E6\uE000 is not a whole number")]
    [InlineData(Top + "4 5 6\n1;3;70,00 \u20AC\n", "4: 70,00 \u20AC is not a whole number")]
    [InlineData(Top + "4 5 6\n1 3 70,00 \u20AC\n", "4: 70,00 \u20AC is not a whole number")]
    [InlineData(Top + "4 5 6\n1,3,70 \u20AC\n", "4: 70 \u20AC is not a whole number")]
    [InlineData(Top + "4\t$ 1,500\t6\n", "3: $ 1,500 is not a whole number")]
    [InlineData(Top + "4 5 $6\n", "3: case 1, participant 3: score $6 is not a whole number")]
    [InlineData(Top + "4 5 6\n1,3,\"70,00 \u20AC\"\n", "4: 70,00 \u20AC is not a whole number")]
    [InlineData(Top + "4 1'500 6\n", "3: 1'500 looks like a thousands separator: write 1500")]
    [InlineData(Top + "4 5 6\nearly 1 3 70\n", "4: early is not a number; a name may follow the numbers, after a #")]
    [InlineData("1\n1 1\nMonday 4\n", "3: Monday is not a number; a name may follow the numbers, after a #")]
    [InlineData("1\nWeek 2\n", "2: a line of words among the numbers; # makes it a comment")]
    [InlineData(Top + "4 5 6\n1 3 70 early\n", "4: words follow the numbers on this line: early; # before them makes them a comment")]
    [InlineData("In Out\n1  Case 1: 6\n", "2: words follow the numbers on this line: Case 1: 6; this looks like a sample's output beside its input, so copy the input alone")]
    [InlineData("1 1 2 4 5 2 1 7", "1: case 1, judge 1: first participant 2 comes after last participant 1; in a free-form file, earlier numbers may be shifted")]
    [InlineData("Title\n", "2: the input ends after its title lines: expected a number of cases")]
    [InlineData("1\n1 2\n3 4.5\n", "3: case 1, participant 2: score 4.5 is not a whole number")]
    [InlineData("1\r\n1 2\r\n1e-3 4", "3: case 1, participant 1: score 1e-3 is not a whole number")]
    [InlineData("1\r1 2\r\r3 l2", "4: case 1, participant 2: score l2 is not a whole number")]
    [InlineData("1\n1 1\n+\n", "3: case 1, participant 1: score + is not a whole number")]
    [InlineData("1\n1 1\n5\n1 1 -7\n", "4: case 1, judge 1: generosity -7 is below 0")]
    [InlineData("1\n1 1\n\u22125\n", "3: case 1, participant 1: score \u22125 is not a whole number")]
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
    [InlineData(Top + "4 2.000 6\n1 3 7", "3: 2.000 may be 2 or 2000: write the one that is meant")]
    [InlineData("1\n1,3\n4,\"\",6\n", "3: expected a number, found an empty cell")]
    [InlineData(Top + "4 \"5 6\n1 3 7\n", "3: a quote on this line is not closed")]
    [InlineData(Top + "4 5 6\nfirst last price\n1 3 7\n", "4: a line of words among the numbers; # makes it a comment")]
    [InlineData(Top + "4 5 6\n0 9 x\n", "4: x is not a whole number")]
    [InlineData("1\u00851 1\u2028\u2029x", "4: case 1, participant 1: score x is not a whole number")]
    [InlineData(Top + "```4\n5 6\n", "3: case 1, participant 1: score ```4 is not a whole number")]
    [InlineData(Top + "4 5 18446744073709551621\n", "3: case 1, participant 3: score 18446744073709551621 is above the limit of 1000000000")]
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
    [InlineData("#\u00A1VALOR!")]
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
        Assert.EndsWith($"score {score} is above the limit of 1000000000\n", App.Run($"1\n1 1\n{score}\n1 1 1").Error);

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
    [InlineData("1 3\n4 5 6\n1 3 7\n", "1: this line has 2 numbers where the number of cases was expected; for a single case, put a line with 1 above it; then")]
    [InlineData("1\n2 6\n4 5\n6 7\n1 6 7\n2 6 7\n", "3: the lines from here have 4 scores where 6 were declared; then")]
    [InlineData("1\n1 3\n4 5\n6 7\n1 3 7\n", "3: the lines from here have 4 scores where 3 were declared; then")]
    [InlineData("-1 5\n", "1: this line has 2 numbers where the number of cases was expected;")]
    [InlineData("1 1 2 4 5 2 1 7", "1: case 1, judge 1: first")]
    [InlineData("1\n1\n2\n4\n5\n2\n1\n7", "7: case 1, judge 1: first")]
    [InlineData("1\n1 6\n1 2 3 4\n5 6\n2 1 7\n", "5: case 1, judge 1: first")]
    [InlineData("2\n1 1\n4\n1 1\n7\n1 2\n4 5\n2 1 7\n", "8: case 2, judge 1: first")]
    [InlineData("1\n3 2\n4 5\n1 2\n7\n1 2 7\n2 1 7\n", "4: this line has 2 numbers where 3 were expected (p q g); then on line 7,")]
    [InlineData("1\n4 2\n4 5\n1 2 7 1 2 7\n1 2 7 2 1 7\n", "4: this line has 6 numbers where 3 were expected (p q g); then on line 5,")]
    [InlineData("1\n1 5\n1 2 3\n4 5\n1 5 x\n", "5: case 1, judge 1: generosity x")]
    [InlineData("1\n1 6\n1 2\n3 4\n5 6\n2 1 7\n", "6: case 1, judge 1: first")]
    [InlineData(",0,1,2\n0,1,,\n1,1,3,\n2,4,5,6\n3,1,3,7\n", Frame)]
    [InlineData(",a,b,c\n0,1,,\n1,1,3,\n2,4,5,6\n3,1,3,7\n", Frame)]
    [InlineData("\"\",\"V1\",\"V2\"\n\"1\",1,NA\n\"2\",1,1\n", Frame)]
    [InlineData("0,1,2\n1,,\n1,3,\n4,5,6\n1,3,7\n", Frame)]
    public void A_miscounted_line_is_named_only_where_records_have_a_line_each(string input, string start) =>
        Assert.StartsWith($"judgment-day: <stdin>:{start}", App.Run(input).Error);

    [Theory]
    [InlineData("1\n1 4\n1 2 3 4\n1 4 1 700\n", 4, "")]
    [InlineData("2\n1 1\n5\n1 1 1\n1 1\n6\n1 1 1 700", 7, "Case 1: 5\n")]
    [InlineData("2\n1 1\n5\n1 1\n2 1\n6\n1 1 1\n1 1 1\n", 4, "")]
    [InlineData("2\n1 1\n5\n1 1 1 9\n1 1\n6\n1 1 1\n", 4, "")]
    [InlineData("2\n0 1 0\n1\n0\n", 2, "")]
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
    [InlineData("1 1 1 5 1 1 1 x")]
    [InlineData("1 1 1 5 1 1 1 9")]
    [InlineData("2\n1 1 5 1 1 1\n1 1 5 1 2 1\n")]
    [InlineData("2\n1\n1\n5\n1\n1\n1\n1\n0\n")]
    public void Answers_before_a_fault_are_printed(string input)
    {
        Result result = App.Run(input);
        Assert.Equal((2, "Case 1: 5\n"), (result.Code, result.Output));
    }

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
    [InlineData("4 1,500 6", "; 1,500 looks like a thousands separator: write 1500; ")]
    [InlineData("4 1,50,000 6", "; 1,50,000 looks like a thousands separator: write 150000; ")]
    [InlineData("4,12 000,6", "; 12 000 looks like a thousands separator: write 12000; ")]
    [InlineData("4;1\u202F500\u202F000;6", "; 1 500 000 looks like a thousands separator: write 1500000; ")]
    [InlineData("4;1\u00A0500,00;6", "; 1 500,00 looks like a thousands separator: write 1500; ")]
    [InlineData("4, 1,500, 6 # 2,5", "; 1,500 looks like a thousands separator: write 1500; ")]
    [InlineData("4,5,\"30,000\"", "; 30,000 looks like a thousands separator: write 30000; ")]
    [InlineData("4 12,50 6", "; 12,50 is not a whole number; ")]
    [InlineData("4\t2,0\t6", "; 2,0 has a decimal comma: write 2; ")]
    [InlineData("4,1,500,6", "; 1,500 may have a thousands separator; ")]
    [InlineData("100 200 3 400 500 6", "; 100 200 may have")]
    [InlineData("1 200 3 400", " declared; case 1")]
    public void When_the_counts_fail_the_cell_that_may_be_split_is_quoted_whole(string scores, string words)
    {
        Result result = App.Run($"{Top}{scores}\n1 3 7\n");
        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.StartsWith("judgment-day: <stdin>:3: this line has ", result.Error);
        Assert.Contains(words, result.Error);
    }

    [Fact]
    public void A_free_form_file_is_told_of_a_split_cell_too() =>
        Assert.Contains("; 1,500 looks like a thousands separator", App.Run("1 1 2 1,500 4 1 2 7").Error);

    [Fact]
    public void Half_a_last_character_is_not_dropped() => Assert.EndsWith(
        "generosity 1\uFFFD is not a whole number\n", App.Run(Encoding.Unicode.GetBytes("1 1 1 5 1 1 12")[..^1]).Error);

    [Fact]
    public void An_infeasible_case_is_named_and_later_ones_are_solved() => Assert.Equal(
        new Result(1, "Case 1: infeasible\nCase 2: 4\n",
            "judgment-day: <stdin>: case 1: no judge covers participant 3, whose score is 7\n"),
        App.Run("2  1 3  0 5 7  2 2 1  1 1  4  1 1 1"));
}
