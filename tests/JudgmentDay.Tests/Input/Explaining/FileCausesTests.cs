using System.Text;

namespace JudgmentDay.Tests.Input.Explaining;

public class FileCausesTests
{
    private const string DataFrame = "this looks like a header row and an index column, or one of the two: save the table without them";
    private const string LineNumbers = "each line may start with its line number: if so, copy the text without them";

    [Theory]
    [InlineData("PK\u0003\u0004", "a zip archive or an Excel workbook, not text: unzip it")]
    [InlineData("\u00D0\u00CF\u0011\u00E0", "an old Excel workbook or Word document, not text: save it")]
    [InlineData("\u001F\u008B\b\0", "a gzip file, not text: pipe it through gunzip")]
    [InlineData("%PDF-1.7", "a PDF file, not text: copy")]
    [InlineData(@"{\rtf1\ansi", "an RTF document, not plain text: save it")]
    public void Another_format_is_named_with_what_to_do(string start, string message)
    {
        Result result = App.Run(new Pieces(Encoding.Latin1.GetBytes($"{start}\n1\n2 \\par\0"), () => 1));
        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.StartsWith($"judgment-day: <stdin>:1: this is {message}", result.Error);
    }

    [Theory]
    [InlineData("Title\r", "'Title' on line 1")]
    [InlineData("\"Two\rand more\nlines\"", "'\"Two and more lines\"' on line 1")]
    [InlineData("1: 1\n2:\n3: 1 1\n4: 5\n5: 1 1 7\n6:\n", "'5: 1 1 7' on line 5")]
    [InlineData("  1 | 1\n  2 | 0 1\n  3 | 0\n", "'2 | 0 1' on line 2")]
    public void When_every_line_is_a_title_the_longest_is_quoted(string input, string title) =>
        Refusal.Is(input, $"1: expected a number of cases, but every line was skipped as a title, such as {title}");

    [Theory]
    [InlineData("1\n1\u00A01\n5\n1 1 7\n", 2)]
    [InlineData("1\n1;1\n5\n1;1;8\u00A0750;early\n", 4)]
    public void A_byte_that_is_not_UTF_8_beside_a_number_is_named(string input, int line) => Assert.Equal(
        Result.Saying(2, "", $"<stdin>:{line}: this line is not UTF-8: save the file as UTF-8"), App.Run(Encoding.Latin1.GetBytes(input)));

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
        $"1: line 2 has 2 numbers where only the number of cases was expected; {DataFrame}; the number of cases may be missing");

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
        Assert.Matches(AfterAFact(1, LineNumbers), App.Run(string.Join('\n', lines)).Error);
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

    private static string AfterAFact(int line, string guess) => $"^judgment-day: <stdin>:{line}: [^;]+; {guess}(;|\n)";
}
