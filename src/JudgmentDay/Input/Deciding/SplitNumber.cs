using System;
using System.Collections.Generic;
using System.Linq;
using System.Text.RegularExpressions;

namespace JudgmentDay.Input.Deciding;

/// <summary>
/// Finds numbers that a thousands separator or a decimal comma may have split. What it finds goes into a warning or a
/// message, and never changes what is read.
/// </summary>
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
            if (split.Length > 0 && split.All(OneNumber().IsMatch)) return split[0];
        }
        return null;
    }

    /// <summary>Matches digits in groups, anywhere in a line.</summary>
    [GeneratedRegex($"(?<![0-9.]){Grouped}(?![0-9])")]
    public static partial Regex Thousands();

    /// <summary>Matches a whole cell that has groups of digits or a decimal comma.</summary>
    [GeneratedRegex($@"^\+?((?<whole>{Grouped})([.,](?<fraction>[0-9]+))?|(?<whole>[0-9]+),(?<fraction>[0-9]+))$")]
    public static partial Regex OneNumber();

    private static bool HasSeparator(string cell) => cell.AsSpan().ContainsAny(", \u00A0");
}
