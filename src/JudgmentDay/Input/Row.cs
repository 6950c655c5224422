using System.Collections.Generic;
using System.Linq;
using JudgmentDay.Core;
using static JudgmentDay.Input.Separators;

namespace JudgmentDay.Input;

/// <summary>
/// Holds a line's numbers until it is plain that no two of them could be one, as in 1,500 or 2,5 or 12 000.
/// Such a gap is trusted only where nothing else separates, or where its kind also parts numbers that cannot be one.
/// </summary>
internal sealed class Row(Records records)
{
    private const int MostHeld = 4096;

    private readonly List<(Number Number, Gap Before)> held = [];

    // The separators that were seen where they cannot be part of a number.
    private Separators onLine, inFile;

    // The first 1,500 of a file that has had no other separator yet.
    private (long Line, Separators Kind, string Cause)? doubt;

    public bool HasNumbers { get; private set; }

    /// <summary>The blank that is sure to separate on any line that has no other separator; or 0.</summary>
    public byte PlainSeparator => (byte)((inFile & Space) != 0 ? ' ' : (inFile & Tab) != 0 ? '\t' : 0);

    /// <summary>Whether nothing is held, and the line so far has only the plain separator.</summary>
    public bool IsSettled(Gap gap) =>
        held.Count == 0 && gap.Kind == onLine && onLine == (PlainSeparator == ' ' ? Space : Tab);

    public void StartLine() => (onLine, HasNumbers) = (None, false);

    public void Add(Number number, Gap before)
    {
        held.Add((number, HasNumbers ? before : default));
        HasNumbers = true;
        int last = held.Count - 1;
        if (!IsGroup(last)) onLine |= held[last].Before.Kind;
        if (held[last].Before.Kind == Comma && !IsDecimal(last)) onLine |= ListComma;
        if (last > 0 && held[last - 1].Before.Kind == Comma && !EndsCell(last)) onLine |= ListComma;
        inFile |= onLine;

        // Two stay, since the next gap bears on them.
        if (number.Value is Tokenizer.Malformed or Tokenizer.TooLarge) Flush();
        else if (held.Count == MostHeld) Pass(MostHeld - 2);
    }

    /// <summary>A line that has only spaces, or only tabs, is not held up by another of the same.</summary>
    public void Settle(Separators next)
    {
        if (next is Space or Tab && onLine == next) Flush();
    }

    public void Flush() => Pass(held.Count);

    /// <summary>A point or a comma inside one cell, as in 2.000 or a quoted 30,000.</summary>
    private static string? DoubtInside(Number number)
    {
        if (number.Digits is 0 or > 3) return null;
        if (number.Spelling?.TrimStart('+') is not [>= '1' and <= '9', _, _, _, _, ..] text) return null;
        string high = text[..number.Digits], rest = text[number.Digits..];
        if (rest == ".000") return $"{text} may be {high} or {high}000: write the one that is meant";
        bool grouped = number.Value < 0 && rest.Chunk(4).All(
            group => group is [',' or ' ' or '\'', _, _, _] && group.Skip(1).All(char.IsAsciiDigit));
        if (!grouped) return null;
        return $"{text} looks like a thousands separator: write {string.Concat(text.Where(char.IsAsciiDigit))}";
    }

    private void Pass(int count)
    {
        if (doubt?.Line <= records.LastReadyLine) doubt = null;
        if (doubt is var (line, kind, cause) && HasRival(kind)) throw records.Fault(line, cause);
        for (int i = 0; i < count; i++)
        {
            if (held[i].Before.CellEnds > 1) throw records.Fault("expected a number, found an empty cell");
            if ((DoubtInside(held[i].Number) ?? DoubtAfter(i)) is { } fault) throw records.Fault(fault);
            records.Add(held[i].Number);
        }
        held.RemoveRange(0, count);
    }

    /// <summary>Why the number and the next may be one; or null.</summary>
    private string? DoubtAfter(int i)
    {
        if (i + 1 == held.Count) return null;
        (Number left, (Number right, Gap gap)) = (held[i].Number, held[i + 1]);
        if (IsGroup(i + 1))
        {
            bool refused = gap.Kind == Space ? Splits(Comma | Semicolon, Space) : HasRival(gap.Kind);
            if (refused || (gap.Kind != Space && doubt is null))
            {
                string cause = Thousands(left.Text, gap.Kind, right.Text);
                if (refused) return cause;
                doubt = (records.Line, gap.Kind, cause);
            }
        }
        if (gap.Kind != Comma || !IsDecimal(i + 1) || !Splits(Semicolon, ListComma)) return null;
        string cell = $"{left.Text},{right.Text}", two = $"{left.Text};{right.Text} for two numbers";
        return right.Value == 0 ? $"{cell} has a decimal comma: write {left.Text}, or {two}"
            : $"{cell} is not a whole number: write {two}";
    }

    private string Thousands(string high, Separators kind, string low)
    {
        (char mark, char apart) = kind == Comma
            ? (',', (inFile & (Semicolon | Tab)) == 0 ? ' ' : ';')
            : (' ', (inFile & (Semicolon | Comma)) == Comma ? ',' : ';');
        return $"{high}{mark}{low} looks like a thousands separator: "
            + $"write {high}{low}, or {high}{apart}{low} for two numbers";
    }

    private bool HasRival(Separators kind) => (inFile & ~(kind | ListComma)) != 0;

    /// <summary>Whether a gap lies inside a cell that rivals or tabs mark out, with nothing to vouch for it.</summary>
    private bool Splits(Separators rivals, Separators proof) => (onLine & rivals) != 0
        ? (onLine & proof) == 0
        : ((inFile & rivals) | (onLine & Tab)) != 0 && (inFile & proof) == 0;

    /// <summary>Whether the gap before this number could be a thousands separator.</summary>
    private bool IsGroup(int i) => i > 0 && held[i].Number.Digits == 3 && IsJoined(i) && held[i - 1].Number.IsShort
        && held[i].Before.Kind is not (Tab or Semicolon);

    /// <summary>Whether the gap before this number could be the decimal comma of a cell.</summary>
    private bool IsDecimal(int i) => i > 0 && IsJoined(i) && held[i - 1].Number.IsInteger && EndsCell(i - 1);

    private bool IsJoined(int i) =>
        held[i].Before.Length == 1 && held[i].Number.Spelling is null or [>= '0' and <= '9', ..];

    private bool EndsCell(int i) => held[i].Before.Kind is None or Tab or Semicolon;
}
