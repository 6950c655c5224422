using System.Text.RegularExpressions;

namespace JudgmentDay.Tests.Input;

/// <summary>Random sheets with headings, names and notes, in which one judge has one slip.</summary>
public class NamedSheetTests
{
    private static readonly string[] Names = ["early", "8-14", "8 am - 2 pm", "3 month lease", "2nd shift", "(late)", "Mon, east"];
    private static readonly string[] Notes = ["", "ask Ann", "ask Ann,\nthen Bo"];
    private static readonly string[] Columns = ["first participant", "last participant", "generosity"];

    [Theory]
    [InlineData(0, "", "is an empty cell")]
    [InlineData(1, "", "is an empty cell")]
    [InlineData(2, "", "is an empty cell")]
    [InlineData(0, "0", "0 is out of range")]
    [InlineData(1, "99", "99 is out of range")]
    [InlineData(1, "2.5", "'2.5' is not a whole number")]
    [InlineData(2, "87.50", "'87.50' is not a whole number")]
    [InlineData(2, "-7", "-7 is below 0")]
    [InlineData(2, "#N/A", "'#N/A' is not a whole number")]
    public void The_slips_line_and_cell_are_blamed(int column, string slip, string complaint)
    {
        var random = new Random(50);
        for (int file = 0; file < 100; file++)
        {
            List<string>[][] cases = Sheet.Cases(random);
            int k = random.Next(cases.Length);
            int judge = random.Next(1, cases[k].Length - 1);
            List<string[]> rows = RowsOf(cases, random);

            // The title and the number of cases take two rows, and each case has one row more than it has records.
            int slipped = 2 + cases[..k].Sum(records => records.Length + 1) + 2 + judge;
            rows[slipped][column] = slip;
            var csv = new Csv(",;\t"[random.Next(3)], QuotesAll: random.Next(2) == 0, LineEnd: "\n");
            string sheet = csv.Write(rows);
            int line = csv.Write(rows[..slipped]).Count('\n') + 1;

            Result result = App.Run(sheet, "--names", "--json", "--threads", "1");
            Assert.Equal((sheet, 2, k), (sheet, result.Code, Problem.Lines(result.Output).Length));
            string start = $"judgment-day: <stdin>:{line}: case {k + 1}, judge {judge}: {Columns[column]} {complaint}";
            Assert.Matches($"^{Regex.Escape(start)}(: [^';]*)?\n$", result.Error);
        }
    }

    private static List<string[]> RowsOf(List<string>[][] cases, Random random)
    {
        List<string[]> rows = [["Rota 2026"], [$"{cases.Length}"]];
        foreach (List<string>[] records in cases)
        {
            rows.AddRange([[.. records[0]], [.. records[1]], ["From (1-9)", "To", "Pay", "Name", "Note"]]);
            foreach (List<string> judge in records[2..])
            {
                rows.Add([.. judge, Names[random.Next(Names.Length)], Notes[random.Next(Notes.Length)]]);
            }
        }
        return rows;
    }
}
