using System;
using System.Linq;
using JudgmentDay.Input.Deciding;

namespace JudgmentDay.Input.Explaining;

/// <summary>The line that a message leads with, and what it says.</summary>
internal sealed record Message(long Line, string Text);

/// <summary>
/// A mistake that people make. It gives a message if the fault looks like that mistake, and otherwise null.
/// </summary>
internal delegate Message? Cause(Fault fault);

/// <summary>
/// Guesses what the person meant. Causes only choose words: without them, every exit code and answer is the same. To
/// explain another mistake, write a function with an example in its comment, and put it in the list.
/// </summary>
internal static class Causes
{
    /// <summary>The first that gives a message wins, so a narrow cause stands above a wider one.</summary>
    public static Cause[] InOrder =>
    [
        FileCauses.AnotherFormat,
        FileCauses.GarbledMark,
        WordCauses.OutputBesideInput,
        FileCauses.OnlyTitles,
        FileCauses.Utf16InEightBitText,
        FileCauses.EightBitTextInUtf16,
        FileCauses.DataFrame,
        FileCauses.LineNumbers,

        OfCell(CellCauses.HashesForANumber),
        WordCauses.NameAfterJudge,
        WordCauses.DigitsAfterJudge,
        WordCauses.ErrorValueAfterJudge,
        WordCauses.TextAfterNumbers,
        WordCauses.LineOfWords,
        WordCauses.NameBeforeNumbers,

        OfCell(CellCauses.Formula),
        OfCell(CellCauses.ThousandsPoint),
        OfCell(CellCauses.ThousandsApostrophe),

        CountCauses.OneMoreJudge,
        LineCauses.HashesReadAsComment,
        CountCauses.TitleOfThreeNumbers,
        CountCauses.NumberOfCasesInTitle,
        CountCauses.TitleOfOneNumber,
        CountCauses.NoNumberOfCases,
        LineCauses.SplitCell,
        CountCauses.OneJudgeFewer,
        LineCauses.SeveralJudgesOnALine,
        LineCauses.MiscountedScores,
        LineCauses.MiscountedHeaderOrJudge,
        CountCauses.NoFirstHeader,
        LineCauses.ShiftedInFreeForm,
    ];

    public static Message Explain(Fault fault, Cause[] causes) =>
        causes.Select(cause => cause(fault)).FirstOrDefault(message => message is not null) ?? Symptom.Of(fault);

    /// <summary>Makes a cause of a function that says what is wrong with a cell, or gives null.</summary>
    public static Cause OfCell(Func<string, string?> complain) => fault =>
        fault.NonNumber is { } cell && complain(cell.AsSeen()) is { } complaint
            ? new Message(fault.Line.Number, Symptom.About(fault, cell, complaint))
            : null;
}
