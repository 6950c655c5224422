using JudgmentDay.Core;

namespace JudgmentDay.Reports;

/// <summary>What is printed for each case.</summary>
/// <param name="Write">It gets the judges' names, or null if they were not asked for.</param>
/// <param name="Proves">Whether it gives a proof, and so needs the answer's potentials.</param>
internal sealed record Report(Action<Writer, Answer, IReadOnlyList<string?>?> Write, bool Proves)
{
    public static Report Plain => new(WritePlain, Proves: false);
    public static Report Json => new(JsonReport.Write, Proves: true);
    public static Report Explained => new(Explanation.Write, Proves: true);

    private static void WritePlain(Writer writer, Answer answer, IReadOnlyList<string?>? names)
    {
        if (names is null || answer.Uncovered > 0) writer.Answer(answer);
        else NameList.Write(writer, answer, names);
    }
}
