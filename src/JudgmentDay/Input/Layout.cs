using JudgmentDay.Core;

namespace JudgmentDay.Input;

/// <summary>
/// What the lines so far show about how the file is written. It decides how long a case waits, and whether a file is
/// refused though its counts fit. It keeps nothing for a message.
/// </summary>
internal sealed class Layout
{
    private Tally lines;
    private bool startsWithShortLine, anyLineStraddles, anyJudgeStraddles;

    // The tally just after the current case's header, if that stood alone on its line.
    private Tally? atLoneHeader;

    /// <summary>Whether every line has been tidy, since the start or since the writer paused.</summary>
    public bool IsTidy { get; private set; } = true;

    /// <summary>Whether a line holds part of one record beside another, in a file written in records.</summary>
    public bool MixesRecords => anyLineStraddles && IsWrittenInRecords;

    /// <summary>
    /// Whether the latest line ended a case whose lines seem to have changed places. The case has its header alone and
    /// J + 1 more lines, of which J look like a judge, but it has not one record on each.
    /// </summary>
    public bool HasShuffledCase { get; private set; }

    private bool IsWrittenInRecords => startsWithShortLine && 4 * lines.LikeJudges >= lines.All && !WrapsLongLines;

    /// <summary>
    /// Each row of scores has its header, so a file that has more long lines than that, and one for a slip, wraps its
    /// numbers. But wrapping long lines never leaves one that looks like a judge and is read across two records.
    /// </summary>
    private bool WrapsLongLines => lines.OfOverThree > lines.OfTwo + 1 && !anyJudgeStraddles;

    /// <summary>Takes a line that was read from the start to the end.</summary>
    public void Add(Row row, in Place start, in Place end)
    {
        if (lines.All == 0) startsWithShortLine = row.Count < 3;
        lines.All++;
        if (row.Count == 2) lines.OfTwo++;
        if (row.Count > 3) lines.OfOverThree++;
        bool looksLikeJudge = Records.LooksLikeJudge(row, start);
        if (looksLikeJudge) lines.LikeJudges++;
        if (!Records.IsTidy(row, start, end))
        {
            lines.Untidy++;
            IsTidy = false;
        }
        if (Records.Straddles(row, start, end))
        {
            anyLineStraddles = true;
            anyJudgeStraddles |= looksLikeJudge;
        }

        if (start.Expected == Field.Judges && row.Count == 2) atLoneHeader = lines;
        if (end.CasesRead == start.CasesRead) return;
        HasShuffledCase = Records.IsBetweenCases(end) && atLoneHeader is { } header && IsShuffled(header, start.Judges);
        atLoneHeader = null;
    }

    /// <summary>What Add would do for a line that holds one judge, who is not a case's last.</summary>
    public void AddLoneJudge()
    {
        lines.All++;
        lines.LikeJudges++;
    }

    /// <summary>The lines so far belong to cases that are answered, so none of them can refuse the file now.</summary>
    public void Settle() => anyLineStraddles = false;

    /// <summary>The writer has paused, so the next case is timed by its own lines.</summary>
    public void StartAfresh() => IsTidy = true;

    private bool IsShuffled(Tally header, int judges) =>
        lines.All - header.All == judges + 1
        && lines.LikeJudges - header.LikeJudges >= judges
        && lines.Untidy > header.Untidy;

    /// <summary>How many lines of numbers there have been, in all and of each sort.</summary>
    private record struct Tally(long All, long OfTwo, long OfOverThree, long LikeJudges, long Untidy);
}
