using System.Runtime.CompilerServices;

namespace JudgmentDay.Input.Deciding;

/// <summary>What a file's lines so far show of the way in which it lays its numbers out.</summary>
internal enum Layout
{
    NoNumbers,
    OneLoneNumber,
    TwoLoneNumbers,

    /// <summary>Three or more lines, each with one number.</summary>
    NumberALine,

    /// <summary>The usual layout, in which each line should hold one record.</summary>
    RecordALine,

    /// <summary>One line of three numbers. A lone number below it shows that it was miscounted, as a date is.</summary>
    ThreeNumbers,

    /// <summary>The first line has more than two numbers, or the first header's line has more than three.</summary>
    LongLines,
}

internal static class Layouts
{
    /// <summary>In a free-form file, a line's count of numbers says nothing about where a fault lies.</summary>
    public static bool IsFreeForm(this Layout layout) =>
        layout is Layout.NumberALine or Layout.ThreeNumbers or Layout.LongLines;

    /// <summary>The layout once that line is counted too.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Layout With(this Layout layout, in Line line, bool hasEmptyCorner) => (layout, line.Count) switch
    {
        (Layout.RecordALine or Layout.LongLines, _) or (_, 0) => layout,
        (Layout.NoNumbers, 1) => Layout.OneLoneNumber,
        (Layout.OneLoneNumber, 1) => Layout.TwoLoneNumbers,
        (Layout.TwoLoneNumbers or Layout.NumberALine, 1) => Layout.NumberALine,
        (Layout.NoNumbers, _) when StartsDataFrame(line, hasEmptyCorner) => Layout.RecordALine,
        (Layout.NoNumbers, 3) => Layout.ThreeNumbers,
        (Layout.NoNumbers or Layout.OneLoneNumber, > 3) or (Layout.ThreeNumbers, > 1) => Layout.LongLines,
        _ => Layout.RecordALine,
    };

    /// <summary>
    /// Whether a file's first line of numbers begins a data frame. Its header row or its index starts at 0, or the
    /// index starts at 1 below a row of names whose first cell is empty.
    /// </summary>
    public static bool StartsDataFrame(in Line first, bool hasEmptyCorner) =>
        first.Count > 1 && (first.Numbers[0] == 0 || (first.Numbers[0] == 1 && hasEmptyCorner));
}
