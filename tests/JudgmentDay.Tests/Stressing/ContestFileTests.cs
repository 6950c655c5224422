using System.Text;
using JudgmentDay.Shell;
using JudgmentDay.Stressing;

namespace JudgmentDay.Tests.Stressing;

public class ContestFileTests
{
    [Fact]
    public void A_file_at_every_limit_is_taken_below_a_title_that_starts_with_a_number()
    {
        string input = App.Generate("--family proportional");
        Assert.Equal(input, Read($"2026 rota\n{input}"));
        Assert.Equal("1\n\n1 2\n1 1000000\n1 2 1000000\n", Read("1 1 2 1 1000000 1 2 1000000"));
    }

    [Theory]
    [InlineData("0\n", "1: number of cases 0", 200)]
    [InlineData("Rota\n201\n", "2: number of cases 201", 200)]
    [InlineData("1\n0 1\n5\n", "2: case 1: number of judges 0", 100)]
    [InlineData("1\n1 2\n5\n0\n1 2 7\n", "4: case 1, participant 2: score 0", 1_000_000)]
    [InlineData("1\n1 1\n1000001\n1 1 0\n", "3: case 1, participant 1: score 1000001", 1_000_000)]
    [InlineData("1\n2 1\n5\n1 1 0\n1 1 7\n", "4: case 1, judge 1: generosity 0", 1_000_000)]
    [InlineData("1\n3 1\n5\n1 1 7\n1 1 1000001\n1 1 7\n", "5: case 1, judge 2: generosity 1000001", 1_000_000)]
    [InlineData("1\n1 3\n5 0 5\n1 3 7\n", "3: case 1, participant 2: score 0", 1_000_000)]
    [InlineData("2\n1 1\n5\n1 1 7\n2 1\n5\n1 1 7\n1 1 1000001\n", "8: case 2, judge 2: generosity 1000001", 1_000_000)]
    public void The_first_number_past_a_limit_is_named_with_its_line(string input, string number, int most) =>
        AssertRefused(input, $":{number} is outside the statement's limits of 1 to {most}");

    [Theory]
    [InlineData("judges")]
    [InlineData("participants")]
    public void A_case_may_not_be_larger_than_the_statements(string count) => AssertRefused(
        App.Generate($"--cases 1 --{count} 101"), $":3: case 1: number of {count} 101 is outside the statement's limits of 1 to 100");

    [Fact]
    public void A_case_with_no_solution_is_refused() =>
        AssertRefused("1\n1 2\n4 5\n1 1 7\n", ": case 1 has no solution: no judge covers participant 2");

    [Fact]
    public void An_inner_case_with_no_solution_is_refused_too() =>
        AssertRefused($"3\n{Tiny.Case}1 3\n4 5 6\n1 1 7\n{Tiny.Case}", ": case 2 has no solution: no judge covers participant 2");

    [Fact]
    public void A_slip_is_blamed_and_not_the_number_that_it_made() =>
        AssertRefused("1\n1 2\n1,000 5\n1 2 7\n", ":3: '1,000' looks like a thousands separator: write 1000");

    private static string Read(string text)
    {
        var streams = new Streams(new MemoryStream(Encoding.UTF8.GetBytes(text)), Stream.Null, Stream.Null);
        return Problem.Format([.. ContestFile.Read("-", streams).Select(Problem.Of)]);
    }

    private static void AssertRefused(string input, string message) =>
        Assert.Equal(Result.Saying(2, "", $"<stdin>{message}"), App.Run(input, "stress", "--input", "-", "./never-started"));
}
