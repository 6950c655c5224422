using System.Linq;
using System.Text.RegularExpressions;
using JudgmentDay.Core;
using JudgmentDay.Input.Deciding;
using JudgmentDay.Shell;

namespace JudgmentDay.Input.Explaining;

/// <summary>
/// Whole lines that were added or removed, while the count that declares them stayed as it was. In the examples, a
/// slash stands for a line end.
/// </summary>
internal static partial class CountCauses
{
    /// <summary>"1 / 1 2 / 4 5 / 1 2 7 / 2 2 3", where J should now be 2.</summary>
    public static Message? OneMoreJudge(Fault fault)
    {
        if (fault.Miscount?.Line is not { Fit: Fit.ExtraJudge } extra) return null;
        return new(
            extra.Above.Judges,
            $"this line declares {Judges(extra)}, but line {extra.Number} looks like one more judge");
    }

    /// <summary>"2 / 2 2 / 4 5 / 1 2 7 / 1 3 / ...", where the second header comes in place of a judge.</summary>
    public static Message? OneJudgeFewer(Fault fault)
    {
        if (fault.Miscount?.Line is not { Start.Expected: Field.First, Count: 2 } line) return null;
        if (line.Start.CasesRead + 1 == line.Start.Cases || Symptom.EndsOn(fault, line)) return null;

        // Two numbers that make a range, with no blank line above them, may as well be a judge without a generosity.
        if (line.StartsWithRange && line.Above.Last == line.Number - 1)
        {
            return new(line.Number, "this line has 2 numbers where 3 were expected, "
                + $"or is a header after only {Symptom.Progress(line.Start, line.Above)}");
        }
        int read = line.Start.JudgesRead;
        return new(
            line.Above.Judges,
            $"this line declares {Judges(line)}, but the next case seems to start on line {line.Number}, after {read}");
    }

    /// <summary>"Cases: 1 / 1 3 / 4 5 6 / 1 3 7".</summary>
    public static Message? NumberOfCasesInTitle(Fault fault)
    {
        if (fault.TitleLines.LastOrDefault(line => NumberAtEnd().IsMatch(line.Text)) is not { } title) return null;
        string skipped = $"{Phrases.Quoted(title.Text.TrimEnd(',', ';'))} was skipped as a title";
        if (NoNumberOfCases(fault) is { } first)
        {
            return new(title.Line, $"{skipped}, so line {first.Line} comes first: "
                + "put the number of cases on a line of its own");
        }

        // The lines of a free-form file cannot show that the number is missing, so there the title is only a guess.
        if (fault.Place.CasesRead > 0 && fault.Line.Number > fault.Opening[0].Number) return null;
        if (LineCauses.ShiftedInFreeForm(fault) is not { } shifted || fault.Split is not null) return null;
        return new(shifted.Line, $"{shifted.Text}; on line {title.Line}, {skipped}");
    }

    /// <summary>"1 3 / 4 5 6 / 1 3 7", a case by itself.</summary>
    public static Message? NoNumberOfCases(Fault fault)
    {
        if (fault.Miscount?.Line is not { Start.Expected: Field.Cases } first) return null;
        if (first.Number == fault.Line.Number) return null; // A number on that very line was refused.
        return new(first.Number, $"this line has {first.Count} numbers and no number of cases: "
            + "for a single case, put a line with 1 above it");
    }

    /// <summary>"1 / 1 1 / 5 / 1 1 7 / 1 3 / ...", where the first line should now be 2.</summary>
    public static Message? OneMoreCase(Fault fault)
    {
        if (fault is not { CaseFollows: true, Line.Count: 2 }) return null;
        return new(
            fault.Line.Number,
            $"data follows the last declared case: this looks like one more, but {Declaration(fault)}");
    }

    /// <summary>"1 / 1 1 / 5 / 1 1 7 / 1 / 1 3 / ...", from cat a.in b.in.</summary>
    public static Message? JoinedFiles(Fault fault)
    {
        if (fault is not { CaseFollows: true, Line.Count: 1 }) return null;
        return new(
            fault.Line.Number,
            $"data follows the last declared case, as if two files were joined: {Declaration(fault)}");
    }

    /// <summary>"1 / 5 6 7 8 / 1 4 9", where two scores are read as J and C.</summary>
    public static Message? NoFirstHeader(Fault fault)
    {
        if (fault is not { Trouble: Trouble.EarlyEnd, Place: { CasesRead: 0, Expected: >= Field.Score } }) return null;
        if (fault.Opening is not [{ Count: 1 }, { Count: > 3 } header, _, ..]) return null;
        return new(header.Number, $"a header (J C) may be missing here: the input ends on line {Symptom.LineOf(fault)} "
            + $"after {Symptom.Progress(fault.Place, fault.Line.Above)}");
    }

    private static string Judges(Line line) => Failure.Counted(line.Start.Judges, "judge");

    private static string Declaration(Fault fault) =>
        $"line {fault.Opening[0].Number} declares {Failure.Counted(fault.Place.Cases, "case")}";

    /// <summary>As in "Cases: 2", "T=2" or "Cases,2,,", but not "V2" or "2026-03-01".</summary>
    [GeneratedRegex("""[\s:=,;"#][0-9]+[\s,;"]*$""")]
    private static partial Regex NumberAtEnd();
}
