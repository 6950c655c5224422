using System;
using System.Text;
using JudgmentDay.Core;

namespace JudgmentDay.Input;

/// <summary>
/// Cuts text into lines and numbers, and drops titles, comments and Markdown fences. A title may be quoted as in
/// RFC 4180. Rule 1: every separator separates, on every line, whatever the other lines use, and inside quotes too.
/// </summary>
internal sealed class Cells(CaseReader reader, Line line, Counts counts, Records records)
{
    private const ulong Separators = 1UL << ' ' | 1UL << '\t' | 1UL << ',' | 1UL << ';';
    private const ulong LineEnds = 1UL << '\r' | 1UL << '\n';

    private readonly Numeral numeral = new();
    private State state;
    private bool afterCr, sawTitle, inQuotes;
    private long cellLength;

    private enum State
    {
        Between,
        Cell,

        /// <summary>In text that is no number, reading enough of it to tell what it is.</summary>
        NonNumber,
        Comment,
        Title,

        /// <summary>In a title, where a quote would open a cell or, after a closing one, go on with it.</summary>
        TitleCellStart,
        QuotedTitle,
    }

    public bool IsInQuotedTitle => state == State.QuotedTitle;

    private bool IsAboveNumbers => reader.Expected == Field.Cases && line.Count == 0;

    /// <summary>The fast path takes plain digits, ASCII separators and line ends, and returns their length.</summary>
    public int TakePlainText(ReadOnlySpan<byte> text)
    {
        if (state != State.Between || inQuotes || IsAboveNumbers) return 0;
        int at = 0, lineStart = 0;
        while (true)
        {
            int end = at, symbol = 0;
            long value = 0;
            for (; end < text.Length && (uint)((symbol = text[end]) - '0') <= 9; end++)
            {
                value = unchecked(value * 10 + (symbol - '0'));
            }
            // Twelve digits stay under TooLarge. A longer cell is left for Take, as is one that the text cuts short.
            if (end - at > 12 || !IsIn(Separators | LineEnds, symbol)) break;
            if (end > at) records.Add(value);
            at = end + 1;
            if (symbol is not ('\n' or '\r')) line.AddSeparator(symbol);
            else
            {
                bool endsCrLf = symbol == '\n' && (end > 0 ? text[end - 1] == '\r' : afterCr);
                if (!endsCrLf) records.EndLine(text[lineStart..end]);
                lineStart = at;
            }
        }
        line.Append(text[lineStart..at]);
        if (at > 0) afterCr = text[at - 1] == '\r';
        return at;
    }

    public void Take(int symbol)
    {
        if (!IsIn(LineEnds, symbol))
        {
            if (state != State.Comment) line.Append(symbol);
            cellLength++;
            state = Next(symbol);
        }
        else if (symbol == '\r' || !afterCr) EndLine();
        afterCr = symbol == '\r';
    }

    /// <summary>A quote that nothing closes is part of the title's text.</summary>
    public void GiveUpQuote() => state = State.Title;

    public void End()
    {
        if (sawTitle && IsAboveNumbers && numeral.IsEmpty && state != State.NonNumber)
        {
            throw records.Fault("the input ends after its title lines: expected a number of cases");
        }
        EndLine();
        records.End();
    }

    private static bool IsIn(ulong set, int symbol) => symbol < 64 && (set >> symbol & 1) != 0;

    private static bool IsSeparator(int symbol) => IsIn(Separators, symbol) || symbol is '"' or Characters.NoBreakSpace;

    private State Next(int symbol) => state switch
    {
        State.Between => Between(symbol),
        State.Cell when IsSeparator(symbol) || (symbol == '#' && numeral.MayPrecedeComment) =>
            TryEndNumber() ? Between(symbol) : State.NonNumber,
        State.Cell => Extend(symbol),
        State.NonNumber when cellLength >= NonNumber.Lookahead => EndNonNumber(),
        State.TitleCellStart when symbol == '"' => State.QuotedTitle,
        State.Title or State.TitleCellStart => symbol is ',' or ';' or '\t' ? State.TitleCellStart : State.Title,
        State.QuotedTitle when symbol == '"' => State.TitleCellStart,
        _ => state,
    };

    private State Between(int symbol)
    {
        // A doubled quote inside quotes stands for a quote, and no number starts with one.
        if (IsAboveNumbers && !inQuotes && line.Tail(2) == "\"\"") return BeginTitle(State.QuotedTitle);
        inQuotes ^= symbol == '"';
        if (IsSeparator(symbol))
        {
            line.AddSeparator(symbol);
            return State.Between;
        }
        if (IsAboveNumbers && (symbol == '#' || Rune.IsLetter(new Rune(symbol))))
        {
            return BeginTitle(inQuotes ? State.QuotedTitle : symbol == '#' ? State.Comment : State.Title);
        }
        cellLength = 1;
        return symbol == '#' || (line.Count == 0 && symbol is '`' or '~') ? State.NonNumber : Extend(symbol);
    }

    private State BeginTitle(State title)
    {
        counts.HasEmptyCorner |= !sawTitle && line.Tail().TrimStart('"') is [',' or ';' or '\t', ..];
        sawTitle = true;
        return title;
    }

    private State Extend(int symbol)
    {
        numeral.Add(symbol);
        return numeral.IsBeyondUse ? State.NonNumber : State.Cell;
    }

    private bool TryEndNumber()
    {
        if (numeral.IsEmpty) return true;
        long value = numeral.Value;
        if (value is Tokenizer.Malformed or Tokenizer.TooLarge) return false;
        records.Add(value, numeral.IsJustDigits ? null : numeral);
        numeral.Clear();
        return true;
    }

    /// <summary>Returns only if the text is a comment.</summary>
    private State EndNonNumber()
    {
        string text = line.Tail(cellLength);
        bool nearNumbers = line.Count > 0 || reader is { Expected: Field.Score, Participants: 1 };
        if (numeral.IsEmpty && NonNumber.IsComment(text, nearNumbers)) return State.Comment;

        string token = numeral.IsEmpty ? NonNumber.Quote(NonNumber.Words(text)[0]) : numeral.Text;
        string cell = NonNumber.CellAround(line.Tail()[..^text.Length], text);
        bool isWider = cell.Length > token.Length && cell.Contains(token, StringComparison.Ordinal);
        string? aboutWords = line.Count == 0 || line.Count == counts.RecordSize
            ? NonNumber.AboutWords(text, line.Count > 0, reader.Expected) : null;
        throw records.Fault(aboutWords ?? (isWider ? SplitNumber.Complaint(cell) : null) ?? numeral.Ambiguity
            ?? SplitNumber.Advice(token) ?? records.Objection(numeral.Value, token));
    }

    private void EndLine()
    {
        if (state == State.NonNumber || !TryEndNumber()) state = EndNonNumber();
        if (inQuotes && state is State.Between or State.Cell) throw records.Fault("a quote on this line is not closed");
        records.EndLine();
        inQuotes = false;
        if (state != State.QuotedTitle) state = State.Between;
    }
}
