using System.Text.RegularExpressions;

namespace JudgmentDay.Tests.Input;

/// <summary>Valid files in the regular layouts that programs write.</summary>
public class WrappingTests
{
    private const string TooHigh = "777777";

    private static readonly int[] Widths = [3, 5, 8, 10, 20];

    // Each turns a case's records, which are its header, its scores and its judges, into lines of at most some width.
    private static readonly Dictionary<string, Func<List<string>[], int, IEnumerable<IEnumerable<string>>>> Layouts = new()
    {
        ["scores wrap"] = (records, width) => [records[0], .. records[1].Chunk(width), .. records[2..]],
        ["header and scores wrap together"] = (records, width) => [.. Joined(records[..2]).Chunk(width), .. records[2..]],
        ["scores and judges wrap apart"] = (records, width) =>
            [records[0], .. records[1].Chunk(width), .. Joined(records[2..]).Chunk(width)],
        ["all after the header wraps"] = (records, width) => [records[0], .. Joined(records[1..]).Chunk(width)],
        ["each case wraps"] = (records, width) => Joined(records).Chunk(width),
        ["header and scores on one line"] = (records, _) => [Joined(records[..2]), .. records[2..]],
        ["a case a line"] = (records, _) => [Joined(records)],
        ["a score a line, and judges on one"] = (records, _) => [records[0], .. records[1].Chunk(1), Joined(records[2..])],
        ["a score a line, and judges in pairs"] = (records, _) => [records[0], .. records[1].Chunk(1), .. Joined(records[2..]).Chunk(6)],
    };

    public static TheoryData<string> EachLayout => [.. Layouts.Keys];

    [Theory]
    [MemberData(nameof(EachLayout))]
    public void No_file_of_the_contests_size_is_refused(string layout)
    {
        var random = new Random(49);
        foreach (int width in Widths)
        {
            AssertIsAnswered(ContestCases(random, participants: () => random.Next(1, 101)), layout, width);
        }
    }

    /// <summary>With C near the width, the last line of the scores can look like a header or a judge in every case.</summary>
    [Theory]
    [MemberData(nameof(EachLayout))]
    public void No_such_file_is_refused_if_all_its_cases_have_one_C(string layout)
    {
        var random = new Random(54);
        foreach (int width in Widths)
        {
            for (int participants = width - 2; participants <= width + 2; participants++)
            {
                AssertIsAnswered(ContestCases(random, () => participants), layout, width);
            }
        }
    }

    /// <summary>A small file may not have shown its layout yet, so an earlier line may be blamed first.</summary>
    [Theory]
    [MemberData(nameof(EachLayout))]
    public void A_participant_out_of_range_is_given_with_its_line_and_leads_from_the_fourth_case_on(string layout)
    {
        var random = new Random(54);
        for (int file = 0; file < 100; file++)
        {
            List<string>[][] cases = [.. Enumerable.Range(0, 3).SelectMany(_ => Sheet.Cases(random))];
            int k = random.Next(cases.Length);
            int judge = random.Next(1, cases[k].Length - 1);
            cases[k][judge + 1][1] = TooHigh;
            string text = Text(cases, layout, Widths[file % Widths.Length]);
            int line = text.AsSpan(0, text.IndexOf(TooHigh, StringComparison.Ordinal)).Count('\n') + 1;

            Result result = App.Run(text, "--threads", "1");
            string[] said = Problem.Lines(result.Error);
            Assert.Equal(2, result.Code);
            Assert.StartsWith($"judgment-day: <stdin>:{line}: case {k + 1}, judge {judge}: last participant {TooHigh} is out", said[^1]);
            Assert.InRange(said.Length, 1, k < 3 ? 2 : 1);
            Assert.InRange(Regex.Count(result.Error, " may | looks like | seems "), 0, 1);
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
            Result result = App.Run(Text(cases, layout, width: random.GetItems([3, 5, 8, 10, 20], 1)[0]), "--threads", "1");
            if (result.Code == 2) refused++;
            else Assert.Equal(App.Run(Sheet.Text(cases, () => " "), "--threads", "1"), result);
        }
        Assert.InRange(refused, 0, Files / 50);
    }

    private static void AssertIsAnswered(List<string>[][] cases, string layout, int width)
    {
        Result plain = App.Run(Sheet.Text(cases, () => " "));
        Assert.Equal(0, plain.Code);
        Assert.Equal(plain, App.Run(Text(cases, layout, width)));
    }

    private static List<string>[][] ContestCases(Random random, Func<int> participants) =>
        [.. Enumerable.Range(0, random.Next(5, 20)).Select(_ => ContestCase(random, participants()))];

    private static List<string>[] ContestCase(Random random, int participants)
    {
        int judges = random.Next(1, 101);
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
