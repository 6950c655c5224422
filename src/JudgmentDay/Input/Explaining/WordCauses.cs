using System;
using System.Linq;
using JudgmentDay.Core;
using JudgmentDay.Input.Deciding;

namespace JudgmentDay.Input.Explaining;

/// <summary>Words among the numbers.</summary>
internal static class WordCauses
{
    /// <summary>"1    Case 1: 6 0", copied from a statement's two columns. Such a first line is a title.</summary>
    public static Message? OutputBesideInput(Fault fault)
    {
        const string Advice = "words follow the numbers on this line, like a sample's output: copy the input alone";
        Title? title = fault.TitleLines.LastOrDefault(line => Phrases.Words(line.Text) is [_, "Case", _, ..]);
        if (title is not null && IsNumber(title.Text) && fault.Opening[0].Count != 1) return new(title.Line, Advice);
        if (TextAfterRecord(fault) is not { } cell || Phrases.Words(cell.Onward)[0] != "Case") return null;
        return new(fault.Line.Number, Advice);
    }

    /// <summary>"1,3,70,early,,", which --names would read.</summary>
    public static Message? NameAfterJudge(Fault fault)
    {
        if (fault is not { Line.HoldsOneJudge: true, NonNumber: { } cell } || !cell.IsWord()) return null;
        return new(fault.Line.Number, $"{PutHashBefore(cell)}, or solve with --names to read it as the judge's name");
    }

    /// <summary>"1,3,70,8-16" or "1,3,70,8 am". In "1,3,8,750.50" the same place holds the rest of the pay.</summary>
    public static Message? DigitsAfterJudge(Fault fault)
    {
        if (CellAfterJudge(fault) is not { } cell || !IsNumber(cell)) return null;
        return AfterJudge(fault, cell, "a name needs a # before it, or else write the generosity as one whole number");
    }

    /// <summary>"1,3,70,#N/A", where a formula failed to look up the name.</summary>
    public static Message? ErrorValueAfterJudge(Fault fault) =>
        CellAfterJudge(fault) is ['#', ..] cell ? AfterJudge(fault, cell, "it is a spreadsheet's error value") : null;

    /// <summary>"1 3 70 early", or "1 3 70 // early".</summary>
    public static Message? TextAfterNumbers(Fault fault) =>
        TextAfterRecord(fault) is { } cell ? new(fault.Line.Number, PutHashBefore(cell)) : null;

    /// <summary>"first last price", or between cases "Week 2". Any other number must not be commented out.</summary>
    public static Message? LineOfWords(Fault fault)
    {
        if (WordsStartingLine(fault) is not { } words) return null;
        int numbers = Phrases.Words(words).Count(IsNumber);
        if (numbers > (fault.Place.Expected == Field.Judges ? 1 : 0)) return null;
        return new(fault.Line.Number, "a line of words among the numbers; # makes it a comment");
    }

    /// <summary>"early 1 3 70".</summary>
    public static Message? NameBeforeNumbers(Fault fault)
    {
        if (WordsStartingLine(fault) is not { } words) return null;
        string name = Phrases.Quoted(Phrases.Words(words)[0]);
        return new(fault.Line.Number, $"{name} is not a number; a name may follow the numbers, after a #");
    }

    private static string PutHashBefore(Cell cell) =>
        $"text follows the numbers on this line: put a # before {Phrases.Quoted(cell.AsText())}";

    /// <summary>
    /// Text that starts with a digit may be the rest of the last number, as in "1 3 8,750.50". Text that starts with a
    /// # would be a comment already, if it did not stand for a number.
    /// </summary>
    private static Cell? TextAfterRecord(Fault fault) =>
        fault.Line.Count == fault.Line.Due && fault.NonNumber is { Onward: not [(>= '0' and <= '9') or '#', ..] } cell
            ? cell
            : null;

    /// <summary>The cell as a person sees it, if only one judge's numbers come before it on its line.</summary>
    private static string? CellAfterJudge(Fault fault)
    {
        if (fault is not { NonNumber: { } cell, Line.Start.Expected: Field.First }) return null;
        return fault.Line.Count - cell.NumbersReadOfIt() == 3 && !fault.Layout.IsFreeForm() ? cell.AsSeen() : null;
    }

    private static Message AfterJudge(Fault fault, string cell, string advice) => new(
        fault.Line.Number,
        $"{Objection.Where(fault.Line.Start)}{Phrases.Quoted(cell)} follows the generosity: {advice}");

    private static string? WordsStartingLine(Fault fault) =>
        fault is { NonNumber: { } cell, Line.Count: 0, Place.Expected: not Field.Nothing } && AreWords(cell.Onward)
            ? cell.Onward
            : null;

    /// <summary>"early" is a word, but "x", "l2" and "NaN" are more likely numbers gone wrong.</summary>
    private static bool AreWords(string text)
    {
        if (!char.IsLetter(text[0])) return false;
        string[] words = Phrases.Words(text);
        string rest = string.Concat(words.Where(word => !IsNumber(word)));
        return rest.Count(char.IsLetter) > Math.Max(1, rest.Count(char.IsAsciiDigit))
            && words[0].ToUpperInvariant() is not ("NA" or "N/A" or "NAN" or "INF" or "NULL" or "NONE");
    }

    private static bool IsNumber(string word) => char.IsAsciiDigit(word[0]);
}
