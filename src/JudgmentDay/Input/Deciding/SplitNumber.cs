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
    /// <summary>A pattern for a number as people write it, with any groups of digits and any fraction.</summary>
    public const string AsWritten = $"(?<whole>{Grouped}|[0-9]+)([.,](?<fraction>[0-9]+))?";

    private const string Grouped = // As in 1,500 or 12 000 000, or in India 1,50,000.
        "[1-9][0-9]{0,2}(" + Mark + @"[0-9]{3}(\k<mark>[0-9]{3}){0,2}|(,[0-9]{2}){1,3},[0-9]{3})";

    private const string Mark = $"(?<mark>[.'{Separators.InNumbers}])";

    // Semicolons and tabs never stand inside a number. A line may be cut at those alone, or at one more separator.
    private static readonly string[] Cuts = [";\t", .. Separators.InNumbers.Select(separator => $";\t{separator}")];

    /// <summary>
    /// Cuts a line at its quotes, or at some of its separators. If every cell that still holds a separator could be one
    /// number, this returns the first. So "4;2,5;6" gives "2,5", but "4;2,5;6,7,8" gives null: commas separate there.
    /// </summary>
    public static string? InMixedLine(string line)
    {
        string numbers = Comments.Strip(line);
        var quoted = numbers.Split('"').Where((_, index) => index % 2 == 1);
        foreach (IEnumerable<string> cells in Cuts.Select(cuts => numbers.Split(cuts.AsSpan())).Prepend(quoted))
        {
            string[] split = [.. cells.Select(cell => cell.Trim([.. Separators.InNumbers, '"'])).Where(HasSeparator)];
            if (split.Length > 0 && split.All(OneNumber().IsMatch)) return split[0];
        }
        return null;
    }

    /// <summary>Matches digits in groups, anywhere in a line.</summary>
    [GeneratedRegex($"(?<![0-9.]){Grouped}(?![0-9])")]
    public static partial Regex Thousands();

    [GeneratedRegex($@"^\+?{AsWritten}$")]
    public static partial Regex OneNumber();

    private static bool HasSeparator(string cell) => cell.AsSpan().ContainsAny(Separators.InNumbers);
}
