namespace JudgmentDay.Tests.Input.Explaining;

public class LineCausesTests
{
    [Theory]
    [InlineData(Tiny.Top + "4 #### 5\n1 3 10\n", "3", "")]
    [InlineData(Tiny.Top + "#### 9 5\n1 3 10\n", "3", "; the counts fail on line 4")]
    [InlineData("2\n2 1\n5\n#### 1 7\n1 1 7\n1 3\n4 5 6\n1 3 7\n", "4", "; the counts fail on line 6")]
    [InlineData("1\n#### 3\n4 5 6\n1 3 7\n", "2", "; the counts fail on line 3")]
    [InlineData("1\n1\n2\n####\n5\n1\n2\n7\n", "4", "; the counts fail on line 8")]
    public void Hashes_that_were_read_as_a_comment_are_named_when_the_counts_fail(string input, string line, string more) =>
        Refusal.Is(input, $"{line}: '####' may be a number too wide for its column, and was read as a comment{more}");

    [Theory]
    [InlineData("2\n1 1\n5 #### 3\n1 1 7\n2 1\n5\n1 1 7\n")]
    [InlineData("2\n1 1\n5\n1 1 7\n########\n2 1\n5\n1 1 7\n")]
    [InlineData("1\n2 1\n5\n#### early ####\n1 1 7\n")]
    [InlineData("1\n2 1\n5\n1 1\n#### 3\n1 1 7\n")]
    public void Hashes_that_cannot_be_the_cause_are_not_named(string input)
    {
        Result result = App.Run(input);
        Assert.Equal(2, result.Code);
        Assert.DoesNotContain("#", result.Error);
    }

    [Theory]
    [InlineData("4 1,500 6", "'1,500' looks like a thousands separator: write 1500")]
    [InlineData("4 1,50,000 6", "'1,50,000' looks like a thousands separator: write 150000")]
    [InlineData("4,12 000,6", "'12 000' looks like a thousands separator: write 12000")]
    [InlineData("4;1\u202F500\u202F000;6", "'1 500 000' looks like a thousands separator: write 1500000")]
    [InlineData("4;1\u00A0500,00;6", "'1 500,00' looks like a thousands separator: write 1500")]
    [InlineData("4, 1,500, 6 # 2,5", "'1,500' looks like a thousands separator: write 1500")]
    [InlineData("4,5,\"30,000\"", "'30,000' looks like a thousands separator: write 30000")]
    [InlineData("4 12,50 6", "'12,50' is not a whole number")]
    [InlineData("4\t2,0\t6", "'2,0' has a decimal comma: write 2")]
    public void When_the_counts_fail_the_cell_that_may_be_split_is_quoted_whole(string scores, string message) =>
        Refusal.Is($"{Tiny.Top}{scores}\n1 3 7\n", $"3: {message}");

    [Fact]
    public void A_cell_that_may_be_split_is_not_blamed_on_a_line_with_no_number_to_spare() => Refusal.Is(
        "1\n1 4\n4\n5 1,500\n1 9 7\n",
        "3: this line has 1 score where 4 were declared on line 2; "
            + "and on line 5, case 1, judge 1: last participant 9 is out of range: participants are numbered from 1 to 4");

    [Fact]
    public void Where_judges_share_lines_the_fault_itself_leads() => Refusal.Is(
        "1\n4 2\n4 5\n1 2 7 1 2 7\n1 2 7 2 1 7\n",
        "5: case 1, judge 4: first participant 2 comes after last participant 1; line 4 has 6 numbers, not 3");

    [Theory]
    [InlineData("1\n2 3\n4 5\n1 3 70\n2 3 90\n", "this line has 2 scores where 3 were")]
    [InlineData("1\n1 2\n4 5 6\n1 2 7\n", "this line has 3 scores where 2 were")]
    [InlineData("1\n1 1\n4 5\n1 1 7\n", "this line has 2 scores where 1 was")]
    [InlineData("1\n2 6\n4 5\n6 7\n1 6 7\n2 6 7\n", "the lines from here have 4 scores where 6 were")]
    [InlineData("1\n1 3\n4 5\n6 7\n1 3 7\n", "the lines from here have 4 scores where 3 were")]
    [InlineData(Tiny.Top + "1 200 3 400\n1 3 7\n", "this line has 4 scores where 3 were")]
    public void Miscounted_scores_are_blamed_on_their_first_line(string input, string start) =>
        Refusal.Is(input, $"3: {start} declared on line 2");

