using System.Text;

namespace JudgmentDay.Tests;

internal static class Solved
{
    /// <summary>The bytes give the sample's answer and no message, whole, or one at a time after any byte-order mark.</summary>
    public static void AsSample(byte[] bytes)
    {
        int reads = 0;
        var expected = new Result(0, App.SampleAnswer, "");
        Assert.Equal(expected, App.Run(bytes));
        Assert.Equal(expected, App.Run(new Pieces(bytes, () => ++reads == 1 ? 4 : 1)));
    }

    public static void AsSample(string text) => AsSample(Encoding.UTF8.GetBytes(text));
}
