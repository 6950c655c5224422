using System;
using System.Collections.Generic;
using System.IO;
using System.Text;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

/// <summary>Shows a failure on one screen. The input gets the rows that the other parts leave.</summary>
internal static class FailureReport
{
    // With the two lines that name the saved file, and the shell's prompt, that makes 24.
    private const int Rows = 21, AnswerRows = 3, ErrorRows = 4;

    // This leaves room in 80 columns for the indent, a last escape and the dots.
    private const int LongestLine = 66;

    public static string Of(Trial failure)
    {
        List<string> rest =
        [
            .. Part("The solution's output", FirstLines(failure.Run.Output, AnswerRows)),
            .. Part("A cheapest answer", FirstLines(CheapestAnswer(failure.Cases), AnswerRows)),
        ];
        if (failure.Mistake == Mistake.Crash)
        {
            rest.AddRange(Part("The end of its standard error", LastLines(failure.Run.Error, ErrorRows)));
        }
        List<string> input = Part("The input", FirstLines(failure.Input, Rows - rest.Count - 2));
        return string.Join('\n', [$"{Name(failure.Mistake)}: {failure.Reason}", .. input, .. rest, ""]);
    }

    private static string Name(Mistake mistake) => mistake switch
    {
        Mistake.WrongAnswer => "wrong answer",
        Mistake.WrongFormat => "wrong format",
        Mistake.Crash => "crash",
        _ => "time limit exceeded",
    };

    private static byte[] CheapestAnswer(Case[] cases)
    {
        var (solver, writer) = (new Solver(), new Writer());
        foreach (Case testCase in cases) writer.Answer(solver.Solve(testCase, withPotentials: false));
        using var text = new MemoryStream();
        writer.MoveTo(text);
        return text.ToArray();
    }

    private static List<string> Part(string heading, string[] lines) =>
        lines.Length == 0 ? [$"{heading} is empty."] : [$"{heading}:", .. Array.ConvertAll(lines, Shown)];

    private static string Shown(string line) => $"  {Wording.Printable(line.TrimEnd('\r'), LongestLine)}".TrimEnd(' ');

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
            lines.Add(Encoding.UTF8.GetString(text[line]));
        }
        return [.. lines];
    }

    private static string[] LastLines(byte[] bytes, int rows)
    {
        string[] lines = Encoding.UTF8.GetString(bytes).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return lines[Math.Max(0, lines.Length - rows)..];
    }
}
