using System.Runtime.CompilerServices;

namespace JudgmentDay.Input;

/// <summary>What the gaps between a line's numbers show. Each gap is kept as the set of separators in it.</summary>
/// <param name="previous">The gap between the line's last two numbers so far, or None.</param>
internal struct Gaps(Kind previous)
{
    private Kind current, common = previous == Kind.None ? Kind.Tab : previous;
    private int tabs;
    private bool anyDoubleTab;

    /// <summary>The commas and semicolons in the current gap. Two of them enclose an empty cell.</summary>
    public int Commas { get; private set; }

    /// <summary>Whether two gaps differ, as in "4 1,500". Plain spaces and tabs count as one separator.</summary>
    public bool AreMixed { get; private set; }

    /// <summary>Whether every gap has a tab, and one has two.</summary>
    public readonly bool HaveDoubleTab => anyDoubleTab && common.Has(Kind.Tab);

    /// <summary>Whether the current gap has two tabs, after numbers that a tab separates.</summary>
    public readonly bool IsAtDoubleTab => tabs > 1 && previous.Has(Kind.Tab);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Kind separator)
    {
        current |= separator;
        if (separator.Has(Kind.CommaOrSemicolon)) Commas++;
        else if (separator == Kind.Tab) tabs++;
    }

    /// <summary>A number ends the current gap.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void End(bool isBetweenNumbers)
    {
        if (isBetweenNumbers)
        {
            AreMixed |= current != previous && previous != Kind.None && TabAsSpace(current) != TabAsSpace(previous);
            anyDoubleTab |= tabs > 1;
            common &= current;
            previous = current;
        }
        current = Kind.None;
        Commas = tabs = 0;
    }

    /// <summary>
    /// The place in the current gap, from..to, of the separator that opens a sheet's next cell; or null. It must be
    /// the line's own, so "1;1;9,E+03" has none. After numbers between spaces, it is a tab, or a comma or semicolon
    /// with a space after it, so "1 1 8,O00" has none.
    /// </summary>
    public readonly int? Opener(ReadOnlySpan<char> text, int from, int to)
    {
        Kind own = previous & (previous.Has(Kind.CommaOrSemicolon) ? Kind.CommaOrSemicolon : Kind.Tab);
        bool isInQuotes = text[..from].Count('"') % 2 == 1;
        for (int at = from; at < to; at++)
        {
            Kind kind = Symbols.KindOf(text[at]), next = Symbols.KindOf(text[at + 1]);
            if (kind == Kind.Quote) isInQuotes = !isInQuotes;
            bool opens = own != Kind.None ? kind == own
                : kind == Kind.Tab ? next != Kind.Tab
                : kind.Has(Kind.CommaOrSemicolon) && next == Kind.Space;
            if (opens && !isInQuotes) return at;
        }
        return null;
    }

    private static Kind TabAsSpace(Kind gap) => gap.Has(Kind.Tab) ? gap & ~Kind.Tab | Kind.Space : gap;
}
