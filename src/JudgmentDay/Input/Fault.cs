using JudgmentDay.Core;

namespace JudgmentDay.Input;

internal enum Trouble
{
    ZeroCharacter, TooLong, OpenQuote, EmptyCell, NotANumber, SplitNumber, UndecodableName, WrongHeading,

    /// <summary>A number lies outside its range, or follows the last case.</summary>
    RefusedNumber,

    /// <summary>The counts fit, but the lines say otherwise.</summary>
    OutOfOrder,
    EarlyEnd,

    /// <summary>The input ends early, and inside the last line of a case.</summary>
    CutShort,
}

/// <summary>What stopped the reading, and all that is known about it. It holds no message.</summary>
internal sealed class Fault : Exception
{
    public required Trouble Trouble { get; init; }
    public required Line Line { get; init; }

    /// <summary>How far the input had been read.</summary>
    public required Place Place { get; init; }

    public required Landmarks Above { get; init; }

    /// <summary>How many of the line's numbers had been taken.</summary>
    public required int Taken { get; init; }

    /// <summary>The number that was refused, if that is the trouble.</summary>
    public required int Refused { get; init; }

    /// <summary>The cell that is no number, if that is the trouble.</summary>
    public BadCell? BadCell => Trouble == Trouble.NotANumber ? Line.BadCell : null;

    /// <summary>Whether a number was due, and lay outside its range.</summary>
    public bool IsOutOfRange => Trouble == Trouble.RefusedNumber && Place.Expected != Field.Nothing;

    /// <summary>Whether more strays came before the fault than one slip could make.</summary>
    public required bool ShowsLayout { get; init; }

    /// <summary>
    /// The first untidy line since cases were last answered, on which a fault in the counts is blamed. If the file
    /// shows a layout, no earlier line is a suspect.
    /// </summary>
    public required Line? Suspect { get; init; }

    /// <summary>The first three lines of numbers.</summary>
    public required IReadOnlyList<Line> Opening { get; init; }

    /// <summary>The first titles, headings and comment lines since cases were last answered.</summary>
    public required IReadOnlyList<Line> Skipped { get; init; }

    /// <summary>The first three titles that have a digit.</summary>
    public required IReadOnlyList<Line> TitlesWithDigits { get; init; }
}

/// <summary>The latest lines that declared each of the three counts, and the latest line that had any number.</summary>
internal record struct Landmarks(long Cases, long Judges, long Participants, long Last);

/// <summary>A line's text before the first word that is no number, and from that word on.</summary>
internal sealed record BadCell(string Before, string Onward);

/// <summary>A row that is kept for a message. Start and Above say how far the input had been read before it.</summary>
internal sealed record Line(long Number, string Text, Place Start = default, Landmarks Above = default)
{
    public const int LongestText = 1 << 12;

    public int Count { get; init; }
    public int[] FirstNumbers { get; init; } = [];
    public Trouble? Flaw { get; init; }
    public bool HasSheetCells { get; init; }
    public string? SplitNumber { get; init; }
    public BadCell? BadCell { get; init; }
    public WrongHeading? WrongHeading { get; init; }

    public static Line Of(Row row, Place start, Landmarks above) => new(row.Number, StartOf(row.Text), start, above)
    {
        Count = row.Count,
        FirstNumbers = [.. row.Numbers[..Math.Min(row.Count, 3)]],
        Flaw = row.Flaw?.Trouble,
        HasSheetCells = row.HasSheetCells,
        SplitNumber = row.SplitNumber?.Text,
    };

    public static string StartOf(ReadOnlySpan<char> text) => Symbols.Plain(text[..Math.Min(text.Length, LongestText)]);
}
