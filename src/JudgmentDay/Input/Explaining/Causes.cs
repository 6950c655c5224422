namespace JudgmentDay.Input.Explaining;

/// <summary>The line that a message leads with, and what it says.</summary>
internal sealed record Message(long Line, string Text);

/// <summary>
/// Guesses what the person meant. A cause gives a message if the fault looks like its mistake, and otherwise null. It
/// changes no exit code and no answer. In the causes' examples, a slash stands for a line end.
/// </summary>
internal static class Causes
{
    /// <summary>The first that gives a message wins, so a narrow cause stands above a wider one.</summary>
    private static readonly Func<Fault, Message?>[] InOrder =
    [
        FileCauses.AnotherFormat,
        FileCauses.NotUtf8,
        FileCauses.AsciiInUtf16,
        FileCauses.GarbledMark,
        FileCauses.OutputBesideInput,
        FileCauses.OnlyTitles,
        FileCauses.DataFrame,
        FileCauses.LineNumbers,

        CellCauses.SplitNumber,
        CellCauses.NumberInAnotherForm,

        CountCauses.OneMoreJudge,
        CountCauses.HashesForANumber,
        CountCauses.TitleOfNumbers,
        CountCauses.NoNumberOfCases,
        CountCauses.FreeForm,
        CountCauses.OneJudgeFewer,
        CountCauses.MiscountedLine,

        CellCauses.NotAName,
        CellCauses.TextAfterNumbers,
        CellCauses.WordsBeforeNumbers,
    ];

    public static Message Explain(Fault fault) =>
        InOrder.Select(cause => cause(fault)).FirstOrDefault(message => message is not null) ?? Symptom.Of(fault);
}
