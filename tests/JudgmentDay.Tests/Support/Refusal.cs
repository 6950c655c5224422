using System.Text;

namespace JudgmentDay.Tests;

internal static class Refusal
{
    /// <summary>The input exits 2 with that line and message, whether it comes whole or a byte at a time.</summary>
    public static void Is(string input, string message, string output = "")
    {
        var expected = new Result(2, output, $"judgment-day: <stdin>:{message}\n");
        Assert.Equal(expected, App.Run(input));
        Assert.Equal(expected, App.Run(new Pieces(Encoding.UTF8.GetBytes(input), () => 1)));
    }

    /// <summary>The arguments, with no input, give that exit code and that line on standard error.</summary>
    public static void OfCall(string args, int code, string message) =>
        Assert.Equal(new Result(code, "", $"{message}\n"), App.Run("", args.Split(' ')));
}
