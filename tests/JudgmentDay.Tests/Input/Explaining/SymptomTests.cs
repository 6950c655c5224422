namespace JudgmentDay.Tests.Input.Explaining;

/// <summary>What is said when no cause fits.</summary>
public class SymptomTests
{
    [Theory]
    [InlineData("", "1: the input is empty: expected a number of cases")]
    [InlineData("1\n2 1\n5\n1 1 1\n\n\n", "4: the input ends in case 1 after 1 of the 2 judges that line 2 declares")]
    [InlineData("1\n\n2 3\n", "3: the input ends in case 1 after 0 of the 3 scores that line 3 declares")]
    [InlineData("Plan\n2\n", "2: the input ends after 0 of the 2 cases that line 2 declares")]
    [InlineData("1\n2\n3\n4\n", "4: the input ends in case 1 after 1 of the 3 scores that line 3 declares")]
    public void An_early_end_names_the_count_that_was_not_met(string input, string message) => Refusal.Is(input, message);

    [Theory]
    [InlineData("1 2 3 4", "1", "")]
    [InlineData(Tiny.Case, "1", "Case 1:\n")]
    public void What_follows_the_last_case_is_quoted_beside_the_number_of_cases(string rest, string token, string output) => Refusal.Is(
        $"1\n0 1\n0\n\n{rest}", $"5: data follows the last declared case: found '{token}' after the 1 case that line 1 declares", output);

    [Fact]
    public void Nothing_may_follow_a_count_of_no_cases() =>
        Refusal.Is("0\n\n7 8", "3: data follows the last declared case: found '7' after the 0 cases that line 1 declares");

    [Theory]
    [InlineData(Tiny.Top + "4 5-3 6\n1 3 7\n", "3: case 1, participant 2: score '5-3'")]
    [InlineData(Tiny.Top + "4 5 $6\n", "3: case 1, participant 3: score '$6'")]
    [InlineData("1\n1 2\n3 4.5\n", "3: case 1, participant 2: score '4.5'")]
    [InlineData("1\n1 1\n+\n", "3: case 1, participant 1: score '+'")]
    [InlineData("1\n1 1\n\u22125\n", "3: case 1, participant 1: score '\u22125'")]
    [InlineData(Tiny.Top + "```4\n5 6\n", "3: case 1, participant 1: score '```4'")]
    [InlineData(Tiny.Top + "4 5 ```\n", "3: case 1, participant 3: score '```'")]
    public void A_cell_that_is_no_number_is_quoted_with_its_place(string input, string start) =>
        Refusal.Is(input, $"{start} is not a whole number");

    [Theory]
    [InlineData("\u202E6\uE000", @"\u202E6\uE000")]
    [InlineData("5\e[2J", @"5\u001B[2J")]
    [InlineData("5\U0001F600", "5\U0001F600")]
    public void Only_characters_that_print_reach_a_message(string cell, string shown) =>
        Refusal.Is($"1\n1 1\n{cell}", $"3: case 1, participant 1: score '{shown}' is not a whole number");

    [Theory]
    [InlineData("1\n1 1\n5\n1 1 -7\n", "4: case 1, judge 1: generosity -7 is below 0")]
    [InlineData("1\n1 3\n1 1 1\n3 1 7\n", "4: case 1, judge 1: first participant 3 comes after last participant 1")]
    [InlineData("1\n1 2\n1 1\n0 1 7\n", "4: case 1, judge 1: first participant 0 is out of range: participants are numbered from 1 to 2")]
    [InlineData("1\n1 2\n1 1\n1 3 7\n", "4: case 1, judge 1: last participant 3 is out of range: participants are numbered from 1 to 2")]
    [InlineData("1\n3 2\n1 1\n1 2 7\n1 3.0 7\n1 2 7\n", "5: case 1, judge 2: last participant 3 is out of range: participants are numbered from 1 to 2")]
    public void A_number_outside_its_range_is_named_with_that_range(string input, string message) => Refusal.Is(input, message);
}
