using System.Runtime.CompilerServices;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>
/// What one line holds: its numbers, and then a name, a comment or its first bad cell. A line break in a quoted cell
/// joins two lines into one row. Every separator separates numbers, also inside quotes, since cmd sends the quotes of
/// echo "1 2 3" along. The same Row is filled again and again, so a plain line allocates nothing.
/// </summary>
internal sealed class Row(Lines lines)
{
    private int[] numbers = [];
    private Findings found;

    /// <summary>The number of the row's first line.</summary>
    public long Number { get; private set; }

    public ReadOnlySpan<char> Text => lines.PassedRow;
    public ReadOnlySpan<int> Numbers => numbers.AsSpan(0, Count);
    public int Count { get; private set; }

    public Margin Margin => found.Margin;

    /// <summary>If tabs separate all the numbers, the place of the first number that follows two of them.</summary>
    public int? DoubleTab => found.DoubleTab;

    /// <summary>Whether a comma, a semicolon or a tab follows the last number.</summary>
    public bool EndsWithSeparator => found.EndsWithSeparator;

    public string? Name => found.Name;

    /// <summary>What ended the numbers, if that was neither the line's end nor a comment.</summary>
    public Flaw? Flaw => found.Flaw;

    /// <summary>Whether the flaw is a sheet's name or notes. It is then no flaw if the numbers are one judge.</summary>
    public bool HasSheetCells => found.HasSheetCells;

    public Split? SplitNumber => found.SplitNumber;

    /// <summary>What follows the first number. It is found once, since a row may hold millions of headers.</summary>
    public char FirstSeparator => found.FirstSeparator ??= Gaps.FirstSeparator(Text);

    /// <summary>How many of the numbers start before that place in the Text.</summary>
    public int NumbersBefore(int place)
    {
        int words = 0;
        bool isInWord = false;
        foreach (char symbol in Text[..place])
        {
            bool isOfWord = Symbols.SeparatorOf(symbol) == Separator.None;
            if (isOfWord && !isInWord) words++;
            isInWord = isOfWord;
        }
        return Math.Min(words, Count);
    }

    /// <summary>Reads the next row, of which the first line must have arrived.</summary>
    public void Read()
    {
        Number = lines.Number;
        found = default;
        ReadOnlySpan<char> text = TextWithRoom();
        int at = ReadPlainNumbers(text, numbers);
        lines.PassRow(text[at] is '\n' or '\r' ? at : ReadAnyCells(at));
    }

    /// <summary>The lines' Text, once there is room for all the numbers that it could hold.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<char> TextWithRoom()
    {
        ReadOnlySpan<char> text = lines.Text;
        if (2 * numbers.Length < text.Length) Grow(text.Length / 2 + Source.BlockSize);
        return text;
    }

    /// <summary>A quoted cell can lengthen the Text again and again, so each step adds at least half.</summary>
    private void Grow(int room)
    {
        int[] larger = GC.AllocateUninitializedArray<int>(Math.Max(room, numbers.Length + numbers.Length / 2));
        Numbers.CopyTo(larger);
        numbers = larger;
    }

    /// <summary>
    /// The fast path takes digits with one and the same separator between them. It returns the end of the last number
    /// that it took, where that separator or the line's end stands.
    /// </summary>
    private int ReadPlainNumbers(ReadOnlySpan<char> text, int[] into)
    {
        int count = 0, start = 0, separator = ' ';
        while (true)
        {
            int end = Numeral.ReadDigits(text, start, out int number);
            if (end - start is < 1 or > Numeral.MostQuickDigits) break;
            into[count] = number;
            int next = text[end];
            if (next != separator)
            {
                if (next == '\n' || next == '\r')
                {
                    Count = count + 1;
                    return end;
                }
                if (count > 0 || !(next == ',' || next == ';' || next == '\t')) break;
                separator = next;
            }
            count++;
            start = end + 1;
        }
        Count = count;
        return Math.Max(0, start - 1);
    }

    /// <summary>Goes on from where the fast path stopped, and returns the place of the row's line end.</summary>
    private int ReadAnyCells(int at)
    {
        ReadOnlySpan<char> text = lines.Text;
        var gaps = new Gaps(Count > 1 ? Symbols.SeparatorOf(text[at]) : Separator.None);
        int numbersEnd = at;
        while (TryPassGap(ref text, ref at, ref gaps))
        {
            if (Count == 0) found.Margin = new(gaps.Commas, gaps.Tabs);
            if (FollowsEmptyCell(text, at, gaps) || !TryReadNumber(text, at, out int number, out int end)) break;
            if (MayBeInFourthCell(gaps) && StartsName(text, numbersEnd, at..end, gaps)) break;
            AddNumber(number, at, ref gaps);
            at = end;
            numbersEnd = end;
        }
        NoteGaps(text[..numbersEnd], gaps);
        if (text[at] is not ('\n' or '\r')) at = ReadText(at, gaps.Opener(text, numbersEnd, at), gaps);
        if (found.OpenQuote is int quote) NoteOpenQuote(quote);
        return at;
    }

    /// <summary>
    /// Moves on to the next word. Returns false at the row's end, and at a doubled quote, which is text. A line end
    /// inside quotes is a space, and may renew the text.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryPassGap(ref ReadOnlySpan<char> text, ref int at, ref Gaps gaps)
    {
        for (; ; at++)
        {
            Separator separator = Symbols.SeparatorOf(text[at]);
            if (separator == Separator.None) return true;
            if (separator == Separator.Quote)
            {
                if (found.OpenQuote is not null && text[at + 1] == '"') return false;
                found.OpenQuote = found.OpenQuote is null ? at : null;
            }
            else if (separator == Separator.LineEnd)
            {
                if (found.OpenQuote is null || !lines.TryExtendRow(at)) return false;
                text = TextWithRoom();
                separator = Separator.Space;
            }
            gaps.Add(separator);
        }
    }

