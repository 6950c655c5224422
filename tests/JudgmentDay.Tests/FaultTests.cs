using System.Text;
using System.Text.RegularExpressions;

namespace JudgmentDay.Tests;

/// <summary>What is refused, on which line, and what is said when no cause fits.</summary>
public class FaultTests
{
    private const string Top = "1\n1 3\n";

    [Theory]
    [InlineData("", "1: the input is empty: expected a number of cases")]
    [InlineData("1\n2 1\n5\n1 1 1\n\n\n", "4: the input ends in case 1 after 1 of the 2 judges that line 2 declares")]
    [InlineData("1\n\n2 3\n5\n", "4: the input ends in case 1 after 1 of the 3 scores that line 3 declares")]
    [InlineData("Plan\n2\n", "2: the input ends after 0 of the 2 cases that line 2 declares")]
    [InlineData("1\n2\n3\n4\n", "4: the input ends in case 1 after 1 of the 3 scores that line 3 declares; earlier numbers may be shifted")]
    public void An_early_end_names_the_count_that_was_not_met(string input, string message) => Refusal.Is(input, message);

    [Theory]
    [InlineData("2\n1 1\n5\n1 1 1\n", "5: the input ends after 1 of the 2 cases that line 1 declares")]
    [InlineData("2 1 1\n5 1 1 1 2 1\n5\n", "3: the input ends in case 2 after 0 of the 2 judges that line 2 declares; earlier numbers may be shifted")]
    public void An_early_end_after_an_answer_is_placed_below_that_case(string input, string message) => Refusal.Is(input, message, "Case 1: 5\n");

    [Theory]
    [InlineData("the end", "the")]
    [InlineData("1 2 3 4", "1")]
    [InlineData("0", "0")]
    public void What_follows_the_last_case_is_quoted_beside_the_number_of_cases(string rest, string token) => Refusal.Is(
        $"1\n0 1\n0\n\n{rest}", $"5: data follows the last declared case: found '{token}' after the 1 case that line 1 declares", "Case 1:\n");

    [Fact]
    public void Nothing_may_follow_a_count_of_no_cases() =>
        Refusal.Is("0\n\nthe end", "3: data follows the last declared case: found 'the' after the 0 cases that line 1 declares");

    [Theory]
    [InlineData(Top + "4 5-3 6\n1 3 7\n", "3: case 1, participant 2: score '5-3'")]
    [InlineData(Top + "4 5 $6\n", "3: case 1, participant 3: score '$6'")]
    [InlineData("1\n1 2\n3 4.5\n", "3: case 1, participant 2: score '4.5'")]
    [InlineData("1\n1 1\n+\n", "3: case 1, participant 1: score '+'")]
    [InlineData("1\n1 1\n\u22125\n", "3: case 1, participant 1: score '\u22125'")]
    [InlineData(Top + "```4\n5 6\n", "3: case 1, participant 1: score '```4'")]
    [InlineData(Top + "4 5 6 ```\n", "3: case 1, judge 1: first participant '```'")]
    public void A_cell_that_is_no_number_is_quoted_with_its_place(string input, string start) =>
        Refusal.Is(input, $"{start} is not a whole number");

    [Theory]
    [InlineData("4 $1,500 6", "2: score '$1,500'")]
    [InlineData("$1,500 $2,500 $3,500", "1: score '$1,500'")]
    [InlineData("$1,500,000", "1: score '$1,500,000'")]
    [InlineData("4\t$ 1,500\t6", "2: score '$ 1,500'")]
    [InlineData("4, 5%, 6", "2: score '5%'")]
    [InlineData("4;1.500,00 \u20AC;6", "2: score '1.500,00 \u20AC'")]
    [InlineData("4;not known;6", "2: score 'not known'")]
    [InlineData("1,168,250.5", "3: score '250.5'")]
    [InlineData("4\u00A05\u00A0x", "3: score 'x'")]
    [InlineData("4 5 x;", "3: score 'x'")]
    [InlineData("4.5,6", "1: score '4.5'")]
    [InlineData("4,x,6 # a; b", "2: score 'x'")]
    [InlineData("4 5 6.5#why", "3: score '6.5'")]
    public void A_cell_is_quoted_as_a_person_sees_it(string scores, string start) =>
        Refusal.Is($"{Top}{scores}\n", $"3: case 1, participant {start} is not a whole number");

