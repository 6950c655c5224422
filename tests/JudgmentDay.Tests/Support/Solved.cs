using System.Text;

namespace JudgmentDay.Tests;

internal static class Solved
{
    /// <summary>The bytes give the sample's answer and no message, whether they come whole or one at a time.</summary>
    public static void AsSample(byte[] bytes)
    {
        var expected = new Result(0, App.SampleAnswer, "");
        Assert.Equal(expected, App.Run(bytes));
        Assert.Equal(expected, App.Run(new Pieces(bytes, () => 1)));
    }

    public static void AsSample(string text) => AsSample(Encoding.UTF8.GetBytes(text));
}
