using System.Text.RegularExpressions;
using JudgmentDay.Core;
using static JudgmentDay.Input.Explaining.CellText;
using static JudgmentDay.Shell.Wording;

namespace JudgmentDay.Input.Explaining;

/// <summary>Counts that do not match the lines below them, and lines with too many or too few numbers.</summary>
internal static partial class CountCauses
{
    private const string IfTitle = "if it is a title, start it with #";

    /// <summary>"1 / 1 2 / 4 5 / 1 2 7 / 2 2 3", where J should now be 2.</summary>
    public static Message? OneMoreJudge(Fault fault) =>
        Blamed(fault) is { Start.Expected: Field.Judges or Field.Nothing, Count: 3 } extra
        && Records.StartsWithRange(extra.FirstNumbers, extra.Start)
            ? new(extra.Above.Judges, $"{Declared(extra)}, but line {extra.Number} looks like one more judge")
            : null;

    /// <summary>"4 #### 5", for three scores. A spreadsheet shows hashes in a column that is too narrow.</summary>
    public static Message? HashesForANumber(Fault fault)
    {
        if (!IsOfCounts(fault)) return null;
        Line? suspect = fault.IsNumberALine ? null : fault.Suspect;
        Line? line = fault.Skipped.Append(suspect ?? fault.Line).FirstOrDefault(line => Hashes().IsMatch(line.Text)
            && (line.Start.Expected is Field.Score or Field.First || line.Text.Any(char.IsAsciiDigit)));
        if (line is null || line.Number > suspect?.Number) return null;
        string cell = Quoted(Hashes().Match(line.Text).Groups[1].Value);
        return new(line.Number, $"{cell} may be a number too wide for its column, and was read as a comment");
    }

    /// <summary>"2026. 1. 1. / 1 / 1 3 / ..." or "20260305 / 1 / 1 3 / ...", above the true number of cases.</summary>
    public static Message? TitleOfNumbers(Fault fault)
    {
        if (Blamed(fault) is not { } blamed || fault.Opening is not [var first, { Count: 1 } second, ..]) return null;
        if (first.Count == 3 && blamed.Number == first.Number)
        {
            return new(first.Number, $"this line has 3 numbers where only the number of cases was expected; {IfTitle}");
        }
        if (first.Count > 1 || blamed.Number != second.Number || fault.IsNumberALine) return null;
        return new(first.Number, $"this line was read as the number of cases, but line {second.Number} "
            + $"has 1 number where 2 were expected (J C); {IfTitle}");
    }

    /// <summary>"1 3 / 4 5 6 / 1 3 7", or a sheet that starts with its scores, perhaps below "Cases,1".</summary>
    public static Message? NoNumberOfCases(Fault fault)
    {
        if (Blamed(fault) is not { Start.Expected: Field.Cases } first) return null;
        Line? title = fault.Skipped.LastOrDefault(line => line.Number < first.Number && line.Text.Any(char.IsDigit));
        if (title is not null && (first.Count == 2 || first.HasSheetCells))
        {
            return new(title.Number, $"{Quoted(title.Text.TrimEnd(',', ';'))} was skipped as a title, and may have "
                + $"held the number of cases, which is missing: put it on a line of its own above line {first.Number}");
        }
        if (first.Count == 2 && (fault.Refused is null || first.Number < fault.Line.Number))
        {
            return new(first.Number, "this line has 2 numbers, so the number of cases may be missing: "
                + "for a single case, put a line with 1 above it");
        }
        Message symptom = Symptom.Of(fault);
        return new(first.Number, first.Number == symptom.Line
            ? $"{symptom.Text}; the number of cases may be missing, or an earlier number may be wrong"
            : $"this line has {first.Count} numbers, so the number of cases may be missing; "
                + $"on line {symptom.Line}, {symptom.Text}");
    }

    /// <summary>A number to a line, a case to a line, or all judges on one. No line then shows the slip.</summary>
    public static Message? FreeForm(Fault fault)
    {
        if (Blamed(fault) is not { } line || fault.Trouble == Trouble.OutOfOrder) return null;
        bool holdsJudges = line.Start.Expected == Field.First && line.Count % 3 == 0;
        bool holdsCase = line.Start.Expected == Field.Judges && line.Count > 3 && line.Number == fault.Line.Number;
        if (!holdsJudges && !holdsCase && !fault.IsNumberALine) return null;
        return new(fault.Line.Number, $"{Symptom.Of(fault).Text}; earlier numbers may be shifted");
    }

