using JudgmentDay.Core;

namespace JudgmentDay.Input;

/// <summary>Something wrong with a row's cells, and its place in the row's text.</summary>
internal readonly record struct Flaw(Trouble Trouble, int Start);

/// <summary>How many empty cells, and how many tabs, stand before the first cell that a row fills.</summary>
internal readonly record struct Margin(int Cells, int Tabs);

/// <summary>Finds what is wrong with a row's cells, given the record that is due where the row starts.</summary>
internal static class Flaws
{
    /// <summary>The first flaw from the left, or null. The sheet's margin is that of its first numbers.</summary>
    public static Flaw? First(Row row, Field due, Margin sheet)
    {
        // After the last case, a row's first word is at fault whatever follows it.
        if (due == Field.Nothing) return row.Count == 0 ? row.Flaw : null;
        if (row.Margin.Cells > sheet.Cells) return new(Trouble.EmptyCell, 0);

        Flaw? first = row.HasSheetCells && due == Field.First ? null : row.Flaw;

        // A judge needs all three of its numbers, so in " 2, 2,1200" no two of them are one.
        bool mayBeJudge = row.Count == 3 && due != Field.Score;
        if (row.SplitNumber is { } split && !mayBeJudge) first = Earlier(first, new(Trouble.SplitNumber, split.Start));
        int? emptyCell = due switch
        {
            Field.Score => row.DoubleTab,
            Field.First => EmptyCellBeforeName(row, sheet),
            _ => null,
        };
        return emptyCell is int start ? Earlier(first, new(Trouble.EmptyCell, start)) : first;
    }

    private static Flaw Earlier(Flaw? known, Flaw found) => known?.Start < found.Start ? known.Value : found;

    /// <summary>
    /// Tabs may only indent or align a judge. But if its text starts in the fourth cell between tabs, after fewer than
    /// three numbers, then a cell is empty. This returns that cell's place.
    /// </summary>
    private static int? EmptyCellBeforeName(Row row, Margin sheet)
    {
        if (row.Count >= 3 || row.Flaw is not { } flaw) return null;
        ReadOnlySpan<char> before = row.Text[..flaw.Start].TrimEnd(" \"");
        if (before is not [.., '\t'] || before.Count('\t') < sheet.Tabs + 3) return null;
        int column = 0;
        foreach (Range cell in before.Split('\t'))
        {
            if (column >= sheet.Tabs && before[cell].Trim(" \"").IsEmpty) return cell.Start.Value;
            column++;
        }
        return null;
    }
}
