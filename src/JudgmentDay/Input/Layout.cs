using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>
/// Watches whether a file has one record a line: the number of cases, a header, the scores, or a judge. A line with
/// another count of numbers is no fault, since they may wrap in any way; but a later fault likely comes of it.
/// </summary>
internal sealed class Layout
{
    private const int JudgeSize = 3;

    private State state;
    private Field lineStart; // What the reader expected when the line began.
    private int lineStartScores;
    private bool sawHeader;
    private long cornerLine, oddLine, oddCount;
    private string? complaint;

    private enum State
    {
        /// <summary>Above the first header, with nothing odd so far.</summary>
        Top,

        /// <summary>A line above the first scores was odd. If the next has the same count, the file wraps.</summary>
        OddTop,

        /// <summary>Each line has held whole records.</summary>
        Regular,

        /// <summary>A line held too few scores, and they may go on.</summary>
        Wrapping,

        /// <summary>A line was odd, and nothing has shown since that reading is in step.</summary>
        Odd,

        /// <summary>Lines mean nothing here.</summary>
        Free,
    }

    public bool IsInStep => state is State.Regular or State.Free;
    public bool IsOnFirstLine => lineStart == Field.Cases;
    public bool MayBeFrame => IsOnFirstLine && cornerLine > 0;

    /// <summary>The line to blame for a fault, and what is wrong with it; or null.</summary>
    public (long Line, string Complaint)? Suspect =>
        state == State.Odd && complaint is { } text ? (oddLine, text) : null;

    /// <summary>The file's first cell is empty, as above a data frame's index.</summary>
    public void NoteEmptyCorner(long line) => cornerLine = line;

    public void GiveUp() => state = State.Free;

    /// <summary>Judges a line by how it began, since the reader stands still after a number that it refuses.</summary>
    public void EndLine(long line, long count, CaseReader reader, bool holdsCases)
    {
        // A header alone on its line shows that reading is in step. So does a judge, for the lines of its own case.
        bool isJudge = lineStart == Field.First && count == JudgeSize;
        if (lineStart == Field.Judges && count == 2) (state, sawHeader) = (State.Regular, true);
        else if (isJudge && (state == State.Regular || (state == State.Odd && !holdsCases))) state = State.Regular;
        else state = Next(line, count, reader, holdsCases);
        (lineStart, lineStartScores) = (reader.Expected, reader.ScoresRead);
    }

    private State Next(long line, long count, CaseReader reader, bool holdsCases)
    {
        bool isLikeNextRecord = count == (reader.Judges > 0 ? JudgeSize : 2);
        long scoresLeft = reader.Participants - lineStartScores - count;
        return state switch
        {
            State.Top or State.Regular => Weigh(line, count, reader, holdsCases),
            State.OddTop => count == oddCount ? State.Free : State.Odd,
            State.Wrapping when scoresLeft > 0 => State.Wrapping,
            State.Wrapping when scoresLeft == 0 && !(isLikeNextRecord && count > oddCount) => State.Regular,
            State.Wrapping => Unwrap(isLikeNextRecord, reader),
            _ => state,
        };
    }

    /// <summary>Judges a line that began a record.</summary>
    private State Weigh(long line, long count, CaseReader reader, bool holdsCases)
    {
        string Has(string noun, string where) => $"this line has {Failure.Counted(count, noun)} where {where}";

        bool declaresNone = reader is { Cases: 0, Expected: Field.Nothing };
        bool endsRecord =
            reader.Expected is Field.Judges or Field.Nothing || (reader.Expected == Field.First && !holdsCases);
        (oddLine, oddCount) = (line, count);
        (State next, complaint) = lineStart switch
        {
            Field.Cases when count == 1 => (State.Top, null),
            Field.Cases when declaresNone || (reader.Cases == 1 && cornerLine > 0 && cornerLine < line) => Frame(),
            Field.Cases when count == 2 => (State.OddTop, Has("number", "the number of cases was expected alone")),
            Field.Cases => (State.Free, null),
            Field.Judges when !sawHeader && count > JudgeSize => (State.Free, null),
            Field.Judges => (sawHeader ? State.Odd : State.OddTop, Has("number", "2 were expected (J C)")),
            Field.Score when count == reader.Participants => (State.Regular, null),
            Field.Score => (count < reader.Participants ? State.Wrapping : State.Odd, Has("score", Declared(reader))),
            Field.First when count < 2 * JudgeSize => (State.Odd, Has("number", "3 were expected (p q g)")),
            Field.First => (endsRecord ? State.Regular : State.Odd, null),
            _ => (state, null),
        };
        return next;
    }

    private static string Declared(CaseReader reader) =>
        $"{reader.Participants} {(reader.Participants == 1 ? "was" : "were")} declared";

    private (State, string) Frame()
    {
        if (cornerLine > 0) oddLine = cornerLine;
        return (State.Odd, $"this looks like a header row {(cornerLine > 0 ? "and" : "or")} an index column: "
            + "save the table without them");
    }

    /// <summary>The scores ran into a line that may be the next record.</summary>
    private State Unwrap(bool isLikeNextRecord, CaseReader reader)
    {
        if (!isLikeNextRecord) complaint = null;
        else if (lineStartScores > oddCount)
        {
            complaint = $"the lines from here have {lineStartScores} scores where {Declared(reader)}";
        }
        return State.Odd;
    }
}
