using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Reports;

/// <summary>A report for people, at most 80 columns wide. A table of over 1,000 rows shows the 30 largest.</summary>
internal static class Explanation
{
    private const int Width = 80, MostRows = 1000, SummaryRows = 30, WidestCell = 4, RoomForBars = 20;

    public static void Write(Writer writer, Answer answer, IReadOnlyList<string?>? names)
    {
        Case testCase = answer.Case;
        if (testCase.Number > 1) writer.Symbol('\n');
        if (answer.Uncovered is > 0 and int participant)
        {
            writer.Text($"Case {testCase.Number}: infeasible\n\n");
            int score = testCase.Scores[participant - 1];
            Paragraph(writer, $"No judge covers participant {participant}, whose score is {score}.");
            writer.Symbol('\n');
            Uncovered(writer, testCase);
            return;
        }
        var proof = new Proof(answer);
        writer.Text($"Case {testCase.Number}: cost {proof.Cost}\n\n");
        Timeline(writer, testCase, answer.Points, names);
        writer.Symbol('\n');
        Participants(writer, testCase, proof);
        writer.Symbol('\n');
        Paragraph(writer, "Nothing is cheaper: no judge's range has prices that add up to more than that judge's "
            + $"generosity, so every answer costs at least the sum of score times price, which is {proof.Cost}.");
    }

    private static void Timeline(Writer writer, Case testCase, int[] points, IReadOnlyList<string?>? names)
    {
        Judge[] judges = testCase.Judges;
        int[] giving = [.. Enumerable.Range(0, judges.Length).Where(j => points[j] > 0)];
        if (giving.Length == 0)
        {
            Paragraph(writer, "No judge needs to give points.");
            return;
        }
        int[] shown = [.. Largest(giving, Cost).OrderBy(j => (judges[j].Start, judges[j].End))];
        string[] rows = Table(
            ["judge", "range", "points", "generosity"],
            shown.Select(j => new[]
            {
                $"{j + 1}", $"{judges[j].Start + 1}-{judges[j].End}", $"{points[j]}", $"{judges[j].Generosity}",
            }));

        // The table takes at most 49 columns. A name follows its bar, where its width on screen cannot bend a column.
        int room = Width - rows[0].Length - "  ||".Length;
        string[] labels = [.. shown.Select(j => Label(names?[j], room - RoomForBars))];
        room -= labels.Max(label => label.Length);

        // Each participant gets whole columns if there is room.
        long participants = testCase.Scores.Length;
        int columns = (int)(participants > room ? room : participants * Math.Min(WidestCell, room / participants));
        string axis = participants == 1 ? "1" : "1" + $"{participants}".PadLeft(columns - 1);
        writer.Text($"{rows[0]}   {axis}\n");
        foreach ((int j, string row, string label) in shown.Zip(rows.Skip(1), labels))
        {
            int from = (int)((long)judges[j].Start * columns / participants);
            int to = (int)(((long)judges[j].End * columns + participants - 1) / participants);
            writer.Utf8($"{row}  |{new string('#', to - from).PadLeft(to, '.').PadRight(columns, '.')}|{label}\n");
        }
        if (shown.Length == giving.Length) return;
        Paragraph(writer, $"These are the {shown.Length} costliest of {giving.Length} judges who give points. "
            + $"The others cost {Sum(giving.Except(shown), Cost)} together.");

        long Cost(int j) => (long)points[j] * judges[j].Generosity;
    }

    /// <summary>With its space, an escape at the cut and three dots, it passes that length by at most 13.</summary>
    private static string Label(string? name, int longest) =>
        name is null ? "" : $" {Wording.PrintableName(name, longest)}";

    private static void Participants(Writer writer, Case testCase, Proof proof)
    {
        int[] all = [.. Enumerable.Range(0, testCase.Scores.Length)], shown = [.. Largest(all, Share).Order()];
        string[] rows = Table(
            ["participant", "score", "total", "surplus", "price"],
            shown.Select(i => new[]
            {
                $"{i + 1}", $"{testCase.Scores[i]}", $"{proof.Totals[i]}", $"{Surplus(i)}", $"{proof.Prices[i]}",
            }));
        foreach (string row in rows) writer.Text($"{row}\n");
        if (shown.Length == all.Length) return;
        int[] others = [.. all.Except(shown)];
        Paragraph(writer, $"These are the {shown.Length} of {all.Length} participants with the largest score times "
            + $"price. For the others that product adds up to {Sum(others, Share)}, and the surplus to "
            + $"{Sum(others, Surplus)}. Use --json to see everyone.");

        // A price is at most a generosity, so a share is at most 1e18.
        long Share(int i) => proof.Prices[i] * testCase.Scores[i];
        long Surplus(int i) => proof.Totals[i] - testCase.Scores[i];
    }

    private static void Uncovered(Writer writer, Case testCase)
    {
        (int Start, int End)[] all = [.. UncoveredStretches(testCase)];
        (int Start, int End)[] shown = [.. Largest(all, stretch => stretch.End - stretch.Start).Order()];
        string[] rows = Table(
            ["uncovered", "highest score"],
            shown.Select(s => new[] { $"{s.Start + 1}-{s.End}", $"{testCase.Scores[s.Start..s.End].Max()}" }));
        foreach (string row in rows) writer.Text($"{row}\n");
        if (shown.Length == all.Length) return;
        Paragraph(writer, $"These are the {shown.Length} longest of {all.Length} stretches.");
    }

    /// <summary>The stretches Start..End - 1 in which each participant has a score above 0, and no judge.</summary>
    private static List<(int Start, int End)> UncoveredStretches(Case testCase)
    {
        int[] farthestEnd = new int[testCase.Scores.Length];
        foreach (Judge judge in testCase.Judges)
        {
            farthestEnd[judge.Start] = Math.Max(farthestEnd[judge.Start], judge.End);
        }

        List<(int Start, int End)> stretches = [];
        for (int i = 0, covered = 0; i < farthestEnd.Length; i++)
        {
            covered = Math.Max(covered, farthestEnd[i]);
            if (i < covered || testCase.Scores[i] == 0) continue;
            if (stretches is [.., var last] && last.End == i) stretches[^1] = (last.Start, i + 1);
            else stretches.Add((i, i + 1));
        }
        return stretches;
    }

    private static IEnumerable<T> Largest<T>(T[] items, Func<T, long> weight) =>
        items.Length <= MostRows ? items : items.OrderByDescending(weight).Take(SummaryRows);

    private static Int128 Sum(IEnumerable<int> items, Func<int, long> value) =>
        items.Aggregate(Int128.Zero, (sum, item) => sum + value(item));

    private static string[] Table(string[] heading, IEnumerable<string[]> body)
    {
        string[][] rows = [heading, .. body];
        int[] widths = [.. heading.Select((_, column) => rows.Max(row => row[column].Length))];
        return [.. rows.Select(row => string.Join("  ", row.Zip(widths, (cell, width) => cell.PadLeft(width))))];
    }

    private static void Paragraph(Writer writer, string text)
    {
        while (text.Length > Width)
        {
            int space = text.LastIndexOf(' ', Width);
            writer.Text(text[..space]).Symbol('\n');
            text = text[(space + 1)..];
        }
        writer.Text(text).Symbol('\n');
    }
}
