using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>
/// Watches for the first line whose count of numbers is wrong in a file that has one record a line. Such a line is
/// no fault, since numbers may wrap in any way; but when a fault shows later, it is the likely cause.
/// </summary>
internal sealed class Layout
{
    private const long CaseCount = -2, Header = -1, Scores = 0; // Judge j's record is j.

    private long record = CaseCount;
    private int judges, participants;
    private bool sawHeader, inLastCase;

    // The odd line's count, or 0; and whether the file has one record a line, or null until the next line tells.
    private long oddCount;
    private bool? believed;

    public long OddLine { get; private set; }

    /// <summary>What is wrong with OddLine, or null if no line is to blame.</summary>
    public string? Complaint => believed != true ? null : "this line has " + record switch
    {
        CaseCount => $"{Counted("number")} where the number of cases was expected alone",
        Header => $"{Counted("number")} where 2 were expected (J C)",
        Scores => $"{Counted("score")} where {participants} {(participants == 1 ? "was" : "were")} declared",
        _ => $"{Counted("number")} where 3 were expected (p q g)",
    };

    public void LineEnded(long line, long count, CaseReader reader)
    {
        if (count == 2 && reader.AwaitsFirstScore)
        {
            // A header alone on its line shows that reading is in step, whatever came before.
            (record, judges, participants) = (Scores, reader.Judges, reader.Participants);
            (sawHeader, inLastCase, oddCount, believed) = (true, !reader.HasCase, 0, null);
        }
        else if (oddCount > 0) believed ??= record == Scores ? count == (judges > 0 ? 3 : 2) : count != oddCount;
        else if (record > judges || (record == Header && reader.Cases == 0)) return;
        else if (count == record switch { CaseCount => 1, Header => 2, Scores => participants, _ => 3 })
        {
            record = record == judges && !inLastCase ? Header : record + 1;
        }
        else
        {
            (OddLine, oddCount) = (line, count);
            believed = record switch
            {
                CaseCount => count == 2 ? null : false,
                Header => count > 3 ? false : sawHeader ? true : null,
                Scores => count > participants ? true : null,
                _ => count < 6,
            };
        }
    }

    private string Counted(string noun) => Failure.Counted(oddCount, noun);
}
