using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;

namespace JudgmentDay.Input;

/// <summary>Rule 7: thousands separators and decimal commas choose a message's words, never what is read.</summary>
internal static partial class SplitNumber
{
    private const string Grouped = // As in 1,500 or 12 000 000, or in India 1,50,000.
        @"[1-9][0-9]{0,2}((?<mark>[,' \u00A0])[0-9]{3}(\k<mark>[0-9]{3}){0,2}|(,[0-9]{2}){1,3},[0-9]{3})";

    private static readonly string[] Cuts = [";\t", ";\t,", ";\t ", ";\t\u00A0"];

    /// <summary>
    /// Cuts a line at its quotes, or at some of its separators. If every cell that still holds a separator could be one
    /// number, this returns the first. So "4;2,5;6" gives "2,5", but "4;2,5;6,7,8" gives null: commas separate there.
    /// </summary>
    public static string? InMixedLine(string line)
    {
        string numbers = line.Split('#')[0];
        var quoted = numbers.Split('"').Where((_, index) => index % 2 == 1);
        foreach (IEnumerable<string> cells in Cuts.Select(cuts => numbers.Split(cuts.AsSpan())).Prepend(quoted))
        {
            string[] split = [.. cells.Select(cell => cell.Trim(' ', '\u00A0', ',', '"')).Where(HasSeparator)];
            if (split.Length > 0 && split.All(OneNumber().IsMatch)) return NonNumber.Quote(split[0]);
        }
        return null;
    }

    /// <summary>A line with one kind of separator is suspect only if it has a number to spare for each split.</summary>
    public static string Hint(Line line, long spareNumbers)
    {
        if (spareNumbers > 0 && line.SplitCell is { } cell) return $"; {Complaint(cell)}";
        MatchCollection found = Thousands().Matches(line.Tail().Split('#')[0]);
        if (found.Count == 0 || found.Count > spareNumbers) return "";
        return $"; {NonNumber.Quote(found[0].Value)} may have a thousands separator";
    }

    public static string Complaint(string cell) => Advice(cell) ?? $"{cell} is not a whole number";

    /// <summary>How to write a whole number that has such marks in it, or null if the cell is no such number.</summary>
    public static string? Advice(string cell)
    {
        Match match = OneNumber().Match(cell);
        if (!match.Success || match.Groups["fraction"].Value.Trim('0') != "") return null;
        string whole = match.Groups["whole"].Value, digits = string.Concat(whole.Where(char.IsAsciiDigit));
        string mark = whole == digits ? "has a decimal comma" : "looks like a thousands separator";
        return $"{cell} {mark}: write {digits}";
    }

    private static bool HasSeparator(string cell) => cell.AsSpan().ContainsAny(", \u00A0");

    [GeneratedRegex($"(?<![0-9.]){Grouped}(?![0-9])")]
    private static partial Regex Thousands();

    [GeneratedRegex($@"^\+?((?<whole>{Grouped})([.,](?<fraction>[0-9]+))?|(?<whole>[0-9]+),(?<fraction>[0-9]+))$")]
    private static partial Regex OneNumber();
}
