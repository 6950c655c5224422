using System.Runtime.CompilerServices;
using JudgmentDay.Core;

namespace JudgmentDay.Input;

/// <summary>
/// What the lines so far show about how the file is written. It decides how long a case waits, and whether a file is
/// refused though its counts fit. It keeps nothing for a message.
/// </summary>
internal sealed class Layout
{
    private Tally lines;
    private Strays strays;
    private bool startsWithShortLine, anyLineStraddles, anyJudgeStraddles;

    // The tally just after the current case's header, if that stood alone on its line.
    private Tally? atLoneHeader;

    /// <summary>Whether every line has been tidy, since the start or since the writer paused.</summary>
    public bool IsTidy { get; private set; } = true;

    public Strays Strays => strays;

    /// <summary>Whether a line holds part of one record beside another, in a file written in records.</summary>
    public bool MixesRecords => anyLineStraddles && IsWrittenInRecords;

    private bool IsWrittenInRecords => startsWithShortLine && 4 * lines.LikeJudges >= lines.All && MayBeOneSlip;

    /// <summary>
    /// One case whose header and scores wrap together has two strays, as a faulty header and its scores have. But its
    /// first stray is long, and none of its judges' lines is read across two records.
    /// </summary>
    private bool MayBeOneSlip => strays.Count switch
    {
        < Strays.MostOfOneSlip => true,
        Strays.MostOfOneSlip => strays.LengthOfFirst <= 3 || anyJudgeStraddles,
        _ => false,
    };

    /// <summary>Takes a line that was read from the start to the end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<int> numbers, Fit fit)
    {
        if (lines.All == 0) startsWithShortLine = numbers.Length < 3;
        lines.All++;
        strays.Add(numbers);
        if (fit.LooksLikeJudge) lines.LikeJudges++;
        if (!fit.IsTidy)
        {
            lines.Untidy++;
            IsTidy = false;
        }
        if (fit.Straddles)
        {
            anyLineStraddles = true;
            anyJudgeStraddles |= fit.LooksLikeJudge;
        }
    }

    /// <summary>
    /// Follows the line that was just added, if that may start or end a case. Returns whether it ends one whose lines
    /// seem to have changed places: the case has its header alone and J + 1 more lines, of which J look like a judge,
    /// but it has not one record on each.
    /// </summary>
    public bool EndsShuffledCase(Row row, in Place start, in Place end)
    {
        if (start.Expected == Field.Judges && row.Count == 2) atLoneHeader = lines;
        if (end.CasesRead == start.CasesRead) return false;
        bool isShuffled = Records.IsBetweenCases(end) && atLoneHeader is { } header && IsShuffled(header, start.Judges);
        atLoneHeader = null;
        return isShuffled;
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
    private record struct Tally(long All, long LikeJudges, long Untidy);
}
