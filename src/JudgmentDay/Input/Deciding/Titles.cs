using System.Text;

namespace JudgmentDay.Input.Deciding;

/// <summary>What stood above the first number.</summary>
internal enum Heading
{
    None,
    Titles,

    /// <summary>
    /// Titles whose first cell is empty, as in ",a,b": a data frame's header row above an index column.
    /// </summary>
    EmptyCorner,
}

/// <summary>
/// The second stage: drops the titles above the first number. A title is a line whose first cell starts with a letter,
/// a # or a date, and its cells may be quoted as in RFC 4180. Cells gets an empty comment in its place, and all other
/// text.
/// </summary>
internal sealed class Titles(Text text, Cells cells)
{
    private const int LongestKept = 80;

    // The title's latest line, as far as a message may need it.
    private readonly StringBuilder kept = new();

    private bool IsAtLineEnd => text.Peek() is Text.End or '\r' or '\n';

    /// <summary>Reads up to the first cell that is no title.</summary>
    public Heading Drop()
    {
        Heading heading = Heading.None;
        while (true)
        {
            Margin margin = PassMargin();
            int first = text.Peek();
            if (StartsTitle(first))
            {
                if (heading == Heading.None) heading = margin.HasEmptyCell ? Heading.EmptyCorner : Heading.Titles;
                DropTitle(margin.IsInQuotes);
            }
            else if (first is '`' or '~' or '\r' or '\n') PassLine(); // Titles may follow a Markdown fence.
            else return heading;
        }
    }

    private bool StartsTitle(int first) => first switch
    {
        '#' or '"' => true,
        >= '0' and <= '9' => Dates.Start(text.Ahead()),
        _ => first != Text.End && Rune.IsLetter(new Rune(first)),
    };

    /// <summary>
    /// Passes on the separators that start a line. It stops at a quote that directly follows a closing one: inside
    /// quotes the pair stands for a quote, and no number starts with that.
    /// </summary>
    private Margin PassMargin()
    {
        int previous = 0, firstBesidesQuotes = 0;
        bool isInQuotes = false;
        while (Characters.IsSeparator(text.Peek()) && !(text.Peek() == '"' && previous == '"' && !isInQuotes))
        {
            previous = Pass();
            if (previous == '"') isInQuotes = !isInQuotes;
            else if (firstBesidesQuotes == 0) firstBesidesQuotes = previous;
        }
        return new Margin(isInQuotes, HasEmptyCell: EndsCell(firstBesidesQuotes));
    }

    private void DropTitle(bool isInQuotes)
    {
        BeginLine();
        if (isInQuotes) DropQuotedText();
        bool isComment = !isInQuotes && text.Peek() == '#';

        // A quote opens a cell only at its start, so 12" is text. After a closing quote, it goes on with that cell.
        for (bool quoteOpens = true; !IsAtLineEnd;)
        {
            int symbol = Keep();
            if (symbol == '"' && quoteOpens && !isComment) DropQuotedText();
            else quoteOpens = EndsCell(symbol);
        }
        cells.NoteTitle(kept.Length < LongestKept ? $"{kept}" : $"{kept}...");
    }

    /// <summary>Drops text up to its closing quote. If no quote follows, the title ends with its line.</summary>
    private void DropQuotedText()
    {
        while (text.Peek() != Text.End && (!text.IsAtCrOrLf || text.HasQuoteAhead()))
        {
            if (IsAtLineEnd)
            {
                Pass();
                if (!IsAtLineEnd) BeginLine();
            }
            else if (Keep() == '"') return;
        }
    }

    private void BeginLine()
    {
        cells.Take("#");
        kept.Clear();
    }

    private int Keep()
    {
        int symbol = text.Take();
        if (kept.Length < LongestKept) kept.Append(char.ConvertFromUtf32(symbol));
        return symbol;
    }

    private void PassLine()
    {
        while (!IsAtLineEnd) Pass();
        if (text.Peek() != Text.End) Pass();
    }

    private int Pass()
    {
        int symbol = text.Take();
        cells.Take(char.ConvertFromUtf32(symbol));
        return symbol;
    }

    private static bool EndsCell(int symbol) => symbol is ',' or ';' or '\t';

    /// <summary>What the separators before a line's first cell show.</summary>
    private readonly record struct Margin(bool IsInQuotes, bool HasEmptyCell);
}
