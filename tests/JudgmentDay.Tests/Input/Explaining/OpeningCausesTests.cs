using System.Text;

namespace JudgmentDay.Tests.Input.Explaining;

/// <summary>What is said when the first line of numbers is not the number of cases.</summary>
public class OpeningCausesTests
{
    private const string Case = "1 3\n4 5 6\n1 3 7\n", Missing = "the number of cases may be missing";
    private const string Named = "First,Last,Pay,Name\n1,2,8750,early\n2,3,9000,midday\n3,4,9625,late\n";
    private const string OutOfRange = "case 1, judge 1: first participant 7 is out of range: participants are numbered from 1 to 4";
    private const string DataFrame = "this looks like a header row and an index column, or one of the two: save the table without them";
    private const string LineNumbers = "each line may start with its line number: if so, copy the text without them";

    [Theory]
    [InlineData("Cases,1,,", "Cases,1")]
    [InlineData("1,case", "1,case")]
    [InlineData("1\tCase 1: 6", "1 Case 1: 6")]
    [InlineData("\u00EF\u00BB\u00BF1", "\u00EF\u00BB\u00BF1")]
    [InlineData("1 \e[2J and a title that is far too long", @"1 \u001B[2J and a title ...")]
    public void A_title_with_a_digit_is_quoted_before_the_fault(string title, string quoted) => Refusal.Is(
        $"Rota\n{title}\n{Case}", $"2: line 2 ('{quoted}') was skipped as a title; {Missing}\n5: {OutOfRange}");

    [Fact]
    public void The_first_three_such_titles_are_named() => Refusal.Is(
        $"a1\nb\nc2\n# 7\nd3\ne4\n{Case}",
        $"1: line 1 ('a1'), line 3 ('c2') and line 5 ('d3') were skipped as titles; {Missing}\n9: {OutOfRange}");

    [Fact]
    public void Such_a_title_is_quoted_beside_another_cause_and_adds_no_guess() => Refusal.Is(
        "Rota 2026\n1 1 1 2.000 1 1 7\n",
        "2: case 1, participant 1: score '2.000' may be 2 or 2000: write the one that is meant; "
        + "line 1 ('Rota 2026') was skipped as a title");

    [Fact]
    public void Such_a_title_is_named_even_if_the_counts_do_not_fail() => Refusal.Is(
        "1,case\n1,3,size\n",
        $"2: case 1: number of participants 'size' is not a whole number; line 1 ('1,case') was skipped as a title; {Missing}");

    [Fact]
    public void A_byte_that_is_not_UTF_8_beside_the_number_of_cases_makes_such_a_title() =>
        Assert.Contains("line 1 ('1\uFFFD') was skipped", App.Run(Encoding.Latin1.GetBytes($"1\u00A0\n{Case}")).Error);

    [Fact]
    public void With_no_such_title_a_header_on_top_is_told_what_to_put_above_it() => Refusal.Is(
        $"Plan\n{Case}",
        "2: this line has 2 numbers where only the number of cases was expected; "
        + $"{Missing}: for a single case, put a line with 1 above it\n4: {OutOfRange}");

    [Theory]
    [InlineData("3,4\n2,5,4,1\n" + Named, Missing)]
    [InlineData("Cases,1\nShifts,3\nSlots,4\nNeed,2,5,4,1\n" + Named, Missing)]
    [InlineData("2,5,4,1\n" + Named, "4 numbers where only the number of cases was expected")]
    [InlineData("2,5,4\n1,2,8750\n", "3 numbers where only the number of cases was expected")]
    public void A_sheet_without_its_number_of_cases_is_told_so_and_no_name_is_blamed(string input, string words)
    {
        string message = App.Run(input).Error;
        Assert.Contains(words, message);
        Assert.DoesNotMatch("early|midday|late|First", message);
    }

    [Fact]
    public void A_first_line_of_whole_cases_gets_no_guess() => Refusal.Is(
        "2 1 1 5 1 1 7\n1 2 5 5 2 1 7\n",
        "1: this line has 7 numbers where only the number of cases was expected\n"
        + "2: case 2, judge 1: first participant 2 comes after last participant 1");

