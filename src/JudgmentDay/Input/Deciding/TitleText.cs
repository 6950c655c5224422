using System.Text;

namespace JudgmentDay.Input.Deciding;

/// <summary>Where a title's next character falls, if its cells may be quoted as in RFC 4180.</summary>
internal enum Quoting
{
    /// <summary>A quote opens a cell only here, so 12" is text.</summary>
    AtCellStart,
    InPlainText,
    InQuotes,

    /// <summary>In a comment or a fence, no quote opens a cell.</summary>
    Never,
}

/// <summary>A line that may be a title, from its first cell on: its start, for a message, and its quoting.</summary>
internal sealed class TitleText(Quoting quoting)
{
    private const int LongestShown = 80;

    private readonly StringBuilder start = new();

    public bool IsEmpty => start.Length == 0;

    public bool IsInQuotes => quoting == Quoting.InQuotes;

    public void Add(int symbol)
    {
        if (start.Length < LongestShown) start.Append(char.ConvertFromUtf32(symbol));
        quoting = (quoting, symbol) switch
        {
            (Quoting.AtCellStart, '"') => Quoting.InQuotes,
            (Quoting.InQuotes, '"') => Quoting.AtCellStart, // A second quote goes on with the same cell.
            (Quoting.InQuotes or Quoting.Never, _) => quoting,
            _ => Separators.IsBetweenCells(symbol) ? Quoting.AtCellStart : Quoting.InPlainText,
        };
    }

    public override string ToString() => start.Length < LongestShown ? $"{start}" : $"{start}...";
}
