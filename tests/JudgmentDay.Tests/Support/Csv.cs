namespace JudgmentDay.Tests;

/// <summary>Writes a sheet as RFC 4180 says, with no code from the reader.</summary>
internal sealed record Csv(char Separator, bool QuotesAll, string LineEnd)
{
    /// <summary>Every row is padded to the width of the widest, as a spreadsheet does.</summary>
    public string Write(List<string[]> rows)
    {
        int width = rows.Max(row => row.Length);
        return string.Concat(rows.Select(row =>
            string.Join(Separator, row.Concat(Enumerable.Repeat("", width - row.Length)).Select(Cell)) + LineEnd));
    }

    private string Cell(string text) => QuotesAll || text.IndexOfAny([Separator, '"', '\r', '\n']) >= 0
        ? $"\"{text.Replace("\"", "\"\"")}\""
        : text;
}
