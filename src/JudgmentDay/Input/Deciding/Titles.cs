using System.Text;
using JudgmentDay.Core;

namespace JudgmentDay.Input.Deciding;

/// <summary>
/// The second stage: drops the titles above the first number. A line is a title if either of its first two cells is no
/// number of any kind.
/// <para>
/// Two cells may be endless, so they cannot be stored until that is known. They go to Cells as they are read, and a
/// line that proves to be a title is withdrawn. In "2026 rota", Cells gets "2026 " and takes it for the number of
/// cases. The "r" then shows a title: it is never sent, Cells starts afresh, and gets only the line's end.
/// </para>
/// </summary>
internal sealed class Titles(Text text, Cells cells)
{
    private readonly Numeral numeral = new();

    /// <summary>A control character makes no title, so that a stream of zero bytes is refused at once.</summary>
    private enum Content { Number, Text, Control }

    private bool IsAtLineEnd => text.Peek() is Text.End or '\r' or '\n';

    private bool IsAtCellEnd => text.Peek() == Text.End || numeral.EndsAt(text.Peek());

    /// <summary>Reads into the first line of numbers.</summary>
    public void Drop()
    {
        while (true)
        {
            (Quoting quoting, bool hasEmptyFirstCell) = ReadLeadingSeparators();
            var line = new TitleText(quoting);
            if (text.Peek() == Text.End) return;
            if (IsAtLineEnd) SendToCells(text.Take());
            else if (StartsTitle(line)) DropTitle(line, hasEmptyFirstCell);
            else return;
        }
    }

    /// <summary>
    /// This stops at a quote that directly follows a closing one. Inside quotes the pair stands for a quote, and no
    /// number starts with that.
    /// </summary>
    private (Quoting Quoting, bool HasEmptyFirstCell) ReadLeadingSeparators()
    {
        int previous = 0, firstBesidesQuotes = 0;
        bool isInQuotes = false;
        while (Separators.Include(text.Peek()) && !(text.Peek() == '"' && previous == '"' && !isInQuotes))
        {
            previous = text.Take();
            SendToCells(previous);
            if (previous == '"') isInQuotes = !isInQuotes;
            else if (firstBesidesQuotes == 0) firstBesidesQuotes = previous;
        }
        bool isComment = text.Peek() is '`' or '~' || (text.Peek() == '#' && !isInQuotes);
        Quoting quoting = isComment ? Quoting.Never : isInQuotes ? Quoting.InQuotes : Quoting.AtCellStart;
        return (quoting, Separators.IsBetweenCells(firstBesidesQuotes));
    }

    /// <summary>Reads no further than it must, so that no answer waits for it.</summary>
    private bool StartsTitle(TitleText line)
    {
        Content first = ReadCell(line);
        if (first != Content.Number) return first == Content.Text;

        // Cells would refuse a number such as 2.5 before the end of a long gap, so it then gets just one separator.
        bool isRefused = numeral.Value is Tokenizer.Malformed or Tokenizer.TooLarge;
        for (bool isFirst = true; Separators.Include(text.Peek()); isFirst = false)
        {
            int separator = text.Take();
            line.Add(separator);
            if (isFirst || !isRefused) SendToCells(separator);
        }
        return !IsAtLineEnd && text.Peek() != '#' && ReadCell(line) == Content.Text;
    }

    /// <summary>Reads a cell for as long as it may be a number.</summary>
    private Content ReadCell(TitleText line)
    {
        numeral.Clear();
        while (!IsAtCellEnd)
        {
            int symbol = text.Peek();
            numeral.Add((char)int.Min(symbol, char.MaxValue));
            if (numeral.IsJunk) return Rune.IsControl(new Rune(symbol)) ? Content.Control : Content.Text;
            line.Add(text.Take());
            SendToCells(symbol);
        }
        return numeral.IsComplete ? Content.Number : Content.Text;
    }

    /// <summary>A quoted cell may span several lines. If no quote follows, the title ends with its line.</summary>
    private void DropTitle(TitleText line, bool hasEmptyFirstCell)
    {
        while (true)
        {
            while (!IsAtLineEnd) line.Add(text.Take());
            if (!line.IsEmpty) cells.WithdrawTitle($"{line}", hasEmptyFirstCell);
            if (!line.IsInQuotes || text.Peek() == Text.End) return;
            if (text.IsAtCrOrLf && !text.HasQuoteAhead()) return;
            SendToCells(text.Take());
            line = new TitleText(Quoting.InQuotes);
        }
    }

    private void SendToCells(int symbol) => cells.Take(char.ConvertFromUtf32(symbol));
}
