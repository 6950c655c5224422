using System.Text;
using JudgmentDay.Stressing;

namespace JudgmentDay.Tests.Stressing;

public class ErrorLinesTests
{
    [Fact]
    public void Forty_lines_are_kept_whole() => Assert.Equal(Numbers(1, 40), Kept(string.Join('\n', Numbers(1, 40)) + "\n"));

    [Theory]
    [InlineData(41, "1 line")]
    [InlineData(100_000, "99960 lines")]
    public void Of_more_lines_the_first_and_last_twenty_are_kept(int count, string leftOut) => Assert.Equal(
        [.. Numbers(1, 20), $"... {leftOut} left out ...", .. Numbers(count - 19, 20)], Kept(string.Join("\r\n", Numbers(1, count))));

    [Fact]
    public void A_tab_becomes_spaces_and_other_controls_are_escaped() =>
        Assert.Equal(["Exception", "", "    at Main.main", "\\u001B[2J"], Kept("\n \nException\n\n\tat Main.main\n\e[2J"));

    [Theory]
    [InlineData('x')]
    [InlineData('\u20AC')]
    public void A_line_is_cut_only_past_200_characters(char symbol)
    {
        string longest = new(symbol, 200);
        Assert.Equal([longest, $"{longest}...", $"{longest}..."], Kept($"{longest}\n{longest}{symbol}\n{new string(symbol, 100_000)}\n"));
    }

    [Theory]
    [InlineData("a.cpp:3:5: runtime error: signed integer overflow")]
    [InlineData("==12==ERROR: LeakSanitizer: detected memory leaks")]
    public void A_sanitizers_first_finding_is_kept_though_it_stands_among_lines_that_are_left_out(string finding)
    {
        string debugging = string.Join('\n', Numbers(1, 50));
        Assert.Equal(finding, Read($"{debugging}\n{finding}\nb.cpp: runtime error: later\n{debugging}").Alarm);
        Assert.Null(Read(debugging).Alarm);
    }

    [Fact]
    public void A_finding_is_seen_after_long_debugging_with_no_line_end()
    {
        ErrorLines lines = Read(new string('7', 5000));
        lines.Add("a.cpp:3:5: runtime error: overflow\n"u8);
        Assert.Equal("a.cpp:3:5: runtime error: overflow", lines.Alarm);
    }

    private static string[] Numbers(int first, int count) => [.. Enumerable.Range(first, count).Select(number => $"{number}")];

    private static string[] Kept(string text) => Read(text).Finish();

    private static ErrorLines Read(string text)
    {
        var lines = new ErrorLines();
        foreach (byte[] piece in Encoding.UTF8.GetBytes(text).Chunk(7)) lines.Add(piece);
        return lines;
    }
}
