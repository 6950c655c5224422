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

    private static string[] Numbers(int first, int count) => [.. Enumerable.Range(first, count).Select(number => $"{number}")];

    private static string[] Kept(string text)
    {
        var lines = new ErrorLines();
        foreach (byte[] piece in Encoding.UTF8.GetBytes(text).Chunk(7)) lines.Add(piece);
        return lines.Finish();
    }
}
