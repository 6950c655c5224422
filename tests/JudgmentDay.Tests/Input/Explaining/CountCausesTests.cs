namespace JudgmentDay.Tests.Input.Explaining;

public class CountCausesTests
{
    private const string Named = "First,Last,Pay,Name\n1,2,8750,early\n2,3,9000,midday\n3,4,9625,late\n";

    [Theory]
    [InlineData("1\n2 3\n7 8 5\n1 3 9\n1 3 8\n1 3 1\n", "2: this line declares 2 judges, but line 6")]
    [InlineData("2\n1 1\n4\n1 1 7\n1 1 8\n1 1\n4\n1 1 7", "2: this line declares 1 judge, but line 5")]
    [InlineData("1\n1,2\n4,5\n1,2,7,a\n2,2,3,,8,ask\n", "2: this line declares 1 judge, but line 5")]
    [InlineData("1\n\n0 1\n0\n\n# new\n1 1 8", "3: this line declares 0 judges, but line 7")]
    public void One_more_judge_is_blamed_on_the_header(string input, string start) =>
        Refusal.Is(input, $"{start} looks like one more judge");

    [Fact]
    public void A_number_out_of_range_follows_one_more_judge() => Refusal.Is(
        "2\n1,3\n4,5,6\n1,3,7,a\n2,2,3\n3,3,1,c\n",
        "2: this line declares 1 judge, but line 5 looks like one more judge\n"
        + "6: case 2, judge 1: first participant 3 is out of range: participants are numbered from 1 to 2");

    [Theory]
    [InlineData("1,9,600,early")]
    [InlineData("0,1,600,,ask Ann")]
    public void A_named_row_is_one_more_judge_even_with_a_slip(string added) => Assert.All([1, 2], cases => Refusal.Is(
        $"{cases}\n1,2\n4,5\n1,2,7,late\n{added}\n", "2: this line declares 1 judge, but line 5 looks like one more judge"));

    [Theory]
    [InlineData(1, "1,2,87.50,early", "data follows the last declared case: found '1' after the 1 case that line 1 declares")]
    [InlineData(1, "1 9 600", "data follows the last declared case: found '1' after the 1 case that line 1 declares")]
    [InlineData(1, "1,,600,early", "data follows the last declared case: found '1' after the 1 case that line 1 declares")]
    [InlineData(2, "1,2,,early", "this line goes on after an empty cell")]
    [InlineData(2, ",2,600,early", "case 2: number of judges is an empty cell")]
    public void Another_row_with_a_slip_may_be_one_more_judge(int cases, string added, string fact) => Refusal.Is(
        $"{cases}\n1,2\n4,5\n1,2,7,late\n{added}\n", $"5: {fact}; this may be one more than the 1 judge that line 2 declares");

    [Theory]
    [InlineData(Tiny.Top + "4 #### 5\n1 3 10\n", 3, "4: case 1, judge 1: first participant 10 is out of range")]
    [InlineData(Tiny.Top + "####,5,6\n", 3, "2: the input ends in case 1 after 0 of the 3 scores")]
    [InlineData("2\n2 1\n5\n#### 1 7\n1 1 7\n1 3\n4 5 6\n1 3 7\n", 4, "6: case 1, judge 2: last participant 3 is out of range")]
    [InlineData("1\n#### 3\n4 5 6\n1 3 7\n", 2, "4: the input ends in case 1 after 4 of the 5 scores")]
    public void Hashes_that_were_read_as_a_comment_are_named_when_the_counts_fail(string input, int line, string fault) =>
        Refusal.Has(input, $"{line}: '####' was read as a comment; it may be a number too wide for its column", fault);

    [Fact]
    public void Such_hashes_do_not_lead_once_a_layout_has_shown_itself() => Refusal.Is(
        "1\n1\n2\n####\n5\n1\n2\n1\n",
        "8: case 1, judge 1: first participant 2 comes after last participant 1; "
        + "the comment '####' on line 4 may be a number too wide for its column");

    [Theory]
    [InlineData("2\n1 1\n5 #### 3\n1 1 7\n2 1\n5\n1 1 7\n")]
    [InlineData("2\n1 1\n5\n1 1 7\n########\n2 1\n5\n1 1 7\n")]
    [InlineData("2\n1 1\n####\n5\n1 1 7\n1 3\n4 5\n1 3 7\n")]
    [InlineData("2\n2 1\n5\n1 1 7\n#### 1\n1 1 7\n1 3\n4 5\n1 3 7\n")]
    [InlineData("1\n2 1\n5\n#### early ####\n1 1 7\n")]
    [InlineData("1\n2 1\n5\n1 1\n#### 3\n1 1 7\n")]
    public void Hashes_that_cannot_be_the_cause_are_not_named(string input) =>
        Assert.Matches("^judgment-day: [^#]+$", App.Run(input).Error);