    [Theory]
    [InlineData("1;3;70,00 \u20AC", "70,00 \u20AC")]
    [InlineData("1 3 70,00 \u20AC", "70,00 \u20AC")]
    [InlineData("1;2 \u20AC;7", "2 \u20AC")]
    [InlineData("1,3,70 \u20AC", "70 \u20AC")]
    [InlineData("1,3,\"70,00 \u20AC\"", "70,00 \u20AC")]
    [InlineData("1 1,500,000\u20AC", "1,500,000\u20AC")]
    public void A_cell_whose_start_was_read_as_numbers_is_quoted_whole_without_a_place(string judge, string cell) =>
        Refusal.Is($"{Top}4 5 6\n{judge}\n", $"4: '{cell}' is not a whole number");

    [Theory]
    [InlineData("2x")]
    [InlineData("2-")]
    [InlineData("2/")]
    [InlineData("2-3")]
    [InlineData("2.5")]
    [InlineData("2.0.0")]
    [InlineData("2026-")]
    [InlineData("2nd")]
    public void A_slip_in_the_number_of_cases_is_no_date(string cell) =>
        Refusal.Is($"{cell}\n1 1\n5\n1 1 1\n", $"1: number of cases '{cell}' is not a whole number");

    [Theory]
    [InlineData("cases")]
    [InlineData("marks")]
    public void A_word_after_the_number_of_cases_is_no_month(string word) =>
        Refusal.Is($"2 {word}\n1 1\n5\n1 1 1\n", $"1: words follow the numbers on this line: put a # before '{word}'");

    [Fact]
    public void After_a_refused_number_a_cell_is_quoted_without_a_place() =>
        Refusal.Is(Top + "4 5 6\n0 9 x\n", "4: 'x' is not a whole number");

    [Theory]
    [InlineData("\u202E6\uE000", @"\u202E6\uE000")]
    [InlineData("5\e[2J\0", @"5\u001B[2J\u0000")]
    [InlineData("\u001A5\n1 1 1", @"\u001A5")]
    [InlineData("5\U0001F600", "5\U0001F600")]
    public void Only_characters_that_print_reach_a_message(string cell, string shown) =>
        Refusal.Is($"1\n1 1\n{cell}", $"3: case 1, participant 1: score '{shown}' is not a whole number");

    [Theory]
    [InlineData("1\r\n1 2\r\n1e-3 4", "3: case 1, participant 1: score '1e-3'")]
    [InlineData("1\r1 2\r\r3 l2", "4: case 1, participant 2: score 'l2'")]
    [InlineData("1\u00851 1\u2028\u2029x", "4: case 1, participant 1: score 'x'")]
    [InlineData("\"A\r\nB\rC\n\"\r\n1\n1 1\nx", "7: case 1, participant 1: score 'x'")]
    public void Every_kind_of_line_end_counts_one_line(string input, string start) =>
        Refusal.Is(input, $"{start} is not a whole number");

    [Theory]
    [InlineData("1\n1 1\n5\n1 1 -7\n", "4: case 1, judge 1: generosity -7 is below 0")]
    [InlineData("1\n1 3\n1 1 1\n3 1 7\n", "4: case 1, judge 1: first participant 3 comes after last participant 1")]
    [InlineData("1\n1 2\n1 1\n0 1 7\n", "4: case 1, judge 1: first participant 0 is out of range: participants are numbered from 1 to 2")]
    [InlineData("1\n1 2\n1 1\n1 3 7\n", "4: case 1, judge 1: last participant 3 is out of range: participants are numbered from 1 to 2")]
    [InlineData("1\n3 2\n1 1\n1 2 7\n1 3.0 7\n1 2 7\n", "5: case 1, judge 2: last participant 3 is out of range: participants are numbered from 1 to 2")]
    public void A_number_outside_its_range_is_named_with_that_range(string input, string message) => Refusal.Is(input, message);

