using System.Text.RegularExpressions;
using JudgmentDay.Core;
using static JudgmentDay.Input.Explaining.CellText;
using static JudgmentDay.Input.Explaining.Miscount;
using static JudgmentDay.Shell.Wording;

namespace JudgmentDay.Input.Explaining;

/// <summary>Counts that do not match the lines below them, and lines with too many or too few numbers.</summary>
internal static partial class CountCauses
{
    /// <summary>"1 / 1 2 / 4 5 / 1 2 7 / 2 2 3", where J should now be 2.</summary>
    public static Message? OneMoreJudge(Fault fault)
    {
        if (LineAfterACase(fault) is not { Count: 3 } extra || !CountsFail(fault)) return null;
        bool looksLikeJudge = extra.HasSheetCells || Records.StartsWithRange(extra.FirstNumbers, extra.Start);
        if (!looksLikeJudge) return null;
        return BlameHeaderAbove(extra, fault, but: $"line {extra.Number} looks like one more judge");
    }

    /// <summary>The same with "1,9,600", "1,2,87.50" or "1,,600" for the new judge.</summary>
    public static Message? OneMoreJudgeWithASlip(Fault fault)
    {
        if (LineAfterACase(fault) is not { } extra) return null;
        bool hasBadPay = extra is { Count: 2, Flaw: not null };
        bool hasEmptyCell = extra is { Count: 1, Flaw: Trouble.EmptyCell };
        bool mayBeJudge = extra.Count == 3 || hasBadPay || hasEmptyCell;
        bool mayBeHeader = extra.Start.Expected == Field.Judges && fault.Trouble != Trouble.EmptyCell;
        if (!mayBeJudge || mayBeHeader) return null;
        string declared = Counted(extra.Start.Judges, "judge") + Symptom.DeclaredOn(extra.Above.Judges);
        return Message.Of(fault) with { Guess = $"this may be one more than the {declared}" };
    }

    /// <summary>"4 #### 5", for three scores. A spreadsheet shows hashes in a column that is too narrow.</summary>
    public static Message? HashesForANumber(Fault fault)
    {
        if (!CountsFail(fault)) return null;
        Line? line = fault.Skipped.Append(fault.Suspect ?? fault.Line).FirstOrDefault(HasHashesForANumber);
        if (line is null || line.Number > fault.Suspect?.Number) return null;
        string cell = Quoted(Hashes().Match(line.Text).Groups[1].Value);
        const string TooWide = "may be a number too wide for its column";
        if (fault.ShowsLayout)
        {
            return Message.Of(fault) with { Guess = $"the comment {cell} on line {line.Number} {TooWide}" };
        }
        var comment = new Fact(line.Number, $"{cell} was read as a comment");
        return Message.Of(fault).LedBy(comment) with { Guess = $"it {TooWide}" };
    }

    /// <summary>"2 / 2 2 / 4 5 / 1 2 7 / 1 3 / ...", where the second header comes in place of a judge.</summary>
    public static Message? OneJudgeFewer(Fault fault)
    {
        if (Blamed(fault) is not { Start.Expected: Field.First, Count: 2 } line) return null;
        bool isInLastCase = line.Start.CasesRead + 1 == line.Start.Cases;
        bool endsInput = fault.Trouble == Trouble.EarlyEnd && fault.Line.Number == line.Number;
        if (isInLastCase || endsInput) return null;

        // Two numbers that make a range, with no blank line above them, may as well be a judge without a generosity.
        if (Records.StartsWithRange(line.FirstNumbers, line.Start) && line.Above.Last == line.Number - 1)
        {
            string judges = Objection.Progress(line.Start) + Symptom.DeclaredOn(line.Above.Judges);
            return Message.Of(fault) with { Guess = $"it may be a header after only {judges}" };
        }
        string next = $"the next case seems to start on line {line.Number}, after {line.Start.JudgesRead}";
        return BlameHeaderAbove(line, fault, but: next);
    }

    /// <summary>"1 / 2 6 / 1 6 70 / 2 5 60 / 1 6 2 2 3 1", whose counts fit.</summary>
    public static Message? LinesChangedPlaces(Fault fault) =>
        fault.Trouble == Trouble.OutOfOrder
            ? Message.Of(fault) with
            {
                Guess = "lines may have changed places: give each header, row of scores and judge a line of its own",
            }
            : null;

    /// <summary>"4 5" for three scores, or "1 3" for a judge. "4,1,500,6" may hold a number that was split.</summary>
    public static Message? MiscountedLine(Fault fault)
    {
        if (Blamed(fault) is not { } line) return null;

        // A line with one kind of separator may hold split numbers only if it has a number to spare for each.
        MatchCollection grouped = Thousands().Matches(line.Text.Split('#')[0]);
        int spare = line.Start.Expected == Field.Cases ? 0 : line.Count - Records.NumbersDue(line.Start);
        if (grouped.Count == 0 || grouped.Count > spare) return Message.Of(fault);
        return Message.Of(fault) with { Guess = $"{Quoted(grouped[0].Value)} may have a thousands separator" };
    }

    /// <summary>"2 / 1 1 / 5 / 1 1 7", with no line end.</summary>
    public static Message? CutShort(Fault fault) =>
        fault.Trouble == Trouble.CutShort
            ? Message.Of(fault) with
            {
                Guess = $"its last number may be cut, so case {fault.Place.CasesRead} gets no answer",
            }
            : null;

    /// <summary>The line at fault, if it comes straight after a finished case.</summary>
    private static Line? LineAfterACase(Fault fault)
    {
        Line line = Blamed(fault) ?? fault.Line;
        return Records.IsBetweenCases(line.Start) && line.Start.CasesRead > 0 ? line : null;
    }

    /// <summary>Leads with the header's count of judges. A number that is out of range follows.</summary>
    private static Message BlameHeaderAbove(Line line, Fault fault, string but)
    {
        var count = new Fact(line.Above.Judges, $"this line declares {Counted(line.Start.Judges, "judge")}, but {but}");
        return new(count, fault.IsOutOfRange ? Symptom.Of(fault) : null);
    }

    private static bool HasHashesForANumber(Line line) =>
        Hashes().IsMatch(line.Text)
        && (line.Start.Expected is Field.Score or Field.First || Symbols.HasDigit(line.Text));

    /// <summary>A comment that starts with two hashes or more, and has no letter.</summary>
    [GeneratedRegex(@"^[^#]*(##+)\P{L}*$")]
    private static partial Regex Hashes();

    [GeneratedRegex($"(?<![0-9.]){Numeral.Grouped}(?![0-9])")]
    private static partial Regex Thousands();
}
