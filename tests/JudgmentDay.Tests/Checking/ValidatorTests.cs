using System.Text;

namespace JudgmentDay.Tests.Checking;

public sealed class ValidatorTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("0\n", "1: the number of cases is 0, outside 1..200")]
    [InlineData("18446744073709551617\n", "1: the number of cases is 184467440737095516..., outside 1..200")]
    [InlineData("201\n", "1: the number of cases is 201, outside 1..200")]
    [InlineData("1\n\n101 1\n", "3: case 1's number of judges is 101, outside 1..100")]
    [InlineData("1\n\n1 101\n", "3: case 1's number of participants is 101, outside 1..100")]
    public void Validate_rejects_a_count_outside_the_statements_limits(string input, string message) =>
        AssertInvalid(input, message);

    [Theory]
    [InlineData("1\n\n1 1\n0\n", "4: score 1 is 0, outside 1..1000000")]
    [InlineData("1\n\n1 2\n5 5\n2 1 1\n", "5: judge 1's last participant is 1, outside 2..2")]
    [InlineData("1\n\n1 1\n5\n1 1 1000001\n", "5: judge 1's generosity is 1000001, outside 1..1000000")]
    public void Validate_rejects_a_value_outside_its_range(string input, string message) =>
        AssertInvalid(input, message);

    [Theory]
    [InlineData("1\r\n", "1: expected a line feed after the number of cases, found a carriage return")]
    [InlineData("\u00A01\n", "1: expected the number of cases, found byte 0xC2")]
    [InlineData("\uFF11\n", "1: expected the number of cases, found byte 0xEF: the file must be plain ASCII")]
    [InlineData("1\n1 1\n", "2: expected a line feed for the blank line before case 1, found '1'")]
    [InlineData("1\n\n1  1\n", "3: expected case 1's number of participants, found a space")]
    [InlineData("1\n\n1 1\n5 \n", "4: expected a line feed after score 1, found a space")]
    [InlineData("1\n\n1 1\n5\n1 1 1", "5: expected a line feed after judge 1's generosity, found the end of the file")]
    [InlineData("1\n\n1 1\n5\n1 1 1\n\n", "6: expected the end of the file after the last case, found a line feed")]
    public void Validate_rejects_any_layout_but_the_statements(string input, string message) =>
        AssertInvalid(input, message);

    [Theory]
    [InlineData("utf-8", "\uFEFF", "the byte-order mark of UTF-8")]
    [InlineData("utf-16", "\uFEFF", "the byte-order mark of UTF-16")]
    [InlineData("utf-16BE", "\uFEFF", "the byte-order mark of UTF-16")]
    [InlineData("utf-32", "\uFEFF", "the byte-order mark of UTF-32")]
    [InlineData("utf-32BE", "\uFEFF", "the byte-order mark of UTF-32")]
    [InlineData("utf-16", "", "a zero byte, as in UTF-16")]
    [InlineData("utf-16BE", "", "a zero byte, as in UTF-16")]
    public void Validate_names_an_encoding_other_than_ASCII(string encoding, string mark, string found)
    {
        Result result = App.Run(new Pieces(System.Text.Encoding.GetEncoding(encoding).GetBytes(mark + App.Sample), () => 1), "validate");
        Assert.Equal(3, result.Code);
        Assert.Matches($"^judgment-day: <stdin>:1: expected .*, found {found}: the file must be plain ASCII\n$", result.Error);
    }

    [Fact]
    public void Validate_rejects_a_leading_zero() =>
        AssertInvalid("1\n\n1 1\n05\n", "4: score 1 has a leading zero");

    [Fact]
    public void Validate_rejects_a_case_with_no_solution() =>
        AssertInvalid("1\n\n1 2\n5 5\n1 1 1\n", "4: case 1 has no solution: no judge covers participant 2");

    [Fact]
    public void Validate_accepts_the_sample()
    {
        Assert.Equal(new Result(0, "", ""), App.Run(App.Sample, "validate"));
        Assert.Equal(42, App.Run(App.Sample, "validate", "--kattis").Code);
        Assert.Equal(0, App.Run(App.Sample, "validate --testset a --group 1 --testOverviewLogFileName log".Split(' ')).Code);
    }

    [Theory]
    [InlineData("--testMarkupFileName F --testCase 2 --testCaseFileName G", 0, 3)]
    [InlineData("--kattis max=5", 42, 43)]
    [InlineData("--kattis --max_n 5 small", 42, 43)]
    [InlineData("--kattis - small", 42, 43)]
    public void Validate_ignores_what_judging_tools_pass(string words, int valid, int invalid) =>
        AssertValidateExits(words, valid, invalid);

    [Fact]
    public void Without_kattis_a_packages_flag_is_taken_for_a_file() =>
        AssertValidateExits("max=5", 3, 3);

    [Fact]
    public void Validate_finds_its_file_among_a_packages_flags()
    {
        Assert.Equal(42, App.Run("", "validate", "--kattis", folder.Put("n=5.in", App.Sample)).Code);
        Assert.Equal(42, App.Run("", "validate", "--kattis", "max=5", folder["n=5.in"]).Code);
    }

    [Fact]
    public void A_flag_that_names_a_folder_is_no_file()
    {
        Assert.Equal(42, App.Run(App.Sample, "validate", "--kattis", folder.Path, "max=5").Code);
        Assert.Equal(42, App.Run("", "validate", "--kattis", folder.Path, folder.Put("input", App.Sample)).Code);
    }

    private static void AssertInvalid(string input, string message)
    {
        Assert.Equal(new Result(3, "", $"judgment-day: <stdin>:{message}\n"), App.Run(input, "validate"));
        Assert.Equal(43, App.Run(input, "validate", "--kattis").Code);
    }

    private static void AssertValidateExits(string words, int valid, int invalid)
    {
        string[] args = ["validate", .. words.Split(' ')];
        Assert.Equal((valid, invalid), (App.Run(App.Sample, args).Code, App.Run("0\n", args).Code));
    }
}