    [Theory]
    [InlineData("1\n1 1\n4294967301", "3: case 1, participant 1: score 4294967301 is above the limit of 1000000000")]
    [InlineData("18446744073709551617", "1: number of cases 18446744073709551617 is above the limit of 2147483647")]
    [InlineData("1234567890123456789012345678x", "1: number of cases 123456789012345678901234... is above the limit of 2147483647")]
    [InlineData(Top + "4 5 18446744073709551621\n", "3: case 1, participant 3: score 18446744073709551621 is above the limit of 1000000000")]
    public void A_long_number_never_wraps(string input, string message) => Refusal.Is(input, message);

    [Theory]
    [InlineData("1.000000001e9")]
    [InlineData("1e64")]
    [InlineData("1e18446744073709551616")]
    public void An_exponent_never_wraps(string score) =>
        Assert.EndsWith($"score {score} is above the limit of 1000000000\n", App.Run($"1\n1 1\n{score}\n1 1 1").Error);

    [Theory]
    [InlineData("4,,5")]
    [InlineData("4,\"\",6")]
    [InlineData("4; ;6")]
    public void An_empty_cell_between_numbers_is_refused(string scores) =>
        Refusal.Is($"1\n1,3\n{scores}\n", "3: expected a number, found an empty cell");

    [Fact]
    public void A_quote_among_the_numbers_must_close_on_its_line() =>
        Refusal.Is(Top + "4 \"5 6\n1 3 7\n", "3: a quote on this line is not closed");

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
    public void What_stands_in_place_of_a_whole_number_is_named(string cell) => AssertIsRefusedWhereverItStands(cell);

    [Theory]
    [InlineData("#N/A #DIV/0! #NAME? #NULL! #NUM! #REF! #VALUE! #SPILL! #CALC! #ERROR!")] // English
    [InlineData("#NV #WERT! #BEZUG! #ZAHL!")] // German
    [InlineData("#VALEUR! #NOM? #NOMBRE!")] // French
    [InlineData("#N/D #¡DIV/0! #¡VALOR! #¡REF! #¡NUM! #¿NOMBRE?")] // Spanish
    [InlineData("#VALORE! #RIF! #NOME?")] // Italian
    [InlineData("#VALOR! #NÚM!")] // Portuguese
    [InlineData("#N/B #DEEL/0! #WAARDE! #VERW! #NAAM? #GETAL!")] // Dutch
    [InlineData("#Н/Д #ДЕЛ/0! #ЗНАЧ! #ССЫЛКА! #ИМЯ? #ЧИСЛО!")] // Russian
    public void A_spreadsheets_error_value_is_no_comment(string values) =>
        Assert.All(values.Split(' '), AssertIsRefusedWhereverItStands);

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

    [Fact]
    public void Half_a_last_character_is_not_dropped() => Assert.EndsWith(
        "generosity '1\uFFFD' is not a whole number\n", App.Run(Encoding.Unicode.GetBytes("1 1 1 5 1 1 12")[..^1]).Error);

    [Fact]
    public void An_infeasible_case_is_named_and_later_ones_are_solved() => Assert.Equal(
        new Result(1, "Case 1: infeasible\nCase 2: 4\n",
            "judgment-day: <stdin>: case 1: no judge covers participant 3, whose score is 7\n"),
        App.Run("2  1 3  0 5 7  2 2 1  1 1  4  1 1 1"));

    private static void AssertLeads(string input, string start) =>
        Assert.StartsWith($"judgment-day: <stdin>:{start}", App.Run(input).Error);

    private static void AssertIsRefusedWhereverItStands(string cell)
    {
        foreach (string input in new[] { $"{Top}4 5 {cell}\n6\n", $"{Top}{cell},5,6\n", $"{Top}4 \"{cell}\" 6\n", $"1\n1 1\n{cell}\n" })
        {
            Assert.Matches($@":3: case 1, participant \d: score '{Regex.Escape(cell)}' is not a whole number\n$", App.Run(input).Error);
        }
    }
}
