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

    /// <summary>The input exits 2 after that output, with any message that leads with that line.</summary>
    public static void IsAt(string input, int line, string output)
    {
        Result result = App.Run(input);
        Assert.Equal((2, output), (result.Code, result.Output));
        Assert.StartsWith($"judgment-day: <stdin>:{line}: ", result.Error);
    }

    /// <summary>The arguments, with no input, give that exit code and that line on standard error.</summary>
    public static void OfCall(string args, int code, string message) =>
        Assert.Equal(new Result(code, "", $"{message}\n"), App.Run("", args.Split(' ')));
}
