using System.Text;
using JudgmentDay.Bundling;

namespace JudgmentDay.Tests.Bundling;

public class SubmissionTests
{
    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF")]
    public void The_bundles_main_reads_CRLF_with_or_without_a_byte_order_mark(string mark) =>
        Assert.Equal((0, App.SampleAnswer), Submit(mark + App.Sample.TrimEnd().Replace("\n", "\r\n")));

    [Theory]
    [InlineData("\uFEFF", "\x1A")]
    [InlineData("", "\n3 4\nrubbish")]
    public void The_bundles_main_ignores_what_follows_the_last_case(string mark, string tail) =>
        Assert.Equal((0, App.SampleAnswer), Submit(mark + App.Sample.TrimEnd().Replace("\n", "\r\n") + tail));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("latin1")]
    public void The_bundles_main_takes_a_no_break_space_for_a_space(string encoding)
    {
        string pasted = App.Sample.Replace("\n\n", "\n\u00A0\n").Replace(' ', '\u00A0');
        Assert.Equal((0, App.SampleAnswer), Submit(Encoding.GetEncoding(encoding).GetBytes(pasted)));
    }

    [Fact]
    public void The_bundles_main_exits_1_for_an_infeasible_case() =>
        AssertSecondCase("0 1 5", 1, "Case 2: infeasible\n");

    [Theory]
    [InlineData("1 1 5", 2, "")]
    [InlineData("1 1 -5 1 1 1", 2, "")]
    [InlineData("1 1 5-3 1 1 1", 2, "")]
    [InlineData("1 1 5x 1 1 1", 2, "")]
    [InlineData("1 1 \u00A35 1 1 1", 2, "")]
    [InlineData("1 1 5\u00E0 1 1 1", 2, "")]
    [InlineData("1 1 18446744073709551621 1 1 1", 2, "")]
    public void The_bundles_main_keeps_its_answers_and_exits_2_for_bad_input(string second, int code, string more) =>
        AssertSecondCase(second, code, more);

    [Fact]
    public void The_bundle_too_writes_as_it_goes()
    {
        int writes = 0;
        Assert.Equal(0, Submission.Run(Tiny.Cases(20_000), new WatchedOutput(() => writes++)));
        Assert.InRange(writes, 2, 10);
    }

    private static (int, string) Submit(string input) => Submit(Encoding.UTF8.GetBytes(input));

    private static (int, string) Submit(byte[] input)
    {
        var output = new MemoryStream();
        return (Submission.Run(new MemoryStream(input), output), Encoding.ASCII.GetString(output.ToArray()));
    }

    private static void AssertSecondCase(string second, int code, string more) =>
        Assert.Equal((code, $"Case 1: 5\n{more}"), Submit($"2 1 1 +5 1 1 1 {second}"));
}
