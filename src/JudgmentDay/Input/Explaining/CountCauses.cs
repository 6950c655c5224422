using System.Linq;
using JudgmentDay.Core;
using JudgmentDay.Input.Deciding;
using JudgmentDay.Shell;

namespace JudgmentDay.Input.Explaining;

/// <summary>
/// Counts that do not match the lines below them, and titles mixed up with the number of cases. In the examples, a
/// slash stands for a line end.
/// </summary>
internal static class CountCauses
{
    private const string IfTitle = "if it is a title, start it with #";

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

    /// <summary>"2026. 1. 1. / 1 / 1 3 / ...".</summary>
    public static Message? TitleOfThreeNumbers(Fault fault)
    {
        if (fault.Miscount?.Line is not { Start.Expected: Field.Cases, Count: 3 } first) return null;
        return new(first.Number, $"this line has 3 numbers where only the number of cases was expected; {IfTitle}");
    }

    /// <summary>"Cases: 1 / 1 3 / 4 5 6 / 1 3 7", or the same below "1x".</summary>
    public static Message? NumberOfCasesInTitle(Fault fault)
    {
        if (fault.TitleLines.LastOrDefault(line => line.Text.Any(char.IsAsciiDigit)) is not { } title) return null;
        string skipped = $"{Phrases.Quoted(title.Text.TrimEnd(',', ';'))} was skipped as a title";
        if (NoNumberOfCases(fault) is { } first)
        {
            return new(title.Line, $"{skipped}, and may have held the number of cases: "
                + $"put that number on a line of its own above line {first.Line}");
        }

        // Where the lines cannot show that the number is missing, the title is only a guess.
        if (fault.Place.CasesRead > 0 && fault.Line.Number > fault.Opening[0].Number) return null;
        bool failsOnFirstLine = fault.Miscount?.Line.Start.Expected == Field.Cases;
        Message? plain = failsOnFirstLine ? Symptom.Of(fault) : LineCauses.ShiftedInFreeForm(fault);
        if (plain is null || fault.Split is not null) return null;
        return new(plain.Line, $"{plain.Text}; on line {title.Line}, {skipped}");
    }

    /// <summary>"20260305 / 1 / 1 3 / ...", where the true number of cases comes in place of a header.</summary>
    public static Message? TitleOfOneNumber(Fault fault)
    {
        if (fault.Miscount?.Line is not { Start: { Expected: Field.Judges, CasesRead: 0 } } header) return null;
        if (header.Count > 1 || (fault.Refused is not null && fault.Line.Number == header.Number)) return null;
        return new(header.Number, "this line has 1 number where 2 were expected (J C); "
            + $"line {fault.Opening[0].Number} was read as the number of cases: {IfTitle}");
    }

    /// <summary>"1 3 / 4 5 6 / 1 3 7", a case by itself.</summary>
    public static Message? NoNumberOfCases(Fault fault)
    {
        if (fault.Miscount?.Line is not { Start.Expected: Field.Cases } first) return null;
        if (first.Number == fault.Line.Number) return null; // A number on that very line was refused.
        return new(first.Number, $"this line has {first.Count} numbers and no number of cases: "
            + "for a single case, put a line with 1 above it");
    }

    /// <summary>"1 / 5 6 7 8 / 1 4 9", where two scores are read as J and C.</summary>
    public static Message? NoFirstHeader(Fault fault)
    {
        if (fault is not { Trouble: Trouble.EarlyEnd, Place: { CasesRead: 0, Expected: >= Field.Score } }) return null;
        if (fault.Opening is not [{ Count: 1 }, { Count: > 3 } header, _, ..]) return null;
        return new(header.Number, $"a header (J C) may be missing here: the input ends on line {Symptom.LineOf(fault)} "
            + $"after {Symptom.Progress(fault.Place, fault.Line.Above)}");
    }

    private static string Judges(Line line) => Wording.Counted(line.Start.Judges, "judge");
}
