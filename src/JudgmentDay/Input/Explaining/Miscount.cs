using JudgmentDay.Core;
using static JudgmentDay.Shell.Wording;

namespace JudgmentDay.Input.Explaining;

/// <summary>Which line is to blame when the counts fail, and the fact that makes it so.</summary>
internal static class Miscount
{
    /// <summary>A named judge or a row of headings in the wrong place also shows that a count is wrong.</summary>
    public static bool CountsFail(Fault fault) => fault switch
    {
        { Trouble: Trouble.RefusedNumber or Trouble.OutOfOrder or Trouble.EarlyEnd or Trouble.CutShort } => true,
        { Trouble: not (Trouble.NotANumber or Trouble.EmptyCell) } => false,
        { Line.HasSheetCells: true, Taken: 3, Suspect: { } line } =>
            line.Number < fault.Line.Number || line.Start.Expected != Field.Score,
        { BadCell: { } cell, Line: { Count: > 0, Start.Expected: Field.Score or Field.First } line } =>
            line.Count > Records.NumbersDue(line.Start) && cell.Start() == "" && cell.IsWords(),
        { BadCell: { } cell, Line.Count: 0, Suspect: { Count: > 0 } line } =>
            cell.IsWords() && line.Start.Expected is Field.Cases or Field.Score
            && fault.Place.Expected != Field.Nothing,
        _ => false,
    };

    /// <summary>The untidy line that the fault is blamed on, or null.</summary>
    public static Line? Blamed(Fault fault) => CountsFail(fault) ? fault.Suspect : null;

    /// <summary>A number to a line, a case to a line, or all judges on one. No line then shows the slip.</summary>
    public static bool IsFreeForm(Fault fault)
    {
        if (Blamed(fault) is not { } line || fault.Trouble == Trouble.OutOfOrder) return false;
        bool holdsJudges = line.Start.Expected == Field.First && line.Count % 3 == 0;
        bool startsCase = line.Start.Expected switch
        {
            Field.Cases => fault.Trouble is Trouble.RefusedNumber or Trouble.EarlyEnd,
            Field.Judges => line.Count > 3,
            _ => false,
        };
        return holdsJudges || (startsCase && line.Number == fault.Line.Number) || fault.IsNumberALine;
    }

    /// <summary>Compares the blamed line's numbers with those that were due. Null if no line shows the slip.</summary>
    public static Message? Of(Fault fault)
    {
        if (Blamed(fault) is not { Start.Expected: not Field.Nothing } line || IsFreeForm(fault)) return null;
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
}
