using System.Runtime.CompilerServices;

namespace JudgmentDay.Input;

/// <summary>What the gaps between a line's numbers show. Each gap is kept as the set of separators in it.</summary>
/// <param name="previous">The gap between the line's last two numbers so far, or None.</param>
internal struct Gaps(Separator previous)
{
    private Separator current;

    // The separators that every gap so far has had.
    private Separator common = previous == Separator.None ? Separator.Tab : previous;

    /// <summary>The commas and semicolons in the current gap. Two of them enclose an empty cell.</summary>
    public int Commas { get; private set; }

    /// <summary>The tabs in the current gap.</summary>
    public int Tabs { get; private set; }

    /// <summary>Whether two gaps differ, as in "4 1,500". Plain spaces and tabs count as one separator.</summary>
    public bool AreMixed { get; private set; }

    public readonly bool AllHaveTab => common.Has(Separator.Tab);

    /// <summary>Whether the current gap has two tabs, after numbers that a tab separates.</summary>
    public readonly bool IsAtDoubleTab => Tabs > 1 && previous.Has(Separator.Tab);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Separator separator)
    {
        current |= separator;
        if (separator.Has(Separator.CommaOrSemicolon)) Commas++;
        else if (separator == Separator.Tab) Tabs++;
    }

    /// <summary>A number ends the current gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void End(bool isBetweenNumbers)
    {
        if (isBetweenNumbers)
        {
            if (current != previous && previous != Separator.None)
            {
                AreMixed |= TabAsSpace(current) != TabAsSpace(previous);
            }
            common &= current;
            previous = current;
        }
        current = Separator.None;
        Commas = 0;
        Tabs = 0;
    }

    /// <summary>
    /// The place in the current gap, from..to, of the separator that opens a sheet's next cell; or null. It must be
    /// the line's own, so "1;1;9,E+03" has none. After numbers between spaces, it is a tab, or a comma or semicolon
    /// with a space after it, so "1 1 8,O00" has none.
    /// </summary>
    public readonly int? Opener(ReadOnlySpan<char> text, int from, int to)
    {
        Separator own = previous & Separator.CommaOrSemicolon;
        if (own == Separator.None) own = previous & Separator.Tab;
        bool isInQuotes = text[..from].Count('"') % 2 == 1;
        for (int at = from; at < to; at++)
        {
            Separator separator = Symbols.SeparatorOf(text[at]);
            if (separator == Separator.Quote) isInQuotes = !isInQuotes;
            bool opens = own == Separator.None ? OpensCellAfterSpaces(text, at) : separator == own;
            if (opens && !isInQuotes) return at;
        }
        return null;
    }

    /// <summary>The semicolon, comma or tab in the gap after a line's first number, or else a space.</summary>
    public static char FirstSeparator(ReadOnlySpan<char> line)
    {
        Separator gap = Separator.None;
        bool hasNumber = false;
        foreach (char symbol in line)
        {
            Separator separator = Symbols.SeparatorOf(symbol);
            if (separator == Separator.None && gap != Separator.None) break;
            hasNumber |= separator == Separator.None;
            if (hasNumber) gap |= separator;
        }
        if (gap.Has(Separator.Semicolon)) return ';';
        if (gap.Has(Separator.Comma)) return ',';
        return gap.Has(Separator.Tab) ? '\t' : ' ';
    }

    private static bool OpensCellAfterSpaces(ReadOnlySpan<char> text, int at)
    {
        Separator separator = Symbols.SeparatorOf(text[at]);
        Separator next = Symbols.SeparatorOf(text[at + 1]);
        if (separator == Separator.Tab) return next != Separator.Tab;
        return separator.Has(Separator.CommaOrSemicolon) && next == Separator.Space;
    }

    private static Separator TabAsSpace(Separator gap) =>
        gap.Has(Separator.Tab) ? (gap & ~Separator.Tab) | Separator.Space : gap;
}
