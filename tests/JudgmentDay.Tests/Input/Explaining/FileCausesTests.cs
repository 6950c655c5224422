using System.Text;

namespace JudgmentDay.Tests.Input.Explaining;

public class FileCausesTests
{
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
}
