using System.Text;
using System.Text.RegularExpressions;

namespace JudgmentDay.Input;

/// <summary>
/// The rest of a row after its numbers, cut into cells as in RFC 4180, and the name that those give. Only a quote at a
/// cell's start opens anything, so 12" is plain text.
/// </summary>
internal sealed partial class TextCells
{
    private const int MostCells = 1000;

    private readonly List<string> cells = [];
    private readonly string separators;

    private TextCells(string separators) => this.separators = separators;

    /// <summary>The place of the row's line end.</summary>
    public int End { get; private set; }

    /// <summary>The place of a quote that was never closed.</summary>
    public int? OpenQuote { get; private set; }

    /// <summary>The first cell, without blanks at its ends.</summary>
    public string First => Names.Trimmed(cells[0], Separator.Blank);

    /// <summary>
    /// Whether the first cell is a name, or is empty before notes. Notes without a letter may be a number that slipped
    /// to the right, as in "8,,750".
    /// </summary>
    public bool AreNameOrNotes => First == "" ? cells.Any(Symbols.HasLetter) : Names.IsName(First);

    /// <summary>
    /// Reads from that place in the lines' Text to the end of the row. A quoted cell may make this wait for input, and
    /// the Text then moves, so the caller must keep no span of it.
    /// </summary>
    public static TextCells Read(Lines lines, int at, int? openQuote, string separators)
    {
        var read = new TextCells(separators) { End = at, OpenQuote = openQuote };
        while (true)
        {
            string cell = read.ReadCell(lines);
            if (read.cells.Count < MostCells) read.cells.Add(cell);
            if (lines.Text[read.End] is '\n' or '\r') return read;
            read.End++;
        }
    }

    /// <summary>A Markdown fence counts as a comment, unless a number on its line would be lost.</summary>
    public static bool StartsWithComment(ReadOnlySpan<char> text, bool followsNumbers) =>
        Symbols.Plain(text[0]) == '#' ? !IsErrorValue(text) : !followsNumbers && Fence().IsMatch(text);

    public static bool IsErrorValue(ReadOnlySpan<char> text) => ErrorValue().IsMatch(text);

    /// <summary>Whether the line goes on with a letter, or with a quoted cell that may hold one.</summary>
    public static bool MayBeNotes(ReadOnlySpan<char> text) =>
        LetterOrQuote().IsMatch(text[..text.IndexOfAny('\n', '\r')]);

    /// <summary>The first cell, or else the first comment. One that starts its cell also ends with it.</summary>
    public string? NameInSheet()
    {
        if (First != "") return Names.Shortened(First);
        int index = cells.FindIndex(HasComment);
        if (index < 0) return null;
        bool startsCell = Names.Trimmed(cells[index], Separator.Blank).StartsWith('#');
        return Names.InComment(startsCell ? cells[index] : JoinedFrom(index));
    }

    /// <summary>The row's text from that cell on.</summary>
    public string JoinedFrom(int index) => string.Join(separators.FirstOrDefault(), cells.Skip(index));

    /// <summary>A # after a letter, as in "room #3", is plain text.</summary>
    private static bool HasComment(string cell)
    {
        int hash = cell.IndexOf('#');
        return hash >= 0 && !Symbols.HasLetter(cell[..hash]) && !IsErrorValue(cell.AsSpan(hash));
    }

    /// <summary>Gives the cell's start without its quotes, and stops at the separator or line end after it.</summary>
    private string ReadCell(Lines lines)
    {
        var cell = new StringBuilder();
        bool isBlank = OpenQuote is null;
        for (; ; End++)
        {
            char symbol = lines.Text[End];
            bool isLineEnd = symbol is '\n' or '\r';
            if (OpenQuote is null)
            {
                if (isLineEnd || separators.Contains(symbol)) return $"{cell}";
                if (symbol == '"' && isBlank) OpenQuote = End;
                isBlank &= symbol == ' ';
                if (OpenQuote is not null) continue;
            }
            else if (isLineEnd)
            {
                if (!lines.TryExtendRow(End)) return $"{cell}";
                if (lines.Text[End..].StartsWith("\r\n")) continue;
                symbol = ' ';
            }
            else if (symbol == '"' && lines.Text[End + 1] != '"')
            {
                OpenQuote = null;
                continue;
            }
            else if (symbol == '"')
            {
                End++;
            }
            if (cell.Length < 2 * Names.Longest) cell.Append(symbol);
        }
    }

    /// <summary>
    /// What a spreadsheet shows for a failed formula, in eight languages, unless a sentence follows. Any other is read
    /// as a comment, which leaves its line short of numbers.
    /// </summary>
    [GeneratedRegex(@"^#(N/[ADB]|NV|Н/Д|(¡?DIV|DEEL|ДЕЛ)/0!|(NAME|NOME?|¿NOMBRE|NAAM|ИМЯ)\?"
        + "|(NULL|¡?N[UÚ]M|¡?REF|VALUE|SPILL|CALC|ERROR|WERT|BEZUG|ZAHL|VALEUR|NOMBRE|¡?VALORE?|RIF|WAARDE|VERW|GETAL"
        + @"|ЗНАЧ|ССЫЛКА|ЧИСЛО)!)(?![^,;""\s]| +[^\s#0-9])")]
    private static partial Regex ErrorValue();

    [GeneratedRegex("^(?>(```|~~~)[`~ ]*)(?![0-9])")]
    private static partial Regex Fence();

    [GeneratedRegex("[\\p{L}\uFFFD\"]")]
    private static partial Regex LetterOrQuote();
}
