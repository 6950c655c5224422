namespace JudgmentDay.Input.Explaining;

/// <summary>
/// Words a fault. A message gives the facts that the reader saw, and at most one guess, which is marked by a word such
/// as "may", "if" or "looks like". A cause gives such a message if the fault looks like its mistake, and otherwise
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
        CellCauses.NotAName,
        CellCauses.NumberInAnotherForm,

        OpeningCauses.DataFrame,
        OpeningCauses.LineNumbers,
        OpeningCauses.TitleOfNumbers,
        OpeningCauses.NoNumberOfCases,

        CountCauses.OneMoreJudge,
        CountCauses.OneMoreJudgeWithASlip,
        CountCauses.HashesForANumber,
        CountCauses.OneJudgeFewer,
        CountCauses.LinesChangedPlaces,
        CountCauses.MiscountedLine,
        CountCauses.CutShort,

        CellCauses.TextAfterNumbers,
        CellCauses.WordsBeforeNumbers,
        CellCauses.RowAfterLastCase,
    ];

    public static Message Explain(Fault fault)
    {
        if (FileCauses.AnotherFormat(fault) is { } ofFormat) return ofFormat;
        Message message = InOrder.Select(cause => cause(fault)).FirstOrDefault(found => found is not null)
            ?? Message.Of(fault);
        Fact? titles = OpeningCauses.TitlesThatMayHideTheCount(fault);
        bool leadsWithTitles = message.First.Line == titles?.Line;
        return leadsWithTitles ? message : message with { Titles = titles };
    }
}
