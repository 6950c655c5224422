using System.Text.RegularExpressions;
using static JudgmentDay.Tests.Sheet;

namespace JudgmentDay.Tests.Input;

/// <summary>Random small files: well-formed ones with any separators, and ones with a single slip.</summary>
public class SlipTests
{
    private const int Files = 300;

    private static readonly string[] Separators = [" ", "\t", ",", ", ", ";", "\u00A0"];

    // Each changes one case's lines, and returns the index of the line to blame.
    private static readonly Dictionary<string, Func<Random, List<string>[], int>> Slips = new()
    {
        ["J and C swapped"] = (_, lines) => Change(lines, 0, line => line.Reverse()) + 1,
        ["too many scores"] = (random, lines) => Change(lines, 1, line => line.AddRange(Enumerable.Repeat("2", random.Next(1, 5)))),
        ["too few scores"] = (random, lines) => Change(lines, 1, line => line.RemoveRange(0, random.Next(1, Math.Min(5, line.Count)))),
        ["a judge short of a number"] = (random, lines) => Change(lines, random.Next(2, lines.Length), line => line.RemoveAt(2)),
        ["a judge with a number more"] = (random, lines) => Change(lines, random.Next(2, lines.Length), line => line.Add("1")),
        ["a thousands separator"] = (random, lines) => Change(lines, 1, line => line[1] = $"1{", \u202F"[random.Next(3)]}002"),
        ["decimal commas"] = (_, lines) => Change(lines, 1, line => line[0] = line[1] = line[2] = "1,2"),
    };

    public static TheoryData<string> EachSlip => [.. Slips.Keys];

    [Theory]
    [MemberData(nameof(EachSlip))]
    public void A_slip_is_blamed_on_its_line_after_only_the_answers_above_it(string slip)
    {
        var random = new Random(41);
        int tried = 0;
        for (int file = 0; file < Files; file++)
        {
            List<string>[][] cases = Cases(random);
            int k = random.Next(cases.Length), line = 2 + cases[..k].Sum(lines => lines.Length) + Slips[slip](random, cases[k]);
            string separator = Separators[random.Next(Separators.Length)], text = Text(cases, () => separator);
            if (Fits(text)) continue;
            Result result = App.Run(text);
            Assert.Equal((text, 2, App.Run(Text(cases[..k], () => " ")).Output), (text, result.Code, result.Output));
            Assert.Matches($"^judgment-day: <stdin>:{line}: (this line has |'1[, ](002|2)' )", result.Error);
            tried++;
        }
        Assert.InRange(tried, Files / 2, Files);
    }

    [Fact]
    public void Separators_change_no_answer_and_only_a_line_that_mixes_them_may_be_refused()
    {
        var random = new Random(43);
        for (int file = 0; file < Files; file++)
        {
            List<string>[][] cases = Cases(random);
            string plain = Text(cases, () => " ");
            Result expected = new(0, App.Run(plain).Output, "");
            Assert.Equal(expected, App.Run(Text(cases, AnySeparator)));
            Result mixed = App.Run(Regex.Replace(plain, " ", _ => AnySeparator()));
            if (mixed.Code == 2) Assert.StartsWith(mixed.Output, expected.Output);
            else Assert.Equal(expected, mixed);
        }

        string AnySeparator() => Separators[random.Next(Separators.Length)];
    }

    private static int Change(List<string>[] lines, int index, Action<List<string>> change)
    {
        change(lines[index]);
        return index;
    }
}
