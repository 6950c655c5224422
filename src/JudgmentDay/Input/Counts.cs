using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>
/// Compares each line's count of numbers with the record that is due: the number of cases, a header, the scores, or
/// a judge. A miscounted line is no fault, since numbers may wrap in any way, but it is the likely cause of one.
/// </summary>
internal sealed class Counts(CaseReader reader, Line line)
{
    // As they stood when the line began. Only lines with numbers count.
    private Field due;
    private long linesBefore, firstScoresLine, scoresBefore;
    private bool beganFreeForm, hadSeveralOnALine;

    public bool HasEmptyCorner { get; set; }
    public long LastLine { get; private set; } = 1;
    public long RecordSize { get; private set; } = 1;
    public bool IsHeaderAlone => due == Field.Judges && line.Count == 2;

    /// <summary>Rule 2: a line holds one record. Scores may wrap, but a continuation of three may be a judge.</summary>
    public bool IsMiscounted =>
        due == Field.Score ? line.Count > RecordSize || MayBeJudge : line.Count != RecordSize && due != Field.Nothing;

    /// <summary>Rule 6: lines say nothing in a file that starts with a long one, or has one number on each.</summary>
    public bool IsFreeForm => BeginsFreeForm || (linesBefore > 1 && !hadSeveralOnALine && line.Count < 2);

    /// <summary>A data frame's index starts at 0, or at 1 below a row of names whose first cell is empty.</summary>
    public bool IsDataFrame =>
        due == Field.Cases && line.Count > 1 && reader.Expected != due && reader.Cases <= (HasEmptyCorner ? 1 : 0);

    private bool BeginsFreeForm => beganFreeForm || (due == Field.Cases && line.Count > 2 && !IsDataFrame)
        || (due == Field.Judges && linesBefore == 1 && line.Count > 3);

    private bool MayBeJudge => scoresBefore > 0 && line.Count == 3;

    /// <summary>The line to blame for this miscounted one, and what is wrong there.</summary>
    public (long Line, string Complaint) Miscount()
    {
        const string Frame = "this looks like a header row and an index column, or one of the two";
        if (IsDataFrame) return (HasEmptyCorner ? 1 : line.Number, $"{Frame}: save the table without them");
        long first = due == Field.Score && scoresBefore > 0 ? firstScoresLine : line.Number;
        long declared = scoresBefore + RecordSize;
        string numbers = $"this line has {Failure.Counted(line.Count, "number")} where";
        string scores = first == (MayBeJudge ? LastLine : line.Number) ? "this line has" : "the lines from here have";
        string hint = SplitNumber.Hint(line, spareNumbers: line.Count - RecordSize);
        return (first, due switch
        {
            Field.Cases => $"{numbers} the number of cases was expected; for a single case, put a line with 1 above it",
            Field.Judges => $"{numbers} 2 were expected (J C){hint}",
            Field.Score => $"{scores} {Failure.Counted(scoresBefore + (MayBeJudge ? 0 : line.Count), "score")} "
                + $"where {declared} {(declared == 1 ? "was" : "were")} declared{hint}",
            _ => $"{numbers} 3 were expected (p q g){hint}",
        });
    }

    /// <summary>Moves on from a line that held numbers.</summary>
    public void EndLine()
    {
        beganFreeForm = BeginsFreeForm;
        hadSeveralOnALine |= line.Count > 1;
        if (due != Field.Score || scoresBefore == 0) firstScoresLine = line.Number;
        (due, scoresBefore, LastLine) = (reader.Expected, reader.ScoresRead, line.Number);
        RecordSize = due == Field.Score ? reader.Participants - scoresBefore : due == Field.Judges ? 2 : 3;
        linesBefore++;
    }
}
