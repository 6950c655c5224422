using System.Text;

namespace JudgmentDay.Tests;

internal static class Refusal
{
    /// <summary>
    /// The input exits 2 with that message, whether it comes whole or a byte at a time. Each of the message's lines
    /// starts with the number of the input's line.
    /// </summary>
    public static void Is(string input, string message, string output = "")
    {
        var expected = new Result(2, output, string.Concat(message.Split('\n').Select(line => $"judgment-day: <stdin>:{line}\n")));
        Assert.Equal(expected, App.Run(input));
        Assert.Equal(expected, RunByteByByte(input));
    }

    /// <summary>The input exits 2 with two lines: the blame, and a fault of which the start is given.</summary>
    public static void Has(string input, string blame, string fault)
    {
        Result result = App.Run(input);
        Assert.Equal((2, "", 2), (result.Code, result.Output, result.Error.Count('\n')));
        Assert.StartsWith($"judgment-day: <stdin>:{blame}\njudgment-day: <stdin>:{fault}", result.Error);
        Assert.Equal(result, RunByteByByte(input));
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

    private static Result RunByteByByte(string input) => App.Run(new Pieces(Encoding.UTF8.GetBytes(input), () => 1));
}