    /// <summary>"2 / 2 2 / 4 5 / 1 2 7 / 1 3 / ...", where the second header comes in place of a judge.</summary>
    public static Message? OneJudgeFewer(Fault fault)
    {
        if (Blamed(fault) is not { Start.Expected: Field.First, Count: 2 } line) return null;
        if (line.Start.CasesRead + 1 == line.Start.Cases || EndsOn(fault, line)) return null;

        // Two numbers that make a range, with no blank line above them, may as well be a judge without a generosity.
        if (Records.StartsWithRange(line.FirstNumbers, line.Start) && line.Above.Last == line.Number - 1)
        {
            return new(line.Number, "this line has 2 numbers where 3 were expected, "
                + $"or is a header after only {Symptom.Progress(line.Start, line.Above)}");
        }
        string next = $"the next case seems to start on line {line.Number}, after {line.Start.JudgesRead}";
        return new(line.Above.Judges, $"{Declared(line)}, but {next}");
    }

    /// <summary>"4 5" for three scores, or "1 3" for a judge.</summary>
    public static Message? MiscountedLine(Fault fault)
    {
        if (Blamed(fault) is not { Start.Expected: not Field.Nothing } line) return null;
        int due = Records.NumbersDue(line.Start);
        string were = due == 1 ? "was" : "were", numbers = Counted(line.Count, "number");
        string text = line.Start.Expected switch
        {
            Field.Score when line.Start.ScoresRead == 0 =>
                $"{Counted(line.Count, "score")} where {due} {were} declared on line {line.Above.Participants}",
            Field.Judges => $"{numbers} where 2 were expected (J C)",
            Field.First => $"{numbers} where 3 were expected (p q g)",
            _ => $"{numbers} where {due} {were} expected",
        };

        // A line with one kind of separator may hold split numbers only if it has a number to spare for each.
        MatchCollection grouped = Thousands().Matches(line.Text.Split('#')[0]);
        bool maySplit = grouped.Count > 0 && grouped.Count <= line.Count - due;
        string hint = fault.Trouble switch
        {
            _ when maySplit => $"; {Quoted(grouped[0].Value)} may have a thousands separator",
            Trouble.OutOfOrder => "; if that is meant, put the whole input on one line",
            Trouble.EarlyEnd when line.Start.Expected == Field.Judges => $"; {Symptom.Of(fault).Text}",
            _ when EndsOn(fault, line) => ", and then the input ends",
            _ => fault.Line.Number > line.Number + 1 ? $"; the counts fail on line {fault.Line.Number}" : "",
        };
        return new(line.Number, $"this line has {text}{hint}");
    }

    /// <summary>The untidy line that the fault is blamed on, or null.</summary>
    private static Line? Blamed(Fault fault) => IsOfCounts(fault) ? fault.Suspect : null;

    /// <summary>A named judge or a row of headings in the wrong place also shows that a count is wrong.</summary>
    private static bool IsOfCounts(Fault fault) => fault switch
    {
        { Trouble: Trouble.RefusedNumber or Trouble.OutOfOrder or Trouble.EarlyEnd or Trouble.CutShort } => true,
        { Line.HasSheetCells: true, Suspect: { } line } =>
            line.Number < fault.Line.Number || line.Start.Expected != Field.Score,
        { Line: { BadCell: { } cell, Count: > 3, Start.Expected: Field.First } } =>
            cell.Start() == "" && cell.IsWords(),
        { Line.BadCell: { } cell, Line.Count: 0, Suspect: { Count: > 0 } line } =>
            cell.IsWords() && line.Start.Expected is Field.Cases or Field.Score
            && fault.Place.Expected != Field.Nothing,
        _ => false,
    };

    private static bool EndsOn(Fault fault, Line line) =>
        fault.Trouble == Trouble.EarlyEnd && fault.Line.Number == line.Number;

    private static string Declared(Line line) => $"this line declares {Counted(line.Start.Judges, "judge")}";

    /// <summary>A comment that starts with two hashes or more, and has no letter.</summary>
    [GeneratedRegex(@"^[^#]*(##+)\P{L}*$")]
    private static partial Regex Hashes();

    [GeneratedRegex($"(?<![0-9.]){Numeral.Grouped}(?![0-9])")]
    private static partial Regex Thousands();
}
