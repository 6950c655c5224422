using System;
using System.Buffers;
using System.Text;
using JudgmentDay.Core;

namespace JudgmentDay.Input;

/// <summary>Cuts text into lines and cells, quoted as in RFC 4180, and drops titles, comments and fences.</summary>
internal sealed class Cells(Records records)
{
    private readonly Row row = new(records);
    private readonly Numeral numeral = new();
    private readonly StringBuilder remark = new();
    private State state;
    private Gap gap;
    private bool afterCr, sawTitle;
    private long quoteLine;

    private enum State
    {
        LineStart,
        Between,
        Cell,
        QuotedCell,

        /// <summary>After a quote in a quoted cell, which closes it unless another follows.</summary>
        CellQuote,

        /// <summary>In text that is no number, gathering enough of it to tell what it is.</summary>
        Remark,

        /// <summary>In a line's rest that is known to be harmless.</summary>
        Comment,
        Title,

        /// <summary>In a title, where a quote would open a cell or, after a closing one, go on with it.</summary>
        TitleGap,
        QuotedTitle,
    }

    public bool AwaitsPlainText => state == State.LineStart || (state == State.Between && row.IsSettled(gap));

    /// <summary>
    /// The fast path, for digits between the blanks that this file is known to separate with. It takes whole lines,
    /// or whole cells of a line that is beyond doubt, and returns their length.
    /// </summary>
    public int TakePlainText(ReadOnlySpan<byte> text)
    {
        byte blank = row.PlainSeparator;
        if (text.IndexOfAnyExcept(Plain.Of(blank)) is >= 0 and int dirty) text = text[..dirty];
        int lines = text.LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
        text = text[..(lines > 0 || state == State.LineStart ? lines : text.LastIndexOf(blank) + 1)];

        for (int at = 0; at < text.Length; at++)
        {
            int start = at;
            long value = 0;
            // Twelve digits stay under TooLarge; a longer cell is read again.
            for (uint digit; (digit = (uint)(text[at] - '0')) <= 9; at++) value = unchecked(value * 10 + digit);
            if (at - start > 12) records.Add(LongNumber(text[start..at]));
            else if (at > start) records.Add(value);
            if (text[at] == blank) continue;
            if (text[at] == '\r' || !(at > 0 ? text[at - 1] == '\r' : afterCr)) records.EndLine();
        }
        if (lines > 0) StartLine();
        if (!text.IsEmpty) afterCr = text[^1] == '\r';
        return text.Length;
    }

    public void Take(int symbol)
    {
        if (symbol is not ('\r' or '\n')) state = Next(symbol);
        else if (symbol == '\r' || !afterCr) EndLine();
        afterCr = symbol == '\r';
    }

    public void End()
    {
        long lastLine = records.Line;
        EndLine();
        if (state == State.QuotedTitle) throw records.Fault(quoteLine, "a quote on this line is never closed");
        if (sawTitle && records.Expected == Field.Cases)
        {
            throw records.Fault(lastLine, "the input ends after its title lines: expected a number of cases");
        }
        records.End();
    }

    private bool IsAboveNumbers => records.Expected == Field.Cases && !row.HasNumbers;

    private State Next(int symbol) => state switch
    {
        State.LineStart or State.Between => Between(symbol),
        State.Cell or State.CellQuote when Gap.KindOf(symbol) != Separators.None => EndCell(symbol),
        State.Cell or State.CellQuote when symbol == '#' && numeral.MayPrecedeComment => EndCell(symbol),
        State.Cell => Extend(symbol, state),
        State.QuotedCell when symbol == '"' => State.CellQuote,
        State.QuotedCell => (numeral.IsEmpty ? BeginText(symbol, State.QuotedTitle) : null) ?? Extend(symbol, state),
        State.CellQuote => AfterQuote(symbol),
        State.Remark => Gather(symbol),
        State.TitleGap when symbol == '"' => OpenQuote(State.QuotedTitle),
        State.Title or State.TitleGap => symbol is ',' or ';' or '\t' ? State.TitleGap : State.Title,
        State.QuotedTitle when symbol == '"' => State.TitleGap,
        _ => state,
    };

