using JudgmentDay.Core;
using static JudgmentDay.Shell.Wording;

namespace JudgmentDay.Input.Explaining;

/// <summary>Which line is to blame when the counts fail, and the fact that makes it so.</summary>
internal static class Miscount
{
    /// <summary>Text that is right in itself but stands in the wrong place also shows that a count is wrong.</summary>
    public static bool CountsFail(Fault fault) =>
        fault.Trouble is Trouble.RefusedNumber or Trouble.OutOfOrder or Trouble.EarlyEnd or Trouble.CutShort
        || IsNamedJudgeOutOfPlace(fault)
        || IsNameAfterTooManyNumbers(fault)
        || AreHeadingsOutOfPlace(fault);

    /// <summary>The untidy line that the fault is blamed on, or null if no line shows the slip.</summary>
    public static Line? Blamed(Fault fault)
    {
        if (!CountsFail(fault) || fault.Suspect is not { } line || line.Start.Expected == Field.Nothing) return null;
        return MayHoldSeveralRecords(line, fault) ? null : line;
    }

    /// <summary>Compares the blamed line's numbers with those that were due.</summary>
    public static Fact? Of(Fault fault)
    {
        if (Blamed(fault) is not { } line) return null;
        int due = Records.NumbersDue(line.Start);
        string were = due == 1 ? "was" : "were";
        string numbers = Counted(line.Count, "number");
        string text = line.Start.Expected switch
        {
            Field.Cases => $"{numbers} where only the number of cases was expected",
            Field.Judges => $"{numbers} where 2 were expected (J C)",
            Field.Score when line.Start.ScoresRead == 0 =>
                $"{Counted(line.Count, "score")} where {due} {were} declared on line {line.Above.Participants}",
            Field.First => $"{numbers} where 3 were expected (p q g)",
            _ => $"{numbers} where {due} {were} expected",
        };
        return new(line.Number, $"this line has {text}");
    }

    /// <summary>"1 / 1,6 / 4,5 / 1,6,7,early". A lone "4,5,6,people" is rather scores with a label.</summary>
    private static bool IsNamedJudgeOutOfPlace(Fault fault)
    {
        bool stopsAtText = fault.Trouble is Trouble.NotANumber or Trouble.EmptyCell;
        bool stopsAtName = stopsAtText && fault is { Line.HasSheetCells: true, Taken: 3 };
        if (!stopsAtName || fault.Suspect is not { } suspect) return false;
        return suspect.Number < fault.Line.Number || suspect.Start.Expected != Field.Score;
    }

    /// <summary>"1,2,8,750,early", where a judge is due.</summary>
    private static bool IsNameAfterTooManyNumbers(Fault fault)
    {
        Line line = fault.Line;
        if (fault.BadCell is not { } cell || line.Start.Expected is not (Field.Score or Field.First)) return false;
        return line.Count > Records.NumbersDue(line.Start) && cell.Start() == "" && cell.IsWords();
    }

    /// <summary>"1 / 3,4 / 2,5,4 / First,Last,Pay", where a score is still due.</summary>
    private static bool AreHeadingsOutOfPlace(Fault fault)
    {
        bool isRowOfWords = fault is { Line.Count: 0, BadCell: { } cell } && cell.IsWords();
        bool hasSlipAbove = fault.Suspect is { Count: > 0, Start.Expected: Field.Cases or Field.Score };
        return isRowOfWords && hasSlipAbove && fault.Place.Expected != Field.Nothing;
    }

    /// <summary>Several judges, or a line of whole cases that was not read to its end.</summary>
    private static bool MayHoldSeveralRecords(Line line, Fault fault)
    {
        if (fault.Trouble == Trouble.OutOfOrder) return false;
        bool isLast = line.Number == fault.Line.Number;
        return line.Start.Expected switch
        {
            Field.Cases => isLast && fault.Trouble is Trouble.RefusedNumber or Trouble.EarlyEnd,
            Field.Judges => isLast && line.Count > 3,
            Field.First => line.Count % 3 == 0,
            _ => false,
        };
    }
}
