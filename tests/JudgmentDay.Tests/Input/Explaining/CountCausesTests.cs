namespace JudgmentDay.Tests.Input.Explaining;

public class CountCausesTests
{
    [Theory]
    [InlineData("1\n2 3\n7 8 5\n1 3 9\n1 3 8\n1 3 1\n", "2: this line declares 2 judges, but line 6")]
    [InlineData("2\n1 1\n4\n1 1 7\n1 1 8\n1 1\n4\n1 1 7", "2: this line declares 1 judge, but line 5")]
    [InlineData("1\n\n0 1\n0\n\n# new\n1 1 8", "3: this line declares 0 judges, but line 7")]
    public void One_more_judge_is_blamed_on_the_header(string input, string start) =>
        Refusal.Is(input, $"{start} looks like one more judge");

    [Theory]
    [InlineData("Cases: 1\n", "1: 'Cases: 1'", 2)]
    [InlineData("T=1\n\n", "1: 'T=1'", 3)]
    [InlineData("Week 12\nCases,1,,\nJ,C\n", "2: 'Cases,1'", 4)]
    [InlineData("\"Number of\ncases\";1\n", "2: 'cases\";1'", 3)]
    [InlineData("# cases 1\n", "1: '# cases 1'", 2)]
    [InlineData("1 March\n", "1: '1 March'", 2)]
    [InlineData("1x\nNorth\n", "1: '1x'", 3)]
    [InlineData("1 case\n", "1: '1 case'", 2)]
    [InlineData("a\nb\nc\nd\ne\nf\ng\nh\nCases: 1\n", "9: 'Cases: 1'", 10)]
    [InlineData("a\nb\nc\nCases: 1\nd\ne\nf\ng\nh\ni\nj\n", "4: 'Cases: 1'", 12)]
    public void The_last_title_with_a_digit_is_named_when_the_number_of_cases_is_missing(string titles, string start, int header) => Refusal.Is(
        $"{titles}1 3\n4 5 6\n1 3 7\n",
        $"{start} was skipped as a title, and may have held the number of cases: put that number on a line of its own above line {header}");

    [Fact]
    public void Such_a_title_is_mentioned_when_a_number_on_the_first_line_is_refused() => Refusal.Is(
        "1x\n3 -1\n",
        "2: case 1: number of judges -1 is below 0; on line 1, '1x' was skipped as a title");

    [Theory]
    [InlineData("2026. 1. 1.\n" + Tiny.Input)]
    [InlineData("2026 3 5\n\n2\n5 4\n5 12 10 6\n")]
    public void Three_numbers_above_a_lone_one_may_be_a_title_and_give_no_answer(string input) =>
        Refusal.Is(input, "1: this line has 3 numbers where only the number of cases was expected; if it is a title, start it with #");

    [Theory]
    [InlineData("20260305\n1\n1 3\n4 5 6\n1 3 7\n", 2, 1)]
    [InlineData("Rota\n2026\n\n" + Tiny.Input, 4, 2)]
    public void A_lone_number_in_place_of_the_first_header_may_follow_a_title(string input, int header, int first) => Refusal.Is(
        input,
        $"{header}: this line has 1 number where 2 were expected (J C); line {first} was read as the number of cases: if it is a title, start it with #");

    [Fact]
    public void In_a_free_form_file_such_a_title_is_only_mentioned() => Refusal.Is(
        "Cases: 1\n1 3 4 5 6 1 3 7\n",
        "2: case 1, judge 1: first participant 7 is out of range: participants are numbered from 1 to 4; "
            + "earlier numbers may be shifted; on line 1, 'Cases: 1' was skipped as a title");

    [Theory]
    [InlineData("Week 12\n1\n1 3\n4 5\n1 3 7\n")]
    [InlineData("Week 12\n2 1 1 5 1 1 7\n1 1 5 1 2 7\n")]
    [InlineData("Plan\n1 3\n4 5 6\n1 3 7\n")]
    [InlineData("1 Case study 3\n1\n1 3\n4 5\n1 3 7\n")]
    [InlineData("Plan\n2\n1 1\n5\n1 1 1\n1\n5 5\n")]
    public void A_title_that_cannot_be_the_cause_is_not_named(string input) =>
        Assert.Matches("^judgment-day: <stdin>:[2-9]: (?!.*title)", App.Run(input).Error);

    [Theory]
    [InlineData("1 3\n4 5 6\n1 3 7\n")]
    [InlineData("1 3\n2 5 6\n1 3 7\n")]
    [InlineData("1 3\n")]
    public void A_case_with_no_number_of_cases_above_it_is_told_so(string input) =>
        Refusal.Is(input, "1: this line has 2 numbers and no number of cases: for a single case, put a line with 1 above it");

    [Theory]
    [InlineData("1 3", "2: this line declares 2 judges, but the next case seems to start on line 5, after 1")]
    [InlineData("\n1 2", "2: this line declares 2 judges, but the next case seems to start on line 6, after 1")]
    [InlineData("1 2", "5: this line has 2 numbers where 3 were expected, or is a header after only 1 of the 2 judges that line 2 declares")]
    public void A_header_in_place_of_a_judge_names_the_count_of_judges(string header, string message) =>
        Refusal.Is($"2\n2 2\n4 5\n1 2 7\n{header}\n4 5\n1 2 7\n", message);

    [Fact]
    public void A_missing_first_header_is_suspected() => Refusal.Is(
        "2\n5 6 7 8\n1 4 9\n1 1\n2\n1 1 4\n",
        "2: a header (J C) may be missing here: the input ends on line 6 after 1 of the 5 judges that line 2 declares");
}
