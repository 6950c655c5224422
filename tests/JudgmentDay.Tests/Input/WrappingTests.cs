namespace JudgmentDay.Tests.Input;

/// <summary>Valid files in the regular layouts that programs write.</summary>
public class WrappingTests
{
    // Each turns a case's records, which are its header, its scores and its judges, into lines of at most some width.
    private static readonly Dictionary<string, Func<List<string>[], int, IEnumerable<IEnumerable<string>>>> Layouts = new()
    {
        ["scores wrap"] = (records, width) => [records[0], .. records[1].Chunk(width), .. records[2..]],
        ["header and scores wrap together"] = (records, width) => [.. Joined(records[..2]).Chunk(width), .. records[2..]],
        ["scores and judges wrap apart"] = (records, width) =>
            [records[0], .. records[1].Chunk(width), .. Joined(records[2..]).Chunk(width)],
        ["all after the header wraps"] = (records, width) => [records[0], .. Joined(records[1..]).Chunk(width)],
        ["each case wraps"] = (records, width) => Joined(records).Chunk(width),
        ["a score a line, and judges on one"] = (records, _) => [records[0], .. records[1].Chunk(1), Joined(records[2..])],
        ["a score a line, and judges in pairs"] = (records, _) => [records[0], .. records[1].Chunk(1), .. Joined(records[2..]).Chunk(6)],
    };

    public static TheoryData<string> EachLayout => [.. Layouts.Keys];

    [Theory]
    [MemberData(nameof(EachLayout))]
    public void No_file_of_the_contests_size_is_refused(string layout)
    {
        var random = new Random(49);
        foreach (int width in new[] { 5, 8, 10, 16, 20 })
        {
            List<string>[][] cases = [.. Enumerable.Range(0, random.Next(5, 30)).Select(_ => ContestCase(random))];
            Assert.Equal(App.Run(Sheet.Text(cases, () => " ")), App.Run(Text(cases, layout, width)));
        }
    }

    [Fact]
    public void Small_files_are_seldom_refused_and_never_misread()
    {
        const int Files = 700;
        var random = new Random(49);
        int refused = 0;
        for (int file = 0; file < Files; file++)
        {
            List<string>[][] cases = Sheet.Cases(random);
            string layout = Layouts.Keys.ElementAt(file % Layouts.Count);
            Result result = App.Run(Text(cases, layout, width: random.GetItems([5, 8, 10, 20], 1)[0]), "--threads", "1");
            if (result.Code == 2) refused++;
            else Assert.Equal(App.Run(Sheet.Text(cases, () => " "), "--threads", "1"), result);
        }
        Assert.InRange(refused, 0, Files / 50);
    }

    private static List<string>[] ContestCase(Random random)
    {
        int judges = random.Next(1, 101), participants = random.Next(1, 101);
        List<int[]> records = [[judges, participants], [.. Enumerable.Range(0, participants).Select(_ => Value())]];
        records.Add([1, participants, Value()]);
        for (int judge = 1; judge < judges; judge++)
        {
            int first = random.Next(1, participants + 1);
            records.Add([first, random.Next(first, participants + 1), Value()]);
        }
        return [.. records.Select(record => record.Select(number => $"{number}").ToList())];

        int Value() => random.Next(1, 1_000_001);
    }

    private static IEnumerable<string> Joined(List<string>[] records) => records.SelectMany(record => record);

    private static string Text(List<string>[][] cases, string layout, int width) => Sheet.Text(
        [.. cases.Select(records => Layouts[layout](records, width).Select(line => line.ToList()).ToArray())], () => " ");
}
