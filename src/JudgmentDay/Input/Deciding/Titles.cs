using System.Text;
using JudgmentDay.Core;

namespace JudgmentDay.Input.Deciding;

/// <summary>
/// The second stage: drops the titles above the first number. A line is a title if either of its first two cells is no
/// number of any kind, and its cells may be quoted as in RFC 4180. Cells gets each line's start, which may be endless,
/// and is told to forget it once the line turns out to be a title.
/// </summary>
internal sealed class Titles(Text text, Cells cells)
{
    private const int LongestKept = 80;

    private readonly Numeral numeral = new();

    // The line's text from its first cell on, as far as a message may need it.
    private readonly StringBuilder kept = new();

    private Quoting quoting;

    /// <summary>A quote opens a cell only at its start, so 12" is text. In a comment or a fence, none does.</summary>
    private enum Quoting { AtCellStart, InPlainText, InQuotes, Never }

    /// <summary>A control character makes no title, so that a stream of zero bytes is refused at once.</summary>
    private enum Content { Number, Text, Control }

    private bool IsAtLineEnd => text.Peek() is Text.End or '\r' or '\n';

    private bool IsAtCellEnd => text.Peek() == Text.End || numeral.EndsAt(text.Peek());

    /// <summary>Reads into the first line of numbers.</summary>
    public void Drop()
    {
        while (true)
        {
            bool hasEmptyCell = PassMargin();
            if (text.Peek() == Text.End) return;
            if (IsAtLineEnd) Pass();
            else if (StartsTitle()) DropTitle(hasEmptyCell);
            else return;
        }
    }

    /// <summary>
    /// Passes on the separators that start a line, and returns whether they end an empty cell. It stops at a quote that
    /// directly follows a closing one: inside quotes the pair stands for a quote, and no number starts with that.
    /// </summary>
    private bool PassMargin()
    {
        int previous = 0, firstBesidesQuotes = 0;
        bool isInQuotes = false;
        while (Separators.Include(text.Peek()) && !(text.Peek() == '"' && previous == '"' && !isInQuotes))
        {
            previous = Pass();
            if (previous == '"') isInQuotes = !isInQuotes;
            else if (firstBesidesQuotes == 0) firstBesidesQuotes = previous;
        }
        bool isComment = text.Peek() is '`' or '~' || (text.Peek() == '#' && !isInQuotes);
        quoting = isComment ? Quoting.Never : isInQuotes ? Quoting.InQuotes : Quoting.AtCellStart;
        return Separators.IsBetweenCells(firstBesidesQuotes);
    }

    /// <summary>Reads no further than it must, so that no answer waits for it.</summary>
    private bool StartsTitle()
    {
        kept.Clear();
        if (text.Peek() == '"') return true;
        Content first = PassCell();
        if (first != Content.Number) return first == Content.Text;

        // Cells would refuse a number such as 2.5 before the end of a long gap, so it then gets just one separator.
        bool isRefused = numeral.Value is Tokenizer.Malformed or Tokenizer.TooLarge;
        for (bool passes = true; Separators.Include(text.Peek()); passes = !isRefused)
        {
            int separator = Keep();
            if (passes) Pass(separator);
        }
        return !IsAtLineEnd && text.Peek() != '#' && PassCell() == Content.Text;
    }

    /// <summary>Passes on a cell for as long as it may be a number.</summary>
    private Content PassCell()
    {
        for (numeral.Clear(); !IsAtCellEnd; Pass(Keep()))
        {
            numeral.Add((char)int.Min(text.Peek(), char.MaxValue));
            if (numeral.IsJunk) return Rune.IsControl(new Rune(text.Peek())) ? Content.Control : Content.Text;
        }
        return numeral.IsComplete ? Content.Number : Content.Text;
    }

    /// <summary>A quoted cell may span several lines. If no quote follows, the title ends with its line.</summary>
    private void DropTitle(bool hasEmptyCell)
    {
        while (true)
        {
            while (!IsAtLineEnd) Keep();
            if (kept.Length > 0) cells.ForgetTitle(kept.Length < LongestKept ? $"{kept}" : $"{kept}...", hasEmptyCell);
            kept.Clear();
            if (quoting != Quoting.InQuotes || text.Peek() == Text.End) return;
            if (text.IsAtCrOrLf && !text.HasQuoteAhead()) return;
            Pass();
        }
    }

    /// <summary>Takes a character, and follows the quoting.</summary>
    private int Keep()
    {
        int symbol = text.Take();
        if (kept.Length < LongestKept) kept.Append(char.ConvertFromUtf32(symbol));
        quoting = (quoting, symbol) switch
        {
            (Quoting.AtCellStart, '"') => Quoting.InQuotes,
            (Quoting.InQuotes, '"') => Quoting.AtCellStart, // A second quote goes on with the same cell.
            (Quoting.InQuotes or Quoting.Never, _) => quoting,
            _ => Separators.IsBetweenCells(symbol) ? Quoting.AtCellStart : Quoting.InPlainText,
        };
        return symbol;
    }

    private int Pass() => Pass(text.Take());

    private int Pass(int symbol)
    {
        cells.Take(char.ConvertFromUtf32(symbol));
        return symbol;
    }
}
