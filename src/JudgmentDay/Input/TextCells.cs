using System.Text;
using System.Text.RegularExpressions;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>
/// The rest of a row after its numbers, cut into cells as in RFC 4180, and the name that those give. Only a quote at a
/// cell's start opens anything, so 12" is plain text.
/// </summary>
internal sealed partial class TextCells
{
    private const int LongestName = 200, MostCells = 1000;

    private static readonly char[] Blanks = [' ', '\t', '\u00A0', '\u3000', Source.CtrlZ];

    private readonly List<string> cells = [];
    private readonly string separators;

    private TextCells(string separators) => this.separators = separators;

    /// <summary>The place of the row's line end.</summary>
    public int End { get; private set; }

    /// <summary>The place of a quote that was never closed.</summary>
    public int? OpenQuote { get; private set; }

    /// <summary>A comment runs to the end of its row.</summary>
    public string? CommentAsName => AsComment(cells);

    /// <summary>
    /// Whether the first cell is a name, or is empty before notes. Other text may belong to the number before it, as
    /// in "8,750€", and notes without a letter may be a number that slipped to the right, as in "8,,750".
    /// </summary>
    public bool AreNameOrNotes => First == "" ? cells.Any(HasLetter) : IsLetter(First.EnumerateRunes().First());

    public string? NameInSheet => First != "" ? Shortened(First) : AsComment(cells.SkipWhile(HasNoComment));

    private string First => cells[0].Trim(Blanks);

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
        Symbols.Plain(text[0]) == '#' ? !ErrorValue().IsMatch(text) : !followsNumbers && Fence().IsMatch(text);

    /// <summary>Whether the line goes on with a letter, or with a quoted cell that may hold one.</summary>
    public static bool MayBeNotes(ReadOnlySpan<char> text) =>
        LetterOrQuote().IsMatch(text[..text.IndexOfAny('\n', '\r')]);

    /// <summary>A byte that is not UTF-8 is most likely a letter of some code page.</summary>
    private static bool IsLetter(Rune symbol) => Rune.IsLetter(symbol) || symbol.Value == Symbols.Undecodable;

    private static bool HasLetter(string cell) => cell.EnumerateRunes().Any(IsLetter);

    /// <summary>A # after a letter, as in "room #3", is plain text.</summary>
    private static bool HasNoComment(string cell) =>
        cell.IndexOf('#') is not (>= 0 and int hash) || HasLetter(cell[..hash]) || ErrorValue().IsMatch(cell[hash..]);

    /// <summary>The cut never falls inside a character that takes two places.</summary>
    private static string Shortened(string name) =>
        name.Length <= LongestName ? name : name[..(LongestName - (char.IsLowSurrogate(name[LongestName]) ? 1 : 0))];

    private string? AsComment(IEnumerable<string> parts)
    {
        string comment = string.Join(separators is [char own, ..] ? own : ' ', parts);
        int hash = comment.AsSpan().IndexOfAny('#', '\uFF03');
        string name = hash < 0 ? "" : comment[hash..].TrimStart('#', '\uFF03').Trim([.. Blanks, ',', ';']);
        return name == "" ? null : Shortened(name);
    }

    /// <summary>Gives the cell's start without its quotes, and stops at the separator or line end after it.</summary>
    private string ReadCell(Lines lines)
    {
        var cell = new StringBuilder();
        for (bool isBlank = OpenQuote is null; ; End++)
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
            else if (symbol == '"') End++;
            if (cell.Length < 2 * LongestName) cell.Append(symbol);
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
