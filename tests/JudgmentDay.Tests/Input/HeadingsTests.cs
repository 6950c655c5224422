namespace JudgmentDay.Tests.Input;

public class HeadingsTests
{
    private const string Advice = "move the column or rename its heading";

    [Theory]
    [InlineData("First,Last,Pay")]
    [InlineData("first last pay\n\n# in cents")]
    [InlineData(";;\"Pay\nin cents\";Name")]
    [InlineData("(first),(last),$")]
    [InlineData("From (1-9),To,Pay 2026,Shift")]
    [InlineData("Von;Bis;Lohn je 7,5 h")]
    [InlineData("\"From, 1 to 9\",To,\"2026, pay\"")]
    [InlineData("First,Last,Hours,Name")]
    [InlineData("First,Last,Hours,Repay")]
    [InlineData("First,Last,Pay,Hours,Cost")]
    [InlineData("First,Last hours,Paid hours,Wage")]
    [InlineData("\"Start, length\",Last,Pay")]
    [InlineData("Shift hours")]
    public void A_row_of_headings_above_a_cases_first_judge_is_skipped(string headings) =>
        Solved.AsSample(App.Sample.Replace("10 6\n", $"10 6\n{headings}\n"));

    [Theory]
    [InlineData("4 5 6\nFirst,Last,2026\n1 3 7\n1 3 8", 4)]
    [InlineData("4 5 6\nFirst,1-9,Pay\n1 3 7\n1 3 8", 4)]
    [InlineData("4 5 6\n(first),Last,Pay 2026\n1 3 7\n1 3 8", 4)]
    [InlineData("4 5 6\nearly 1 3 70,,\n1 3 7\n1 3 8", 4)]
    [InlineData("4 5 6\nl,3,70,early\n1 3 7\n1 3 8", 4)]
    [InlineData("4 5 6\nShifts\nFirst,Last,Pay\n1 3 7\n1 3 8", 5)]
    [InlineData("4 5 6\n1 3 7\nFirst,Last,Pay\n1 3 8", 5)]
    [InlineData("4 5 6\n#N/A,#N/A,#N/A\n1 3 7\n1 3 8", 4)]
    [InlineData("People\n4 5 6\n1 3 7\n1 3 8", 3)]
    public void Any_other_row_of_words_is_refused(string lines, int line) =>
        Refusal.IsAt($"1\n2 3\n{lines}\n", line, output: "");

    [Theory]
    [InlineData("Start,Length,Pay", "Length")]
    [InlineData("Start; HOURS worked ;Pay", "HOURS worked")]
    [InlineData("\"Start, at\"\t\"duration\"", "duration")]
    [InlineData(",Length,Pay", "Length")]
    [InlineData("Start Length Pay", "Length")]
    public void A_length_is_not_taken_for_the_last_slot(string headings, string heading) => Refusal.Is(
        $"1\n1 1\n5\n{headings}\n1 1 7\n",
        $"4: the second column is read as the last slot, but these headings call it '{heading}': {Advice}");

    [Theory]
    [InlineData("First,Last,Hours,Name,Pay", "Hours")]
    [InlineData("First;Last;length;Total COST;Note", "length")]
    [InlineData("First,Last,Duration (8 h),Name,Note,\"Unit, price\"", "Duration (8 h)")]
    [InlineData("First\tLast\tHours\tDay-wages", "Hours")]
    public void A_length_is_not_taken_for_a_pay_that_comes_later(string headings, string heading) => Refusal.Is(
        $"2\n{Tiny.Case}1 1\n5\n{headings}\n1 1 7\n",
        $"7: the third column is read as the pay, but these headings call it '{heading}': {Advice}",
        Tiny.Answer);

    [Theory]
    [InlineData(',')]
    [InlineData('\t')]
    public void Cells_are_counted_from_the_sheets_first_used_column(char separator)
    {
        string Shifted(string headings) => $",,1\n,,1,1\n,,5\n,,{headings}\n,,1,1,7\n".Replace(',', separator);
        Assert.Contains("the second column", App.Run(Shifted("Start,Length,Pay")).Error);
        Assert.Equal(new Result(0, Tiny.Answer, ""), App.Run(Shifted("Hours from,To,Pay")));
    }
}
