using System.Text;

namespace JudgmentDay.Tests.Input.Explaining;

/// <summary>What is said when the first line of numbers is not a lone number.</summary>
public class CausesTests
{
    private const string Case = "1 3\n4 5 6\n1 3 7\n", Missing = "the number of cases may be missing";
    private const string Named = "First,Last,Pay,Name\n1,2,8750,early\n2,3,9000,midday\n3,4,9625,late\n";
    private const string TwoNumbers = "has 2 numbers where only the number of cases was expected";

    [Theory]
    [InlineData("Cases,1,,", "Cases,1")]
    [InlineData("1,case", "1,case")]
    [InlineData("1\tCase 1: 6", "1 Case 1: 6")]
    [InlineData("\u00EF\u00BB\u00BF1", "\u00EF\u00BB\u00BF1")]
    [InlineData("1 \e[2J and a title that is far too long", @"1 \u001B[2J and a title ...")]
    public void A_title_with_a_digit_is_named_and_quoted_after_the_fact(string title, string quoted) => Refusal.Is(
        $"Rota\n{title}\n{Case}", $"2: line 3 {TwoNumbers}; line 2 ('{quoted}') was skipped as a title, so {Missing}");

    [Fact]
    public void The_first_three_such_titles_are_named() => Refusal.Is(
        $"a1\nb\nc2\n# 7\nd3\ne4\n{Case}",
        $"1: line 7 {TwoNumbers}; line 1 ('a1'), line 3 ('c2') and line 5 ('d3') were skipped as titles, so {Missing}");

    [Fact]
    public void Such_a_title_is_named_even_if_the_counts_do_not_fail() => Refusal.Is(
        "1,case\n1,3,size\n",
        $"2: case 1: number of participants 'size' is not a whole number; line 1 ('1,case') was skipped as a title, so {Missing}");

    [Fact]
    public void A_byte_that_is_not_UTF_8_beside_the_number_of_cases_makes_such_a_title() =>
        Assert.Contains("line 1 ('1\uFFFD') was skipped", App.Run(Encoding.Latin1.GetBytes($"1\u00A0\n{Case}")).Error);

    [Fact]
    public void With_no_such_title_a_header_on_top_is_told_what_to_put_above_it() =>
        Refusal.Is($"Plan\n{Case}", $"2: this line {TwoNumbers}; {Missing}: for a single case, put a line with 1 above it");

    [Theory]
    [InlineData("3,4\n2,5,4,1\n" + Named)]
    [InlineData("2,5,4,1\n" + Named)]
    [InlineData("2,5,4\n1,2,8750\n")]
    [InlineData("2,5,4,1,7,7,7,7,7\n" + Named)]
    [InlineData("Cases,1\nShifts,3\nSlots,4\nNeed,2,5,4,1\n" + Named)]
    public void A_sheet_without_its_number_of_cases_is_told_so_and_no_name_is_blamed(string input) =>
        Assert.Matches($"^(?!.*(early|midday|late|First)).*{Missing}", App.Run(input).Error);

    [Fact]
    public void A_first_line_of_whole_cases_keeps_the_fault_that_stopped_the_reading() => Refusal.Is(
        "2 1 1 5 1 1 7\n1 2 5 5 2 1 7\n",
        "1: this line has 7 numbers where only the number of cases was expected; "
        + $"on line 2, case 2, judge 1: first participant 2 comes after last participant 1; {Missing}");

    [Theory]
    [InlineData("Week 12\n1\n1 3\n4 5\n1 3 7\n")]
    [InlineData("Plan\n1 1 1 x\n")]
    public void Nothing_is_said_after_a_lone_number_or_with_neither_sign(string input) =>
        Assert.Matches("^judgment-day: <stdin>:[2-9]: (?!.*(title|missing))", App.Run(input).Error);
}