    /// <summary>Two tabs may only align numbers, so they show an empty cell only before a judge's notes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool FollowsEmptyCell(ReadOnlySpan<char> text, int word, in Gaps gaps) =>
        (Count > 0 && gaps.Commas > 1) || (Count == 3 && gaps.IsAtDoubleTab && TextCells.MayBeNotes(text[word..]));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddNumber(int number, int start, ref Gaps gaps)
    {
        if (Count > 0 && gaps.Tabs > 1) found.DoubleTab ??= start;
        gaps.End(isBetweenNumbers: Count > 0);
        numbers[Count++] = number;
    }

    /// <summary>Keeps what the gaps show, once the last number has been read.</summary>
    private void NoteGaps(ReadOnlySpan<char> textOfNumbers, in Gaps gaps)
    {
        if (!gaps.AllHaveTab) found.DoubleTab = null;
        found.EndsWithSeparator = gaps.Commas + gaps.Tabs > 0;
        if (gaps.AreMixed) found.SplitNumber = Numeral.FindSplit(textOfNumbers);
    }

    /// <summary>Tabs can hide an empty cell, so between tabs the fourth cell may follow two numbers.</summary>
    private bool MayBeInFourthCell(in Gaps gaps) => Count == 3 || (Count == 2 && gaps.AllHaveTab && gaps.Tabs > 0);

    /// <summary>Whether the number starts a cell that holds more than numbers, such as "3 month lease".</summary>
    private bool StartsName(ReadOnlySpan<char> text, int numbersEnd, Range number, in Gaps gaps)
    {
        if (gaps.Opener(text, numbersEnd, number.Start.Value) is not int opener) return false;
        return !Numeral.AreAllNumbers(text[number.End..], until: found.OpenQuote is null ? text[opener] : '"');
    }

    /// <summary>A bad cell before the quote stays the flaw, unless the row may be a title or a named judge.</summary>
    private void NoteOpenQuote(int quote)
    {
        if (found.Flaw?.Start < quote && Count > 1 && !found.HasSheetCells) return;
        found.Flaw = new(Trouble.OpenQuote, quote);
        found.HasSheetCells = false;
    }

    /// <summary>A number ends at a separator, at the quote that closes its cell, or at a comment.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadNumber(ReadOnlySpan<char> text, int start, out int number, out int end)
    {
        end = Numeral.ReadDigits(text, start, out number);
        bool isQuick = end > start && end - start <= Numeral.MostQuickDigits;

        // A fraction of ".0" or ".00" changes nothing.
        if (text[end] == '.' && text[end + 1] == '0') end += text[end + 2] == '0' ? 3 : 2;
        Separator next = Symbols.SeparatorOf(text[end]);
        while (next == Separator.None)
        {
            if (end > start && StartsComment(text, end)) break;
            isQuick = false;
            end++;
            next = Symbols.SeparatorOf(text[end]);
        }
        if (next == Separator.Quote && !ClosesCell(text, end)) return false;
        return isQuick || Numeral.TryRead(text[start..end], out number);
    }

    private bool ClosesCell(ReadOnlySpan<char> text, int quote) =>
        found.OpenQuote is not null && Symbols.SeparatorOf(text[quote + 1]) is not (Separator.None or Separator.Quote);

    /// <summary>A comment may touch a digit, but not a point: some C libraries print infinity as 1.#INF.</summary>
    private static bool StartsComment(ReadOnlySpan<char> text, int at) =>
        Symbols.Plain(text[at]) == '#' && char.IsDigit(text[at - 1]);

    /// <summary>Reads what follows the numbers, and returns the place of the row's line end.</summary>
    private int ReadText(int start, int? opener, Gaps gaps)
    {
        Tail tail;
        if (TextCells.StartsWithComment(lines.Text[start..], followsNumbers: Count > 0))
        {
            tail = Tail.ReadComment(lines, start, found.OpenQuote, opener);
        }
        else
        {
            bool followsEmptyCell = Count > 0 && (gaps.Commas > 1 || gaps.IsAtDoubleTab);
            tail = Count == 3 && opener is int place
                ? Tail.ReadSheetCells(lines, place)
                : Tail.ReadPast(lines, start, found.OpenQuote);

            // A quote inside a sheet's text cell joins no lines, so the row may end before the word that was found.
            if (tail.End < start) start = opener!.Value + 1;
            found.Flaw = new(followsEmptyCell ? Trouble.EmptyCell : Trouble.NotANumber, start);
        }
        found.Name = tail.Name;
        found.HasSheetCells = tail.IsSheetCells;
        found.OpenQuote = tail.OpenQuote;
        return tail.End;
    }

    /// <summary>All that a row has besides its numbers. A line of plain numbers leaves it at its default.</summary>
    private struct Findings
    {
        public Margin Margin;
        public int? DoubleTab;
        public bool EndsWithSeparator, HasSheetCells;
        public char? FirstSeparator;
        public string? Name;
        public Split? SplitNumber;
        public Flaw? Flaw;

        /// <summary>The place of the quote that opened the cell that is being read, if one did.</summary>
        public int? OpenQuote;
    }
}
