using System.Text;
using JudgmentDay.Generating;
using JudgmentDay.Stressing;

namespace JudgmentDay.Tests.Stressing;

public class TrialTests
{
    [Theory]
    [InlineData("Case 1:  1\r\n\r\n", "None: ")]
    [InlineData("Case 1: 0\n", "WrongAnswer: case 1: participant 1 falls short by 1: gets 0, needs 1")]
    [InlineData("case 1: 1\n", "WrongFormat: case 1: expected 'Case 1:', found 'case 1:'")]
    [InlineData("Case 1: 1\ndone\n", "WrongFormat: expected nothing after the last case, found 'done'")]
    [InlineData("Case 1: 1\0\n", "WrongFormat: case 1: expected the points of judge 1, found '1\\u0000'")]
    [InlineData("C\0a\0s\0e\0 \01\0:\0 \01\0", "WrongFormat: case 1: expected 'Case 1:', found 'C\\u0000a\\u0000s\\u0000e\\u0000...'")]
    public void An_output_is_marked_as_strictly_as_by_check(string output, string verdict)
    {
        var trial = Trial.Run((_, _) => new Execution(Ending.Exited, null, Encoding.ASCII.GetBytes(output), [], 1), Extremes.Smallest(), Allowance.Default, 1);
        Assert.Equal(verdict, $"{trial.Mistake}: {trial.Reason}");
    }
}
