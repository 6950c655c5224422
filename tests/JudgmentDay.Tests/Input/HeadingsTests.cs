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
    [InlineData("\"Start, length\",Last,Pay")]
    [InlineData("Shift hours")]
    [InlineData("Shifts for 2026")]
    [InlineData("Start hours   End hours   Pay")]
    [InlineData("Opening hours and pay:")]
    [InlineData("Opening times, hours and pay:")]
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
    [InlineData("  Start     Shift length   Pay", "Shift length")]
    public void A_length_is_not_taken_for_the_last_slot(string headings, string heading) => Refusal.Is(
        $"1\n1 1\n5\n{headings}\n1 1 7\n",
        $"4: the second column is read as the last slot, but these headings call it '{heading}': {Advice}");

    [Theory]
    [InlineData("First,Last,Hours,Name,Pay", "Hours", "Pay")]
    [InlineData("First;Last;length;Total COST;Note", "length", "Total COST")]
    [InlineData("First,Last,Duration (8 h),Name,Note,\"Unit, price\"", "Duration (8 h)", "Unit price")]
    [InlineData("First\tLast\tHours\tDay-wages", "Hours", "Day-wages")]
    [InlineData("From day,To day,Days,Contract,Weekly cost", "Days", "Weekly cost")]
    public void A_pay_that_comes_later_is_not_taken_from_the_third_column(string headings, string third, string pay) => Refusal.Is(
        $"2\n{Tiny.Case}1 1\n5\n{headings}\n1 1 7\n",
        $"7: the third column is read as the pay, but these headings call it '{third}', and a later one '{pay}': {Advice}",
        Tiny.Answer);

    [Theory]
    [InlineData(";", "Start, hours;End, hours;Pay, EUR", null)]
    [InlineData(";", "Start, h;End, h;Pay, 2026", null)]
    [InlineData(";", "Start;Length, h;Pay, EUR", "Length, h")]
    [InlineData("\t", "Start, hours\tEnd, hours\tPay, EUR", null)]
    [InlineData("\t", "Start; at\tLength; h\tPay; EUR", "Length; h")]
    [InlineData(",", "Start; hours,End,Pay", null)]
    [InlineData(",", "Opening hours today", null)]
    [InlineData(",", "Start,Shift length,Pay", "Shift length")]
    [InlineData(", ", "Start month, Months, Price, Lease", "Months")]
    [InlineData("\";\"", "Start;Length, h;Pay, EUR", "Length, h")]
    public void Headings_are_cut_at_the_separator_of_their_own_cases_header(string separator, string headings, string wrong)
    {
        string quote = separator.Contains('"') ? "\"" : "";
        Result result = App.Run($"2\n{Tiny.Case}{quote}1{separator}1{quote} # J, C\n5\n{headings}\n1 1 7\n");
        if (wrong is null) Assert.Equal(new Result(0, $"{Tiny.Answer}Case 2: 5\n", ""), result);
        else Assert.Contains($":7: the second column is read as the last slot, but these headings call it '{wrong}'", result.Error);
    }

    [Theory]
    [InlineData("pay|Pays|PAYMENT|cost|Costs|price|wage|salary|Salaries|rate|fee|Fees|generosity|generosities|pay_2026|(pay)", true)]
    [InlineData("repay|payday|costume|rated|feet|Lohn", false)]
    public void A_word_for_the_pay_is_a_whole_English_word(string words, bool isPay) => Assert.All(words.Split('|'), word =>
    {
        Assert.Equal(isPay ? 2 : 0, CodeWith($"First,Last,Size,Name,Net {word}"));
        Assert.Equal(isPay ? 0 : 2, CodeWith($"First,Last,{word},Name,Cost centre"));
    });

    [Theory]
    [InlineData("length|Lengths|duration|TERM|terms|minutes|hours|hrs|days|weeks|months|years|slots|Total hours|Weekend days", 2)]
    [InlineData("hour|Closing day|slot|terminal|Sundays|Last hour|Last hours|To (days)|END, weeks|Ends (years)|Until term", 0)]
    public void A_length_is_a_whole_word_with_no_word_for_an_end_beside_it(string headings, int code) =>
        Assert.All(headings.Split('|'), heading => Assert.Equal(code, CodeWith($"Start,\"{heading}\",Pay")));

    [Theory]
    [InlineData(',')]
    [InlineData('\t')]
    public void Cells_are_counted_from_the_sheets_first_used_column(char separator)
    {
        string Shifted(string headings) => $",,1\n,,1,1\n,,5\n,,{headings}\n,,1,1,7\n".Replace(',', separator);
        Assert.Contains("the second column", App.Run(Shifted("Start,Length,Pay")).Error);
        Assert.Equal(new Result(0, Tiny.Answer, ""), App.Run(Shifted("Hours from,To,Pay")));
    }

    private static int CodeWith(string headings) => App.Run($"1\n1,1\n5\n{headings}\n1,1,7\n").Code;
}
