using JudgmentDay.Core;

namespace JudgmentDay.Input.Explaining;

/// <summary>First lines that were read as the number of cases, and are something else.</summary>
internal static class OpeningCauses
{
    /// <summary>
    /// ",0,1,2 / 0,1,, / 1,1,3,", as pandas saves a table. Its header row or its index starts at 0, or the index starts
    /// at 1 below a row of names whose first cell is empty.
    /// </summary>
    public static Message? DataFrame(Fault fault)
    {
        if (fault.Suspect is not { Start.Expected: Field.Cases, FirstNumbers: [int index, _, ..] }) return null;
        bool hasEmptyCorner = fault.Skipped is [var names, ..] && names.Text.TrimStart('"') is [',' or ';' or '\t', ..];
        if (index > (hasEmptyCorner ? 1 : 0)) return null;
        Message facts = hasEmptyCorner ? Message.Of(fault).LedBy(Skipped([fault.Skipped[0]])) : Message.Of(fault);
        return facts with
        {
            Guess = "this looks like a header row and an index column, or one of the two: save the table without them",
        };
    }

    /// <summary>"1 1 / 2 1 3 / 3 4 5 6". Titles and blank lines may have been numbered too, or left out.</summary>
    public static Message? LineNumbers(Fault fault)
    {
        if (fault.Opening is not [{ Count: 2 }, _, _]) return null;
        long[] starts = [.. fault.Opening.Select(line => line.FirstNumbers.FirstOrDefault())];
        if (starts is not [1, 2, 3] && !starts.SequenceEqual(fault.Opening.Select(line => line.Number))) return null;
        return Message.Of(fault) with
        {
            Guess = "each line may start with its line number: if so, copy the text without them",
        };
    }

    /// <summary>"2026. 1. 1. / 1 / 1 3 / ..." or "20260305 / 1 / 1 3 / ...", above the true number of cases.</summary>
    public static Message? TitleOfNumbers(Fault fault)
    {
        if (Miscount.Blamed(fault) is not { } blamed) return null;
        Message? facts = fault.Opening switch
        {
            [{ Count: 3 } title, { Count: 1 }, ..] when blamed.Number == title.Number => Message.Of(fault),
            [{ Count: 1 } title, { Count: 1 } count, { Count: > 1 }] when blamed.Number == count.Number =>
                Message.Of(fault).LedBy(new(title.Number, "this line was read as the number of cases")),
            _ => null,
        };
        return facts is null ? null : facts with { Guess = "if it is a title, start it with #" };
    }

    /// <summary>"1 3 / 4 5 6 / 1 3 7", or the same below a title such as "Cases,1".</summary>
    public static Message? NoNumberOfCases(Fault fault)
    {
        const string Missing = "the number of cases may be missing";
        if (fault.Opening is not [Line first, ..]) return null;
        bool countsFail = Miscount.CountsFail(fault);
        Message facts = Message.Of(fault);
        if (TitlesThatMayHideTheCount(fault) is { } titles)
        {
            if (Miscount.Blamed(fault)?.Number == first.Number) return facts.LedBy(titles) with { Guess = Missing };
            return countsFail || fault.Line.Number == first.Number ? facts with { Guess = Missing } : null;
        }
        if (!countsFail || first.Count != 2) return null;
        return facts with { Guess = $"{Missing}: for a single case, put a line with 1 above it" };
    }

    /// <summary>The titles that have a digit, if the first line of numbers is not a lone number.</summary>
    public static Fact? TitlesThatMayHideTheCount(Fault fault) =>
        fault is { Opening: [{ Count: not 1 }, ..], TitlesWithDigits: [_, ..] titles } ? Skipped(titles) : null;

    private static Fact Skipped(IReadOnlyList<Line> titles)
    {
        string[] named = [.. titles.Select(title => $"line {title.Number} ({CellText.QuotedRow(title)})")];
        string text = named is [string only]
            ? $"{only} was skipped as a title"
            : $"{string.Join(", ", named[..^1])} and {named[^1]} were skipped as titles";
        return new(titles[0].Number, text);
    }
}