    [Theory]
    [InlineData("1\n3 2\n4 5\n1 2\n1 2 7\n1 2 7\n", "4: this line has 2 numbers where 3 were expected (p q g)")]
    [InlineData("1\n2 2\n4 5\n1 2 7 1\n1 2 7\n", "4: this line has 4 numbers where 3 were expected (p q g)")]
    [InlineData("1\n1 2 4\n5\n", "2: this line has 3 numbers where 2 were expected (J C)")]
    public void A_miscounted_header_or_judge_is_blamed_on_its_line(string input, string message) => Refusal.Is(input, message);

    [Theory]
    [InlineData("4,1,500,6", "4 scores where 3 were declared on line 2; '1,500'")]
    [InlineData("100 200 3 400 500 6", "6 scores where 3 were declared on line 2; '100 200'")]
    public void A_line_with_numbers_to_spare_is_searched_for_thousands(string scores, string words) =>
        Refusal.Is($"{Tiny.Top}{scores}\n1 3 7\n", $"3: this line has {words} may have a thousands separator");

    [Theory]
    [InlineData("4 5 6 7 # was 1,500\n1 3 7", "3: this line has 4 scores where 3 were declared on line 2")]
    [InlineData("4 5 6 7#12 000\n1 3 7", "3: this line has 4 scores where 3 were declared on line 2")]
    [InlineData("4,5 6 7 # was; 1,500\n1 3 7", "3: '4,5' is not a whole number")]
    [InlineData("4 5 6\n1 3 7 8 # 1,500", "4: this line has 4 numbers where 3 were expected (p q g)")]
    [InlineData("4 5 $6 # was; 1,500", "3: case 1, participant 3: score '$6' is not a whole number")]
    public void A_comment_is_never_blamed(string lines, string message) => Refusal.Is($"{Tiny.Top}{lines}\n", message);

    [Theory]
    [InlineData("1\n1 5\n4 5\n1 2 3\n", "3: this line has 2 scores where 5 were declared on line 2")]
    [InlineData("2\n2 2\n4 5\n1 2", "4: this line has 2 numbers where 3 were expected (p q g)")]
    public void A_miscounted_last_line_says_that_the_input_ends(string input, string start) =>
        Refusal.Is(input, $"{start}, and then the input ends");

    [Fact]
    public void A_fault_after_reading_is_in_step_again_is_shown_too() => Refusal.Is(
        "1\n3 2\n4 5\n1 2\n7\n1 2 7\n2 1 7\n",
        "4: this line has 2 numbers where 3 were expected (p q g); and on line 7, case 1, judge 3: first participant 2 comes after last participant 1");

    [Theory]
    [InlineData("1\n1 2\n4 5 1\n2 -7\n", "3: this line has 3 scores where 2 were declared on line 2; and on line 4, case 1, judge 1: generosity -7 is below 0")]
    [InlineData("-1 5\n", "1: number of cases -1 is below 0")]
    public void A_number_that_is_wrong_wherever_it_stands_is_always_shown(string input, string message) => Refusal.Is(input, message);

    [Fact]
    public void A_second_fault_on_the_same_line_does_not_name_the_line_again() => Refusal.Is(
        "1\n1 2\n4 5\n1 2 -2 3\n",
        "4: this line has 4 numbers where 3 were expected (p q g); case 1, judge 1: generosity -2 is below 0");

    [Theory]
    [InlineData("1 1 2 4 5 2 1 7", 1)]
    [InlineData("1\n1\n2\n4\n5\n2\n1\n7", 7)]
    public void A_free_form_file_is_told_that_numbers_may_be_shifted(string input, int line) => Refusal.Is(
        input, $"{line}: case 1, judge 1: first participant 2 comes after last participant 1; earlier numbers may be shifted");

    [Theory]
    [InlineData("1\n-5\n", "2: this line has 1 number where 2 were expected (J C); ")]
    [InlineData("Plan\n1\n\n2000000000\n", "4: this line has 1 number where 2 were expected (J C); ")]
    public void Two_lines_of_one_number_do_not_make_a_file_free_form(string input, string start) =>
        Assert.StartsWith($"judgment-day: <stdin>:{start}", App.Run(input).Error);

    [Theory]
    [InlineData("1 1 2 1,500 4 1 2 7", "")]
    [InlineData("1 1 2 1,500 1 2 7 9\n", "Case 1: 500\n")]
    [InlineData("2 1 2 1,500 1 2 7", "Case 1: 500\n")]
    public void A_free_form_file_is_told_of_a_split_cell_once(string input, string output)
    {
        Result result = App.Run(input);
        Assert.Equal((2, output), (result.Code, result.Output));
        Assert.Single(Problem.Lines(result.Error), line => line.Contains("'1,500'"));
    }
}
