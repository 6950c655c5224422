using System.Text.RegularExpressions;
using JudgmentDay.Core;
using JudgmentDay.Input.Deciding;
using JudgmentDay.Shell;

namespace JudgmentDay.Input.Explaining;

/// <summary>Lines with too many or too few numbers, which shift all the numbers after them.</summary>
internal static class LineCauses
{
    /// <summary>"4 #### 5", for three scores.</summary>
    public static Message? HashesReadAsComment(Fault fault)
    {
        if (fault.Hashes is not { } hashes || hashes.Line.Number > fault.Miscount?.Line.Number) return null;
        long line = hashes.Line.Number, blamed = Symptom.BlamedLineOf(fault);
        string cell = Phrases.Quoted(Phrases.Words(hashes.Text)[0]);
        string more = blamed == line ? "" : $"; the counts fail on line {blamed}";
        return new(line, $"{cell} may be a number too wide for its column, and was read as a comment{more}");
    }

    /// <summary>"4 1,500 6", for three scores.</summary>
    public static Message? SplitCell(Fault fault)
    {
        if (fault.Miscount is not { SplitCell: { } cell, Line: var line } || line.Count <= line.Due) return null;
        string scores = line.ContinuesScores ? $"; the scores start on line {line.Above.FirstScore}" : "";
        return new(line.Number, Phrases.Complaint(cell) + scores);
    }

    /// <summary>"1 2 7 2 1 7". Judges may share a line, so the fault is more likely just what it seems.</summary>
    public static Message? SeveralJudgesOnALine(Fault fault)
    {
        if (fault.Miscount?.Line is not { } line || !HoldsWholeJudges(line)) return null;
        Message symptom = Symptom.Of(fault);
        string which = symptom.Line == line.Number ? "this line" : $"line {line.Number}";
        return new(symptom.Line, $"{symptom.Text}; {which} has {line.Count} numbers, not 3");
    }

    /// <summary>"4 5", for three scores.</summary>
    public static Message? MiscountedScores(Fault fault)
    {
        if (fault.Miscount is not { Line: { Start.Expected: Field.Score } line } miscount) return null;
        long first = Symptom.BlamedLineOf(fault), last = line.IsJudgeAmongScores ? line.Above.Last : line.Number;
        long scores = line.Start.ScoresRead + (line.IsJudgeAmongScores ? 0 : line.Count);
        int declared = line.Start.Participants;
        string subject = first == last ? "this line has" : "the lines from here have";
        return new(first, $"{subject} {Wording.Counted(scores, "score")} "
            + $"where {declared} {(declared == 1 ? "was" : "were")} declared on line {line.Above.Participants}"
            + Hint(fault, miscount));
    }

    /// <summary>"1 3", for a judge.</summary>
    public static Message? MiscountedHeaderOrJudge(Fault fault)
    {
        if (fault.Miscount is not { Line: { Start.Expected: not Field.Cases } line } miscount) return null;
        string expected = line.Start.Expected switch
        {
            Field.Judges => "where 2 were expected (J C)",
            Field.First => "where 3 were expected (p q g)",
            Field.Participants => "and starts in the middle of a header (J C)",
            _ => "and starts in the middle of a judge (p q g)",
        };
        return new(
            line.Number,
            $"this line has {Wording.Counted(line.Count, "number")} {expected}{Hint(fault, miscount)}");
    }

    /// <summary>"1 1 2 1,500 4 1 2 7". With no lines to go by, the slip may lie anywhere above.</summary>
    public static Message? ShiftedInFreeForm(Fault fault)
    {
        if (!fault.Layout.IsFreeForm() || fault.Trouble is not (Trouble.RefusedNumber or Trouble.EarlyEnd)) return null;
        Message symptom = Symptom.Of(fault);
        if (fault.Split is not { } split) return new(symptom.Line, $"{symptom.Text}; earlier numbers may be shifted");
        string where = split.Line == symptom.Line ? "" : $"on line {split.Line}, ";
        return new(symptom.Line, $"{where}{Phrases.Complaint(split.Cell)}; then {symptom.Text}");
    }

    /// <summary>What else may help with a miscounted line, or nothing.</summary>
    private static string Hint(Fault fault, KeptLine miscount)
    {
        // A line with one kind of separator may hold split numbers only if it has a number to spare for each.
        MatchCollection grouped = SplitNumber.Thousands().Matches(Comments.Strip(miscount.Text));
        if (grouped.Count > 0 && grouped.Count <= miscount.Line.Count - miscount.Line.Due)
        {
            return $"; {Phrases.Quoted(grouped[0].Value)} may have a thousands separator";
        }
        if (Symptom.EndsOn(fault, miscount.Line)) return ", and then the input ends";

        // The later fault stands by itself if the reading was in step again, or if no place would take its number.
        bool isOwnFault = fault.Refused is { } refused
            && (HoldsWholeJudges(fault.Line) || refused.Value is Tokenizer.Negative or > Limits.Value);
        string where = fault.Line.Number == miscount.Line.Number ? "" : $"and on line {fault.Line.Number}, ";
        return isOwnFault ? $"; {where}{Symptom.Of(fault).Text}" : "";
    }

    private static bool HoldsWholeJudges(Line line) => line.Start.Expected == Field.First && line.Count % 3 == 0;
}