    private State Between(int symbol)
    {
        if (Gap.KindOf(symbol) is not Separators.None and var separator)
        {
            gap = gap.With(separator);
            return State.Between;
        }
        if (IsAboveNumbers && !sawTitle && gap.Kind >= Separators.Tab) records.NoteEmptyCorner();
        if (symbol == '"') return OpenQuote(State.QuotedCell);
        if (BeginText(symbol, State.Title) is { } text) return text;
        numeral.Add(symbol);
        return State.Cell;
    }

    /// <summary>The state for a cell that starts as no number does, or null.</summary>
    private State? BeginText(int symbol, State title)
    {
        if (Characters.IsDigit(symbol)) return null;
        bool letter = Characters.IsLetter(symbol);
        if (IsAboveNumbers && letter) return BeginTitle(title);
        if (IsAboveNumbers && symbol == '#') return BeginTitle(title == State.Title ? State.Comment : title);
        return symbol == '#' || (!row.HasNumbers && (letter || symbol is '`' or '~')) ? Gather(symbol) : null;
    }

    private State OpenQuote(State inside)
    {
        quoteLine = records.Line;
        return inside;
    }

    /// <summary>A quote that does not end its cell is text, so the cell is no number.</summary>
    private State AfterQuote(int symbol)
    {
        if (symbol == '"' && numeral.IsEmpty && IsAboveNumbers) return BeginTitle(State.QuotedTitle);
        numeral.Add('"');
        return symbol == '"' ? State.QuotedCell : Extend(symbol, State.Cell);
    }

    private State BeginTitle(State title)
    {
        sawTitle = true;
        return title;
    }

    private State Extend(int symbol, State next)
    {
        numeral.Add(symbol);
        if (numeral.IsHopeless) EndNumber();
        return next;
    }

    private State EndCell(int separator)
    {
        EndNumber();
        row.Settle(Gap.KindOf(separator));
        return Between(separator);
    }

    private void EndNumber()
    {
        if (numeral.IsEmpty) return;
        row.Add(numeral.Take(), gap);
        gap = default;
    }

    private State Gather(int symbol)
    {
        remark.Append(new Rune(symbol).ToString());
        if (remark.Length < Remark.Longest) return State.Remark;
        EndRemark();
        return State.Comment;
    }

    private void EndRemark()
    {
        string text = remark.ToString();
        remark.Clear();
        bool nearNumbers = row.HasNumbers || records.ExpectsLoneScore;
        if (text[0] == '#' ? !Remark.IsErrorCell(text, nearNumbers) : Remark.IsFence(text)) return;
        if (char.IsLetter(text, 0) && Remark.IsWords(text) && records.Expected != Field.Nothing)
        {
            throw records.Fault("a line of words among the numbers; # makes it a comment");
        }
        foreach (Rune rune in Remark.FirstWord(text).EnumerateRunes()) numeral.Add(rune.Value);
        EndNumber();
    }

    private void EndLine()
    {
        if (state == State.Remark) EndRemark();
        else if (state is State.Cell or State.CellQuote) EndNumber();
        row.Flush();
        if (state == State.QuotedCell) throw records.Fault("a quote on this line is not closed");
        records.EndLine();
        if (state != State.QuotedTitle) StartLine();
    }

    private void StartLine()
    {
        (state, gap) = (State.LineStart, default);
        row.StartLine();
    }

    private Number LongNumber(ReadOnlySpan<byte> digits)
    {
        foreach (byte digit in digits) numeral.Add(digit);
        return numeral.Take();
    }

    private static class Plain
    {
        private static readonly SearchValues<byte> Spaced = SearchValues.Create("0123456789\r\n "u8);
        private static readonly SearchValues<byte> Tabbed = SearchValues.Create("0123456789\r\n\t"u8);
        private static readonly SearchValues<byte> Column = SearchValues.Create("0123456789\r\n"u8);

        public static SearchValues<byte> Of(byte blank) => blank == ' ' ? Spaced : blank == '\t' ? Tabbed : Column;
    }
}
