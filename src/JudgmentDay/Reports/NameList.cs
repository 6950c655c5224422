using System.Text;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Reports;

/// <summary>What --names alone prints: under "Case k:", a line for each judge with its points and its name.</summary>
internal static class NameList
{
    public static void Write(Writer writer, Answer answer, IReadOnlyList<string?> names)
    {
        writer.Text("Case ").Number(answer.Case.Number).Text(":\n");
        for (int j = 0; j < names.Count; j++)
        {
            string name = names[j] is { } given ? Wording.PrintableName(given) : $"judge {j + 1}";
            writer.Number(answer.Points[j]).Symbol(' ').Utf8(name).Symbol('\n');
        }
    }

    /// <summary>Writes text that may go beyond ASCII, as only a name does.</summary>
    public static Writer Utf8(this Writer writer, string text)
    {
        foreach (byte unit in Encoding.UTF8.GetBytes(text)) writer.Symbol((char)unit);
        return writer;
    }
}
