using System.Numerics;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Reports;

/// <summary>One JSON object a line. It is all ASCII, so no shell's code page can spoil it.</summary>
internal static class JsonReport
{
    public static void Write(Writer writer, Answer answer, IReadOnlyList<string?>? names = null)
    {
        writer.Text("{\"case\":").Number(answer.Case.Number);
        if (answer.Uncovered > 0) writer.Text(",\"status\":\"infeasible\",\"uncovered\":").Number(answer.Uncovered);
        else
        {
            var proof = new Proof(answer);
            writer.Text($",\"status\":\"optimal\",\"cost\":{proof.Cost}");
            WriteList(writer, "points", answer.Points);
            WriteList(writer, "totals", proof.Totals);
            WriteList(writer, "prices", proof.Prices);
            if (names is not null) WriteNames(writer, names);
        }
        writer.Text("}\n");
    }

    private static void WriteList<T>(Writer writer, string name, T[] values) where T : IBinaryInteger<T>
    {
        writer.Text(",\"").Text(name).Text("\":[");
        for (int i = 0; i < values.Length; i++)
        {
            if (i > 0) writer.Symbol(',');
            writer.Number(long.CreateTruncating(values[i]));
        }
        writer.Symbol(']');
    }

    private static void WriteNames(Writer writer, IReadOnlyList<string?> names)
    {
        writer.Text(",\"names\":[");
        for (int j = 0; j < names.Count; j++)
        {
            if (j > 0) writer.Symbol(',');
            if (names[j] is { } name) WriteString(writer, name);
            else writer.Text("null");
        }
        writer.Symbol(']');
    }

    private static void WriteString(Writer writer, string text)
    {
        writer.Symbol('"');
        foreach (char symbol in text)
        {
            if (symbol is '"' or '\\') writer.Symbol('\\').Symbol(symbol);
            else if (symbol is >= ' ' and <= '~') writer.Symbol(symbol);
            else writer.Text(Wording.Escape(symbol));
        }
        writer.Symbol('"');
    }
}
