using System.Text;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

/// <summary>
/// Shows a failure. All but the solution's standard error fits one screen, where the input gets the rows that the other
/// parts leave.
/// </summary>
internal static class FailureReport
{
    // With the three lines that name the saved file, and the shell's prompt, that makes 24.
    private const int Rows = 20, AnswerRows = 3;

    // This leaves room in 80 columns for the indent, a last escape and the dots.
    private const int LongestLine = 66;

    public static string Of(Finding finding)
    {
        Trial failure = finding.Trial;
        string verdict = $"{Name(failure.Mistake)}: {failure.Reason}";
        string[] output = Part("The solution's output", FirstLines(failure.Execution.Output, AnswerRows));
        string[] answer = Part("A cheapest answer", FirstLines(CheapestAnswer(failure.Cases), AnswerRows));
        string[] variation = Variation(finding);
        int rowsLeft = Rows - output.Length - answer.Length - variation.Length;
        string[] input = Part("The input", FirstLines(failure.Input, rowsLeft - 2)); // The verdict, and its heading.
        string[] lines = [verdict, .. input, .. output, .. answer, .. StandardError(failure), .. variation];
        return $"{string.Join('\n', lines)}\n";
    }

    /// <summary>That it is empty is worth saying only after a crash.</summary>
    private static string[] StandardError(Trial failure) =>
        failure.Execution.Error is [] && failure.Mistake != Mistake.Crash
            ? []
            : Part("The solution's standard error", failure.Execution.Error);

    private static string[] Variation(Finding finding)
    {
        if (finding.FailedRuns == finding.Runs) return [];
        string count =
            $"The result varies: the solution failed in {finding.FailedRuns} of {finding.Runs} runs on this input.";
        return finding.Trial.Mistake == Mistake.TooSlow ? [count] : [count, "The usual cause is uninitialised memory."];
    }

    private static string Name(Mistake mistake) => mistake switch
    {
        Mistake.WrongAnswer => "wrong answer",
        Mistake.WrongFormat => "wrong format",
        Mistake.Crash => "crash",
        Mistake.TooMuchMemory => "memory limit exceeded",
        _ => "time limit exceeded",
    };

    private static byte[] CheapestAnswer(Case[] cases)
    {
        var solver = new Solver();
        var writer = new Writer();
        foreach (Case testCase in cases) writer.Answer(solver.Solve(testCase, withPotentials: false));
        using var text = new MemoryStream();
        writer.MoveTo(text);
        return text.ToArray();
    }

    private static string[] Part(string heading, string[] lines) =>
        lines.Length == 0 ? [$"{heading} is empty."] : [$"{heading}:", .. Array.ConvertAll(lines, Indented)];

    private static string Indented(string line) => $"  {line}".TrimEnd(' ');

    /// <summary>If there are more lines than rows, the last row counts those that are left out.</summary>
    private static string[] FirstLines(ReadOnlySpan<byte> text, int rows)
    {
        if (text.IsEmpty) return [];
        if (text[^1] == '\n') text = text[..^1];
        int count = text.Count((byte)'\n') + 1;
        var lines = new List<string>();
        foreach (Range line in text.Split((byte)'\n'))
        {
            if (count > rows && lines.Count == rows - 1) return [.. lines, $"... and {count - lines.Count} more lines"];
            lines.Add(Wording.Printable(Encoding.UTF8.GetString(text[line]).TrimEnd('\r'), LongestLine));
        }
        return [.. lines];
    }
}
