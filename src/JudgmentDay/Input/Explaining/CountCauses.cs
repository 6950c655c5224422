using System.Text.RegularExpressions;
using JudgmentDay.Core;
using static JudgmentDay.Input.Explaining.CellText;
using static JudgmentDay.Input.Explaining.Message;
using static JudgmentDay.Input.Explaining.Miscount;
using static JudgmentDay.Shell.Wording;

namespace JudgmentDay.Input.Explaining;

/// <summary>Counts that do not match the lines below them, and lines with too many or too few numbers.</summary>
internal static partial class CountCauses
{
    private const string IfTitle = "if it is a title, start it with #";

    /// <summary>"1 / 1 2 / 4 5 / 1 2 7 / 2 2 3", where J should now be 2. The new judge may have a slip too.</summary>
    public static Message? OneMoreJudge(Fault fault)
    {
        Line extra = Blamed(fault) ?? fault.Line;
        if (!Records.IsBetweenCases(extra.Start) || extra.Start.CasesRead == 0) return null;
        bool isJudge = extra.HasSheetCells || Records.StartsWithRange(extra.FirstNumbers, extra.Start);
        if (extra.Count == 3 && isJudge && CountsFail(fault))
        {
            return new(extra.Above.Judges, $"{Declared(extra)}, but line {extra.Number} looks like one more judge");
        }
        bool hasSlip = extra is { Count: 3 } or { Count: 2, Flaw: not null } or { Count: 1, Flaw: Trouble.EmptyCell };
        bool isNoHeader = extra.Start.Expected == Field.Nothing || fault.Trouble == Trouble.EmptyCell;
        if (!hasSlip || !isNoHeader) return null;
        string declared = Counted(extra.Start.Judges, "judge");
        return Fact(fault).Then($"this may be one more than the {declared} that line {extra.Above.Judges} declares");
    }

    /// <summary>"4 #### 5", for three scores. A spreadsheet shows hashes in a column that is too narrow.</summary>
    public static Message? HashesForANumber(Fault fault)
    {
        if (!CountsFail(fault)) return null;
        Line? suspect = fault.IsNumberALine ? null : fault.Suspect;
        Line? line = fault.Skipped.Append(suspect ?? fault.Line).FirstOrDefault(HasHashesForANumber);
        if (line is null || line.Number > suspect?.Number) return null;
        string cell = Quoted(Hashes().Match(line.Text).Groups[1].Value);
        return Fact(fault).LedBy(line.Number)
            .Then($"{cell} may be a number too wide for its column, and was read as a comment");
    }

    /// <summary>"2026. 1. 1. / 1 / 1 3 / ..." or "20260305 / 1 / 1 3 / ...", above the true number of cases.</summary>
    public static Message? TitleOfNumbers(Fault fault)
    {
        if (Blamed(fault) is not { } blamed || fault.Opening is not [var first, { Count: 1 } second, ..]) return null;
        if (first.Count == 3 && blamed.Number == first.Number) return Fact(fault).Then(IfTitle);
        if (first.Count > 1 || blamed.Number != second.Number || fault.IsNumberALine) return null;
        return Fact(fault).LedBy(first.Number).Then($"this line was read as the number of cases: {IfTitle}");
    }

    /// <summary>"1 / 1 2 4 5 2 1 7", where the slip may lie anywhere before the number that was refused.</summary>
    public static Message? FreeForm(Fault fault) =>
        IsFreeForm(fault) ? Fact(fault).Then("earlier numbers may be shifted") : null;

    /// <summary>"2 / 2 2 / 4 5 / 1 2 7 / 1 3 / ...", where the second header comes in place of a judge.</summary>
    public static Message? OneJudgeFewer(Fault fault)
    {
        if (Blamed(fault) is not { Start.Expected: Field.First, Count: 2 } line) return null;
        if (line.Start.CasesRead + 1 == line.Start.Cases || EndsOn(fault, line)) return null;

        // Two numbers that make a range, with no blank line above them, may as well be a judge without a generosity.
        if (Records.StartsWithRange(line.FirstNumbers, line.Start) && line.Above.Last == line.Number - 1)
        {
            return Fact(fault).Then($"it may be a header after only {Symptom.Progress(line.Start, line.Above)}");
        }
        string next = $"the next case seems to start on line {line.Number}, after {line.Start.JudgesRead}";
        return new(line.Above.Judges, $"{Declared(line)}, but {next}");
    }

    /// <summary>"4 5" for three scores, or "1 3" for a judge. This adds why that may be, or what came of it.</summary>
    public static Message? MiscountedLine(Fault fault)
    {
        if (Miscount.Of(fault) is not { } fact || Blamed(fault) is not { } line) return null;
        if (line.Start.Expected == Field.Cases)
        {
            bool mayStartCase = line.Count > 3 && fault.Trouble is Trouble.RefusedNumber or Trouble.EarlyEnd;
            return mayStartCase ? fact.Then(Symptom.Of(fault).LedBy(line.Number).Text) : fact;
        }

        // A line with one kind of separator may hold split numbers only if it has a number to spare for each.
        MatchCollection grouped = Thousands().Matches(line.Text.Split('#')[0]);
        if (grouped.Count > 0 && grouped.Count <= line.Count - Records.NumbersDue(line.Start))
        {
            return fact.Then($"{Quoted(grouped[0].Value)} may have a thousands separator");
        }
        if (fault.Trouble == Trouble.OutOfOrder)
        {
            return fact.Then($"lines may have changed places: {Symptom.RecordALine}");
        }
        if (fault.Trouble == Trouble.EarlyEnd && line.Start.Expected == Field.Judges)
        {
            return fact.Then(Symptom.Of(fault).Text);
        }
        if (EndsOn(fault, line)) return fact.Then("the input ends there");
        return fault.Line.Number > line.Number + 1 ? fact.Then($"the counts fail on line {fault.Line.Number}") : fact;
    }

    private static bool HasHashesForANumber(Line line) =>
        Hashes().IsMatch(line.Text)
        && (line.Start.Expected is Field.Score or Field.First || Symbols.HasDigit(line.Text));

    private static bool EndsOn(Fault fault, Line line) =>
        fault.Trouble == Trouble.EarlyEnd && fault.Line.Number == line.Number;

    private static string Declared(Line line) => $"this line declares {Counted(line.Start.Judges, "judge")}";

    /// <summary>A comment that starts with two hashes or more, and has no letter.</summary>
    [GeneratedRegex(@"^[^#]*(##+)\P{L}*$")]
    private static partial Regex Hashes();

    [GeneratedRegex($"(?<![0-9.]){Numeral.Grouped}(?![0-9])")]
    private static partial Regex Thousands();
}