    [Theory]
    [InlineData("1\n1\n2\n4\n5\n2\n1\n7", 7)]
    [InlineData("1  1 2  4 5  2 1 7", 1)]
    [InlineData("1\n1 2 4 5 2 1 7\n", 2)]
    [InlineData("1\n1 2 4 5\n2 1 7\n", 3)]
    [InlineData("1\n2 2\n4 5\n2 1 7 1 2 7\n", 4)]
    public void Where_no_line_shows_the_slip_the_fault_stands_alone(string input, int line) =>
        Refusal.Is(input, $"{line}: case 1, judge 1: first participant 2 comes after last participant 1");

    [Theory]
    [InlineData("1 3", "2: this line declares 2 judges, but the next case seems to start on line 5, after 1", "5: case 1, judge 2: last participant 3")]
    [InlineData("\n1 2", "2: this line declares 2 judges, but the next case seems to start on line 6, after 1", "8: case 2, judge 1: first participant 7")]
    [InlineData(
        "1 2",
        "5: this line has 2 numbers where 3 were expected (p q g); it may be a header after only 1 of the 2 judges that line 2 declares",
        "7: case 2, judge 1: first participant 7")]
    public void A_header_in_place_of_a_judge_names_the_count_of_judges(string header, string blame, string fault) =>
        Refusal.Has($"2\n2 2\n4 5\n1 2 7\n{header}\n4 5\n1 2 7\n", blame, fault);

    [Theory]
    [InlineData("1\n2 3\n4 5\n1 3 70\n2 3 90\n", "2 scores where 3 were declared on line 2", "4: case 1, judge 1: last participant 70")]
    [InlineData("1\n1 1\n4 5\n1 1 7\n", "2 scores where 1 was declared on line 2", "3: case 1, judge 1: first participant 5")]
    [InlineData("1\n2 6\n4 5 6\n1 6 7\n2 6 7\n", "3 scores where 6 were declared on line 2", "5: the input ends in case 1")]
    [InlineData(Tiny.Top + "1 200 3 400\n1 3 7\n", "4 scores where 3 were declared on line 2", "3: case 1, judge 1: first participant 400")]
    [InlineData(Tiny.Top + "4 5 6 7 # was 1,500\n1 3 7\n", "4 scores where 3 were declared on line 2", "3: case 1, judge 1: first participant 7")]
    [InlineData(
        Tiny.Top + "4,1,500,6\n1 3 7\n",
        "4 scores where 3 were declared on line 2; '1,500' may have a thousands separator",
        "3: case 1, judge 1: first participant 6")]
    public void Miscounted_scores_are_blamed_on_their_line(string input, string blame, string fault) =>
        Refusal.Has(input, $"3: this line has {blame}", fault);

    [Theory]
    [InlineData("1\n1,6\n4,5\n1,6,7,a\n", "2 scores where 6")]
    [InlineData("1\n1,2\n4,5,1,2,7,early\n", "5 scores where 2")]
    [InlineData("1\n3,4\n2,5,4\n" + Named, "3 scores where 4")]
    public void A_name_or_a_heading_that_miscounted_scores_have_displaced_is_not_mentioned(string input, string counts) =>
        Refusal.Is(input, $"3: this line has {counts} were declared on line 2");

    [Theory]
    [InlineData("1\n2 2\n4 5\n1 2 7 1\n1 2 7\n", "4: this line has 4 numbers where 3 were expected (p q g)", "5: data follows")]
    [InlineData("2\n2 2\n4 5\n1 2", "4: this line has 2 numbers where 3 were expected (p q g)", "4: the input ends in case 1")]
    [InlineData("2\n5 6 7 8\n1 4 9\n", "2: this line has 4 numbers where 2 were expected (J C)", "3: the input ends in case 1")]
    [InlineData("1\n2 2 4 5\n1 2\n1 2 7\n", "3: this line has 2 numbers where 3 were expected (p q g)", "4: case 1, judge 2: last participant 7")]
    [InlineData(
        "1\n2,2\n4,5\n1,2,8,750,early\n",
        "4: this line has 4 numbers where 3 were expected (p q g); '8,750' may have a thousands separator",
        "4: case 1, judge 2: first participant 750")]
    public void A_miscounted_header_or_judge_is_blamed_on_its_line(string input, string blame, string fault) =>
        Refusal.Has(input, blame, fault);

    [Fact]
    public void Lines_that_changed_places_are_not_told_of_a_thousands_separator() => Refusal.Is(
        "1\n3 4 100 100\n3 4\n1 2 70\n2 3 60\n3 4 50\n",
        "2: this line has 4 numbers where 2 were expected (J C); "
        + "lines may have changed places: give each header, row of scores and judge a line of its own");

    [Fact]
    public void A_report_of_check_has_both_facts_on_one_line()
    {
        using var folder = new Folder();
        Result result = App.Run("1\n1 1\n4 5\n1 1 7\n", "check", "-", folder.Put("output", Tiny.Answer), folder["output"], folder["report"]);
        string report = "<stdin>:3: this line has 2 scores where 1 was declared on line 2; "
            + "<stdin>:3: case 1, judge 1: first participant 5 is out of range: participants are numbered from 1 to 1\n";
        Assert.Equal(new Result(3, "", $"FAIL {report}"), result);
        Assert.Equal(report, File.ReadAllText(folder["report"]));
    }
}
