using JudgmentDay.Shell;

namespace JudgmentDay.Tests.Solving;

public class AnsweringTests
{
    [Fact]
    public void An_infeasible_case_is_named_and_later_ones_are_solved() => Assert.Equal(
        new Result(1, "Case 1: infeasible\nCase 2: 4\n",
            "judgment-day: <stdin>: case 1: no judge covers participant 3, whose score is 7\n"),
        App.Run("2  1 3  0 5 7  2 2 1  1 1  4  1 1 1"));

    [Fact]
    public void A_file_is_answered_in_large_blocks()
    {
        int writes = 0;
        Assert.Equal(0, Program.Run([], new Streams(Tiny.Cases(20_000), new WatchedOutput(() => writes++), Stream.Null)));
        Assert.InRange(writes, 1, 10);
    }
}
