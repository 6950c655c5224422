using System;
using System.Runtime.CompilerServices;
using JudgmentDay.Core;

namespace JudgmentDay.Input.Deciding;

/// <summary>
/// The third stage: cuts characters into numbers, comments, line ends and cells that are no numbers, and hands each
/// to Records. Every separator separates numbers, on every line, whatever the other lines use, and inside quotes too.
/// </summary>
internal sealed class Cells(Records records)
{
    private readonly Numeral numeral = new();
    private readonly LineBuffer line = new();
    private Gaps gaps;
    private State state;
    private bool followsCr;

    // Of a cell that the fast path left: how long it is so far, and how many more characters will tell what it is.
    private long cellLength, lookahead;
    private bool isWord;

    /// <summary>
    /// Where the text so far ended. Each state has a method that takes what it can and returns the length.
    /// </summary>
    private enum State { BetweenCells, InNumeral, InOtherText, InComment }

    public void Take(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            int taken = state switch
            {
                State.BetweenCells => TakePlainText(text),
                State.InNumeral => TakeNumeral(text),
                State.InOtherText => TakeOtherText(text),
                _ => TakeComment(text),
            };
            if (taken > 0) followsCr = text[taken - 1] == '\r';
            text = text[taken..];
        }
    }

    /// <summary>The line that is being cut has turned out to be this title. Only its line end follows.</summary>
    public void WithdrawTitle(string title, bool hasEmptyFirstCell)
    {
        state = State.BetweenCells;
        gaps = default;
        followsCr = false;
        records.WithdrawTitle(title, hasEmptyFirstCell);
    }

    /// <summary>The end of the text also ends its last line.</summary>
    public void End()
    {
        followsCr = false;
        Take("\n");
        records.End();
    }

    /// <summary>
    /// The fast path: separators, line ends and plain numbers, up to the first cell of any other kind.
    /// </summary>
    private int TakePlainText(ReadOnlySpan<char> text)
    {
        int at = 0, lineStart = 0;
        while (true)
        {
            int end = PlainNumber.End(text, at, out long value);
            if ((uint)end >= (uint)text.Length) break;
            char symbol = text[end];
            if (symbol == ' ')
            {
                // Spaces are the commonest separators by far, and pad aligned columns.
                if (end > at) AddNumber(value);
                gaps.AddSeparator(' ');
                while ((uint)(end + 1) < (uint)text.Length && text[end + 1] == ' ') end++;
            }
            else if (Separators.Include(symbol))
            {
                if (end > at) AddNumber(value);
                gaps.AddSeparator(symbol);
            }
            else if (Characters.IsLineEnd(symbol))
            {
                if (end > at) AddNumber(value);
                bool endsCrLf = symbol == '\n' && (end > 0 ? text[end - 1] == '\r' : followsCr);
                if (!endsCrLf) EndLine(text[lineStart..end]);
                lineStart = end + 1;
            }
            else break;
            at = end + 1;
        }
        line.Append(text[lineStart..at], gaps.AreMixed);
        if (at < text.Length) BeginCell(text[at..]);
        return at;
    }

    private void BeginCell(ReadOnlySpan<char> text)
    {
        bool followsNumbers = gaps.Numbers > 0;
        SheetCell? word = followsNumbers ? SheetCell.WordAfter(line.Tail, gaps.IsInQuotes, text) : null;
        isWord = word is not null;
        if (word is { } opened) records.BeginWord(opened);
        state = isWord || Comments.MayStartWith(text[0], followsNumbers) ? State.InOtherText : State.InNumeral;
        numeral.Clear();
        cellLength = 0;
        lookahead = Comments.Lookahead;
    }

    private int TakeNumeral(ReadOnlySpan<char> text)
    {
        int at = 0;
        while (at < text.Length && !numeral.IsBeyondUse && !numeral.EndsAt(text[at])) numeral.Add(text[at++]);
        ExtendCell(text[..at]);
        if (numeral.IsBeyondUse) state = State.InOtherText;
        else if (at < text.Length) EndNumeral();
        return at;
    }

    private void EndNumeral()
    {
        long value = numeral.Value;
        if (value is Tokenizer.Malformed or Tokenizer.TooLarge)
        {
            state = State.InOtherText;
            return;
        }

        // A plain number comes this way if the text ends inside it, and must be handed on as the fast path would.
        bool isPlain = PlainNumber.End(numeral.Spelling, 0, out _) == numeral.Spelling.Length;
        AddNumber(value, isPlain ? default : numeral.Spelling);
        state = State.BetweenCells;
    }

    /// <summary>Reads on from a cell that is no number, until there is enough of it to judge or to show.</summary>
    private int TakeOtherText(ReadOnlySpan<char> text)
    {
        int at = 0;
        for (; at < text.Length && lookahead > 0 && !Characters.IsLineEnd(text[at]); at++)
        {
            if (!char.IsHighSurrogate(text[at])) lookahead--;
        }
        ExtendCell(text[..at]);
        if (numeral.IsEmpty) records.AddText(text[..at], gaps.IsInQuotes);
        if (at < text.Length) EndOtherText();
        return at;
    }

    private void EndOtherText()
    {
        int start = (int)Math.Max(0, line.Tail.Length - cellLength);
        ReadOnlySpan<char> before = line.Tail[..start], onward = line.Tail[start..];
        Comment comment = numeral.IsEmpty ? Comments.KindOf(onward, followsNumbers: gaps.Numbers > 0) : Comment.None;
        if (comment != Comment.Plain)
        {
            // Of a very long cell, only the numeral still has the start.
            if (cellLength > onward.Length) onward = numeral.Spelling;
            var cell = new Cell(numeral.Value, before.ToString(), onward.ToString());
            if (isWord) records.AcceptWord(cell);
            else if (comment == Comment.None) records.StopAtText(Trouble.NotANumber, cell);
            else records.AddHashes(cell, isRuledLine: comment == Comment.RuledLine);
        }

        // Reading goes on, so the line's rest is a comment or a name. No # marks where a name starts, so it must go.
        if (isWord) line.CutAt(start);
        gaps.IsInQuotes = false;
        state = State.InComment;
    }

    private int TakeComment(ReadOnlySpan<char> text)
    {
        int end = text.IndexOfAny('\r', '\n');
        records.AddText(end < 0 ? text : text[..end], gaps.IsInQuotes);
        if (end < 0) return text.Length;
        state = State.BetweenCells;
        return end;
    }

    private void ExtendCell(ReadOnlySpan<char> text)
    {
        line.Append(text, gaps.AreMixed);
        cellLength += text.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddNumber(long value, ReadOnlySpan<char> spelling = default)
    {
        if (gaps.TryAddNumber()) records.AddNumber(value, spelling);
        else records.StopAtText(Trouble.EmptyCell);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void EndLine(ReadOnlySpan<char> rest)
    {
        if (gaps.IsInQuotes) records.StopAtText(Trouble.OpenQuote);
        records.EndLine(line.Finish(rest, gaps.AreMixed));
        gaps = default;
    }
}
