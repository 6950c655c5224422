using JudgmentDay.Generating;
using JudgmentDay.Stressing;

namespace JudgmentDay.Tests.Stressing;

public class FailureReportTests
{
    [Theory]
    [InlineData(8)]
    [InlineData(1)]
    public void The_report_fits_a_screen_and_keeps_output_as_text(int failedRuns)
    {
        byte[] noise = [.. Enumerable.Range(0, 100_000).Select(i => (byte)(i * 7))];
        string[] lines = Problem.Lines(Report(new Execution(Ending.Exited, null, noise, [], 1), failedRuns));
        Assert.Equal(20, lines.Length);
        Assert.All(lines[1..], line => Assert.True(line.Length <= 80 && !line.Any(char.IsControl), line));
        Assert.Contains("  ... and 98 more lines", lines);
        Assert.Equal(failedRuns < 8, lines.Contains("The usual cause is uninitialised memory."));
    }

    [Fact]
    public void Standard_error_is_shown_after_any_failure() => Assert.All(Enum.GetValues<Ending>(), ending => Assert.EndsWith(
        "The solution's standard error:\n  first\n\n      last\n", Report(new Execution(ending, null, [], ["first", "", "    last"], 1))));

    [Fact]
    public void Time_that_varies_is_not_blamed_on_memory() => Assert.EndsWith(
        "The result varies: the solution failed in 3 of 8 runs on this input.\n",
        Report(new Execution(Ending.OutOfTime, null, [], [], 1), failedRuns: 3));

    [Fact]
    public void A_zero_byte_is_shown_as_an_escape() =>
        Assert.Contains("\n  Case 1: 1\\u0000\n", Report(new Execution(Ending.Exited, null, [.. "Case 1: 1\0"u8], [], 1)));

    [Fact]
    public void A_silent_crash_is_said_to_be_silent() =>
        Assert.EndsWith("The solution's standard error is empty.\n", Report(new Execution(Ending.Exited, "exit code 1", [], [], 1)));

    private static string Report(Execution execution, int failedRuns = 8) =>
        FailureReport.Of(new Finding(Trial.Run((_, _) => execution, Extremes.ShrinkingCases(), Allowance.Default, 10_000), failedRuns, 8));
}
