using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace JudgmentDay.Input;

/// <summary>What may be one number or two, such as "2,5", and its place in its row's text.</summary>
internal sealed record Split(string Text, int Start);

/// <summary>The ways in which a number is written.</summary>
internal static partial class Numeral
{
    /// <summary>A pattern for a number as people write it, with any groups of digits and any fraction.</summary>
    public const string AsWritten = $"(?<whole>{Grouped}|[0-9]+)([.,](?<fraction>[0-9]+))?";

    /// <summary>A pattern for 1,500 or 12 000 000, or for 1,50,000 as it is written in India.</summary>
    public const string Grouped =
        "[1-9][0-9]{0,2}((?<mark>[.', \u00A0])[0-9]{3}(\\k<mark>[0-9]{3}){0,2}|(,[0-9]{2}){1,3},[0-9]{3})";

    /// <summary>Nine digits always fit an int.</summary>
    public const int MostQuickDigits = 9;

    private const string MarksInNumbers = ", \u00A0";

    // Semicolons and tabs never stand inside a number. A line may be cut at those alone, or at one more separator.
    private static readonly string[] Cuts = [";\t", ";\t,", ";\t ", ";\t\u00A0"];

    /// <summary>Reads a run of digits, and returns its end. The value is right for up to MostQuickDigits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ReadDigits(ReadOnlySpan<char> text, int at, out int value)
    {
        int sum = 0;
        for (; (uint)at < (uint)text.Length && char.IsAsciiDigit(text[at]); at++)
        {
            sum = unchecked(sum * 10 + (text[at] - '0'));
        }
        value = sum;
        return at;
    }

    /// <summary>Reads +04, 4.00 and 4e+00 exactly. It refuses 4.5, -4, and 2.000, which may be 2 or 2000.</summary>
    public static bool TryRead(ReadOnlySpan<char> word, out int value)
    {
        if (word.ContainsAnyExceptInRange('+', 'e')) word = Symbols.Plain(word);
        return int.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out value)
            && value >= 0
            && !(word.EndsWith(".000") && WithThousandsPoint().IsMatch(word));
    }

    /// <summary>Whether every word is a number, up to that character, a comment or the line's end.</summary>
    public static bool AreAllNumbers(ReadOnlySpan<char> text, char until)
    {
        for (int start = 0, at = 0; ; at++)
        {
            bool isEnd = text[at] == until || text[at] is '\n' or '\r' || Symbols.Plain(text[at]) == '#';
            if (!isEnd && Symbols.SeparatorOf(text[at]) == Separator.None) continue;
            if (at > start && (char.IsLetter(text[start]) || !TryRead(text[start..at], out _))) return false;
            if (isEnd) return true;
            start = at + 1;
        }
    }

    /// <summary>
    /// Finds what may be one number or two, on a line that mixes separators. The line is cut at its quotes, or at some
    /// of its separators. If every cell that still holds a separator could be one number, this returns the first. So
    /// "4;2,5;6" gives "2,5", but "4;2,5;6,7,8" gives null, since commas clearly separate there.
    /// </summary>
    public static Split? FindSplit(ReadOnlySpan<char> numbers)
    {
        string line = Symbols.Plain(numbers);
        Split? split = FindSplit(line, "\"", onlyQuotedCells: true);
        foreach (string cuts in Cuts) split ??= FindSplit(line, cuts, onlyQuotedCells: false);
        return split;
    }

    /// <summary>Whether one of the first two words before any comment is no number, as in "2026 rota".</summary>
    public static bool IsTitle(string[] words)
    {
        bool isSecondAComment = words.Length > 1 && words[1].StartsWith('#');
        return words.Take(isSecondAComment ? 1 : 2).Any(word => !OfAnyKind().IsMatch(word));
    }

    /// <summary>Matches a number of any kind, such as 2, -2 or 2.5e3.</summary>
    [GeneratedRegex(@"^[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?$")]
    public static partial Regex OfAnyKind();

    [GeneratedRegex($@"^\+?{AsWritten}$")]
    public static partial Regex OneAsWritten();

    [GeneratedRegex(@"^\+?[1-9][0-9]{0,2}\.[0-9]{3}$")]
    public static partial Regex WithThousandsPoint();

    private static Split? FindSplit(ReadOnlySpan<char> line, string cuts, bool onlyQuotedCells)
    {
        Split? first = null;
        int index = 0;
        foreach (Range piece in line.SplitAny(cuts))
        {
            ReadOnlySpan<char> cell = line[piece].Trim($"{MarksInNumbers}\"");
            bool isSkipped = onlyQuotedCells && index % 2 == 0;
            index++;
            if (isSkipped || !cell.ContainsAny(MarksInNumbers)) continue;
            if (!OneAsWritten().IsMatch(cell)) return null;
            first ??= new(cell.ToString(), piece.Start.Value + line[piece].IndexOf(cell));
        }
        return first;
    }
}
