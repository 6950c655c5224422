namespace JudgmentDay.Input.Explaining;

/// <summary>
/// Words a fault. A message gives the fact that the reader saw, and then at most one guess, which is marked by a word
/// such as "may", "if" or "looks like". A cause gives such a message if the fault looks like its mistake, and otherwise
/// null. In the causes' examples, a slash stands for a line end.
/// </summary>
internal static class Causes
{
    /// <summary>The first that gives a message wins, so a narrow cause stands above a wider one.</summary>
    private static readonly Func<Fault, Message?>[] InOrder =
    [
        FileCauses.NotUtf8,
        FileCauses.OnlyTitles,

        CellCauses.SplitNumber,
        CellCauses.NumberInAnotherForm,

        FileCauses.DataFrame,
        FileCauses.LineNumbers,

        CountCauses.OneMoreJudge,
        CountCauses.HashesForANumber,
        CountCauses.TitleOfNumbers,
        CountCauses.FreeForm,
        CountCauses.OneJudgeFewer,
        CountCauses.MiscountedLine,

        CellCauses.NotAName,
        CellCauses.TextAfterNumbers,
        CellCauses.WordsBeforeNumbers,
        CellCauses.RowAfterLastCase,
    ];

    public static Message Explain(Fault fault)
    {
        if (FileCauses.AnotherFormat(fault) is { } ofFormat) return ofFormat;
        Message? ofCause = InOrder.Select(cause => cause(fault)).FirstOrDefault(message => message is not null);
        return WithMissingCount(ofCause ?? Message.Fact(fault), fault);
    }

    /// <summary>
    /// If the first line of numbers is not a lone number, the number of cases may be missing, or hidden in a title such
    /// as "Cases,1". That is said if a title has a digit, or if the counts fail.
    /// </summary>
    private static Message WithMissingCount(Message message, Fault fault)
    {
        const string Missing = "the number of cases may be missing";
        if (fault.Opening is not [{ Count: not 1 } first, ..]) return message;
        bool countsFail = Miscount.CountsFail(fault);
        if (fault.TitlesWithDigits is [Line firstTitle, ..])
        {
            if (countsFail && message.Line == first.Number) message = message.LedBy(firstTitle.Number);
            return message.Then($"{SkippedTitles(fault.TitlesWithDigits)}, so {Missing}");
        }
        if (!countsFail) return message;
        bool isLikeliest = first.Count == 2 && message == Miscount.Of(fault);
        return message.Then(isLikeliest ? $"{Missing}: for a single case, put a line with 1 above it" : Missing);
    }

    private static string SkippedTitles(IReadOnlyList<Line> titles)
    {
        string[] named = [.. titles.Select(title => $"line {title.Number} ({CellText.QuotedRow(title)})")];
        if (named is [string only]) return $"{only} was skipped as a title";
        return $"{string.Join(", ", named[..^1])} and {named[^1]} were skipped as titles";
    }
}
