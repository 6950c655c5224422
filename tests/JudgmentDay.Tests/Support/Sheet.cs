using System.Text.RegularExpressions;

namespace JudgmentDay.Tests;

/// <summary>Small random files as lines of cells, for tests that spoil them. It shares no code with the reader.</summary>
internal static class Sheet
{
    /// <summary>One to three solvable cases, as the cells of their lines. Two scores would look like a header.</summary>
    public static List<string>[][] Cases(Random random)
    {
        int largest = random.GetItems([5, 30, 999, 99_999], 1)[0];
        return [.. Enumerable.Range(0, random.Next(1, 4)).Select(_ =>
        {
            int row = random.GetItems([3, 4, 5, 7, 24], 1)[0];
            int[][] judges = [[1, row, Value()], .. Enumerable.Range(0, random.Next(1, 7))
                .Select(_ => random.Next(1, row + 1)).Select(first => new[] { first, random.Next(first, row + 1), Value() })];
            int[][] lines = [[judges.Length, row], [.. Enumerable.Range(0, row).Select(_ => Value())], .. judges];
            return lines.Select(line => line.Select(number => $"{number}").ToList()).ToArray();
        })];

        int Value() => random.Next(1, largest + 1);
    }

    public static string Text(List<string>[][] cases, Func<string> separator) =>
        $"{cases.Length}\n" + string.Concat(cases.SelectMany(lines => lines).Select(line => string.Join(separator(), line) + "\n"));

    /// <summary>Whether the numbers, whatever their lines, still make a whole input.</summary>
    public static bool Fits(string text)
    {
        int[] numbers = [.. Regex.Matches(text, @"\d+").Select(match => int.Parse(match.Value, provider: null))];
        int at = 1;
        for (int k = 0; k < numbers[0]; k++)
        {
            if (at + 2 > numbers.Length) return false;
            int row = numbers[at + 1], start = at + 2 + row;
            at = start + 3 * numbers[at];
            if (at > numbers.Length || numbers[start..at].Chunk(3).Any(j => j[0] < 1 || j[0] > j[1] || j[1] > row)) return false;
        }
        return at == numbers.Length;
    }
}
