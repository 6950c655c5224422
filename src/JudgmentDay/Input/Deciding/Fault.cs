using System;
using JudgmentDay.Core;

namespace JudgmentDay.Input.Deciding;

internal enum Trouble
{
    NotText,
    NotANumber,
    EmptyCell,
    OpenQuote,

    /// <summary>A number lies outside its range, or follows the last case.</summary>
    RefusedNumber,

    /// <summary>A name without a # follows numbers that were not read as one judge.</summary>
    MisplacedName,
    EarlyEnd,
}

/// <summary>The cell at which reading stopped.</summary>
/// <param name="Value">Its number, or one of the Tokenizer's marks.</param>
/// <param name="Before">The line's text before that point. Empty for a number.</param>
/// <param name="Onward">The line's text from that point on, cut short. For a number, only its spelling.</param>
internal sealed record Cell(long Value, string Before, string Onward);

/// <summary>A line that was skipped as a title. A long one is cut short, and ends in three dots.</summary>
internal sealed record Title(long Line, string Text);

/// <summary>A line that is kept for a message, with its text and any cell in it that may have been split.</summary>
internal sealed record KeptLine(Line Line, string Text, string? SplitCell);

/// <summary>
/// What stopped the reading, and all that is known of the file. It is a plain value, and holds no message.
/// </summary>
/// <param name="Trouble">What happened.</param>
/// <param name="Line">The line on which it happened, as far as that was read.</param>
internal sealed record Fault(Trouble Trouble, Line Line)
{
    /// <summary>How far the numbers had been accepted.</summary>
    public Place Place { get; init; }

    /// <summary>The first number that was refused. Reading goes on to the end of its line.</summary>
    public Cell? Refused { get; init; }

    public Cell? NonNumber { get; init; }

    /// <summary>
    /// The first miscounted line that is still held, after a refused number, a misplaced name or an early end.
    /// </summary>
    public KeptLine? Miscount { get; init; }

    /// <summary>For the same faults, the first comment of hashes that may have hidden a number.</summary>
    public KeptLine? Hashes { get; init; }

    public Doubt.SplitCell? Split { get; init; }

    /// <summary>Whether the last line of numbers finished a case that gets its answer.</summary>
    public bool EndsAfterAnswer { get; init; }

    /// <summary>The first three lines of numbers, or those that were read. The first declares the cases.</summary>
    public Line[] Opening { get; init; } = [];

    /// <summary>The last few titles.</summary>
    public Title[] TitleLines { get; init; } = [];

    /// <summary>Whether the first title's first cell is empty, as in ",a,b" above a data frame's index.</summary>
    public bool HasEmptyCorner { get; init; }

    public FileFormat Format { get; init; }
    public Layout Layout { get; init; }
}

/// <summary>Carries a fault out of the stages.</summary>
internal sealed class FaultException(Fault fault) : Exception
{
    public Fault Fault => fault;
}
