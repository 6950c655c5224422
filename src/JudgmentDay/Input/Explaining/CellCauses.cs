using System.Text.RegularExpressions;
using JudgmentDay.Core;
using static JudgmentDay.Input.Explaining.CellText;

namespace JudgmentDay.Input.Explaining;

/// <summary>Cells that are no numbers, or that may be one number or two.</summary>
internal static class CellCauses
{
    /// <summary>"4 1,500 6", or "1;1;87,00;early".</summary>
    public static Message? SplitNumber(Fault fault)
    {
        if (fault.Trouble != Trouble.SplitNumber) return null;
        string cell = SplitCell(fault.Line);
        return HowToWrite(cell) is { } advice ? new(fault.Line.Number, $"{Quoted(cell)} {advice}") : null;
    }

    /// <summary>="4", "2.000", "8.750" or "1'500".</summary>
    public static Message? NumberInAnotherForm(Fault fault)
    {
        if (fault.BadCell is not { } cell) return null;
        string text = cell.AsSeen();
        string digits = text.TrimStart('+').Replace(".", "");
        bool hasPoint = Numeral.WithThousandsPoint().IsMatch(text);
        string? complaint = text switch
        {
            ['=', _, ..] => "is a formula: write the number alone",
            [.., '0', '0', '0'] when hasPoint => $"may be {digits[..^3]} or {digits}: write the one that is meant",
            _ when hasPoint => $"{Symptom.NotWhole}, but may be {digits}: if so, write it without the point",
            _ => text.Contains('\'') ? HowToWrite(text) : null,
        };
        return complaint is null ? null : new(fault.Line.Number, Symptom.About(fault, cell, complaint));
    }

    /// <summary>"1,3,70,3 months". In "1,3,8,750€" the same cell holds the rest of the pay.</summary>
    public static Message? NotAName(Fault fault)
    {
        if (fault is not { BadCell: { } cell, Line.Start.Expected: Field.First }) return null;
        bool isFourthCell = fault.Line.Count - Symbols.Words(cell.Start()).Length == 3;
        string? advice = !isFourthCell ? null : cell.AsSeen() switch
        {
            ['#', ..] => "it is a spreadsheet's error value",
            [char first, ..] when !char.IsLetter(first) && cell.AsSeen().Any(char.IsDigit) =>
                "a generosity is one whole number, and if this is a name, start it with a letter or a #",
            _ => null,
        };
        string where = Objection.Where(fault.Line.Start);
        return advice is null ? null
            : new(fault.Line.Number, $"{where}{Quoted(cell.AsSeen())} follows the generosity: {advice}");
    }

    /// <summary>"1 3 70 early", or "1 3 70 // early". In "1,3,88 €" the cell "88 €" is at fault.</summary>
    public static Message? TextAfterNumbers(Fault fault)
    {
        if (Symptom.GoesOnAfterEmptyCell(fault))
        {
            return Message.Of(fault) with { Guess = "if that is a note, put a # before it" };
        }
        if (fault is not { BadCell: { } cell, Line: { Count: > 0 } line } || cell.Start() != "") return null;
        if (line.Count != Records.NumbersDue(line.Start) || cell.Onward[0] == '#') return null;
        if (cell.Onward.TrimStart('-', '+', '.') is [>= '0' and <= '9', ..]) return null;
        string text = Quoted(cell.AsSeen());
        return new(line.Number, $"text follows the numbers on this line: if it is a note, put a # before {text}");
    }

    /// <summary>"late shifts", "Week 2" between cases, or "early 1 3 70", whose numbers a # would hide.</summary>
    public static Message? WordsBeforeNumbers(Fault fault)
    {
        if (fault is not { BadCell: { } cell, Line.Count: 0, Place.Expected: not Field.Nothing }) return null;
        if (!cell.IsWords()) return null;
        int numbers = Symbols.Words(cell.Onward).Count(word => char.IsAsciiDigit(word[0]));
        int due = fault.Place.Expected == Field.Score ? 1 : Records.NumbersDue(fault.Place);
        return new(fault.Line.Number, numbers >= due
            ? $"{Quoted(cell.AsSeen())} is not a number; if it is a label, move it after the numbers, behind a #"
            : "a line of words among the numbers; # makes it a comment");
    }

    /// <summary>"Total,,9500", ",,9500" or "Updated by Ann".</summary>
    public static Message? RowAfterLastCase(Fault fault) =>
        fault.Line is { Start.Expected: Field.Nothing, Count: <= 1 }
            ? Message.Of(fault) with
            {
                Guess = "if this line is a note or a total, a # at its start makes it a comment",
            }
            : null;

    /// <summary>How to write a whole number such as 1,500 or 7,00 without its marks. Null for any other cell.</summary>
    private static string? HowToWrite(string cell)
    {
        Match match = Numeral.OneAsWritten().Match(cell);
        if (!match.Success || match.Groups["fraction"].Value.Trim('0') != "") return null;
        string whole = match.Groups["whole"].Value;
        string digits = string.Concat(whole.Where(char.IsAsciiDigit));
        string mark = whole == digits ? "has a decimal comma" : "looks like a thousands separator";
        return $"{mark}: write {Shortened(digits)}";
    }
}
