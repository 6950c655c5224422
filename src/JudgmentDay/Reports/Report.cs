using System;
using JudgmentDay.Core;

namespace JudgmentDay.Reports;

/// <summary>What is printed for each case. A report that gives a proof needs the answer's potentials.</summary>
internal sealed record Report(Action<Writer, Answer> Write, bool Proves)
{
    public static Report Plain => new((writer, answer) => writer.Answer(answer), Proves: false);
    public static Report Json => new(JsonReport.Write, Proves: true);
    public static Report Explained => new(Explanation.Write, Proves: true);
}
