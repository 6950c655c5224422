using System;
using System.Text;

namespace JudgmentDay.Input;

[Flags]
internal enum Separators
{
    None = 0,
    Space = 1,
    NoBreakSpace = 2,
    ThinSpace = 4,
    Tab = 8,
    Comma = 16,
    Semicolon = 32,

    /// <summary>Commas in a place where they cannot be decimal ones.</summary>
    ListComma = 64,
}

/// <summary>What stands before a cell on its line. The counts stop at 2, which stands for several.</summary>
internal readonly record struct Gap(Separators Kind, int Length, int CellEnds)
{
    private const Separators Ends = Separators.Comma | Separators.Semicolon;

    public static Separators KindOf(int symbol) => symbol switch
    {
        ' ' or '\v' or '\f' or 0x200B or 0xFEFF => Separators.Space,
        '\t' => Separators.Tab,
        ',' => Separators.Comma,
        ';' => Separators.Semicolon,
        < 0x80 => Separators.None,
        0xA0 or 0x2007 => Separators.NoBreakSpace,
        0x2009 or 0x200A or 0x202F => Separators.ThinSpace,
        _ => Rune.IsWhiteSpace(new Rune(symbol)) ? Separators.Space : Separators.None,
    };

    /// <summary>The strongest separator names the gap, and several blanks count as a space.</summary>
    public Gap With(Separators next)
    {
        Separators kind = next > Kind ? next : Kind;
        if (Length > 0 && kind < Separators.Tab) kind = Separators.Space;
        return new(kind, Math.Min(2, Length + 1), Math.Min(2, CellEnds + ((next & Ends) != 0 ? 1 : 0)));
    }
}
