using System.Numerics;
using JudgmentDay.Core;

namespace JudgmentDay.Reports;

/// <summary>One JSON object a line. It holds only numbers and fixed words, so nothing needs escaping.</summary>
internal static class JsonReport
{
    public static void Write(Writer writer, Answer answer)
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
}