    [Theory]
    [InlineData("Week 12\n1\n1 3\n4 5\n1 3 7\n")]
    [InlineData("Plan\n1 1 1 x\n")]
    public void Nothing_is_said_after_a_lone_number_or_with_neither_sign(string input) =>
        Assert.Matches("(?s)^judgment-day: <stdin>:[2-9]: (?!.*(title|missing))", App.Run(input).Error);

    [Theory]
    [InlineData("2026. 1. 1.", "this line has 3 numbers where only the number of cases was expected", "3: case 1, judge 1: last participant 3")]
    [InlineData("20260305", "this line was read as the number of cases", "4: case 1, judge 1: first participant 4")]
    public void Numbers_above_a_lone_one_may_be_a_title(string title, string fact, string number) => Refusal.Is(
        $"{title}\n1\n{Case}",
        $"1: {fact}; if it is a title, start it with #\n{number} is out of range: participants are numbered from 1 to 1");

    [Fact]
    public void A_number_on_each_line_is_no_title() => Assert.DoesNotContain("title", App.Run("1\n2\n3\n").Error);

    [Theory]
    [InlineData(",0,1,2\n0,1,,\n1,1,3,\n2,4,5,6\n3,1,3,7\n")]
    [InlineData(",a,b,c\n0,1,,\n1,1,3,\n2,4,5,6\n3,1,3,7\n")]
    [InlineData("\"\",\"V1\",\"V2\"\n\"1\",1,NA\n\"2\",1,1\n")]
    [InlineData("0,1,2\n1,,\n1,3,\n4,5,6\n1,3,7\n")]
    public void A_data_frames_header_row_and_index_are_guessed_after_the_fact(string input) =>
        Assert.Matches(AfterAFact(1, DataFrame), App.Run(input).Error);

    [Theory]
    [InlineData(',')]
    [InlineData(';')]
    [InlineData('\t')]
    public void A_data_frames_empty_corner_is_known_by_any_separator_of_cells(char separator) => Refusal.Is(
        ",a,b,c\n1,1,,\n2,1,3,\n3,4,5,6\n4,1,3,7\n".Replace(',', separator),
        $"1: line 1 ('{"a,b,c".Replace(',', separator == '\t' ? ' ' : separator)}') was skipped as a title; {DataFrame}\n"
        + "4: case 1, judge 1: first participant 3 is out of range: participants are numbered from 1 to 2");

    [Fact]
    public void Only_the_first_title_can_be_a_data_frames_row_of_names() =>
        Assert.DoesNotContain("index", App.Run("Rota\n,notes\n1,3\n4,5,6\n1,3,7\n").Error);

    [Theory]
    [InlineData("{0,6}\t{1}", "")]
    [InlineData("{0,6}\t{1}", "Roster\n")]
    [InlineData("{0} {1}", "")]
    [InlineData("{0}. {1}", "")]
    public void Line_numbers_are_guessed_after_the_fact(string form, string title)
    {
        var lines = Problem.Lines(title + App.Sample).Select((line, at) => string.Format(null, form, at + 1, line));
        Assert.Matches(AfterAFact(title == "" ? 1 : 2, LineNumbers), App.Run(string.Join('\n', lines)).Error);
    }

    [Theory]
    [InlineData("1 1\n2\n3 1 1\n4 5\n5 1 1 7\n")]
    [InlineData("1 3\n2 1 2\n3 3 3\n4 1 2 7\n")]
    public void A_listing_is_named_though_its_first_two_lines_could_be_a_header_and_scores(string input) =>
        Assert.Matches(AfterAFact(1, LineNumbers), App.Run(input).Error);

    [Theory]
    [InlineData("1O\n2 12\n3 7\n")]
    [InlineData("1 4\n2 5 6 7\n1 4 9\n")]
    [InlineData("Needed,2,5,4,1\nFirst,Last,Pay\n1,2,8750\n2,3,9000\n3,4,9625\n")]
    public void Lines_that_count_up_by_chance_are_no_listing(string input) =>
        Assert.Matches("^(?!.*line number).* the number of cases may be missing", App.Run(input).Error);

    private static string AfterAFact(int line, string guess) =>
        $"^judgment-day: <stdin>:{line}: [^;]+(; line [^;]+ was skipped as a title)?; {guess}\n";
}
