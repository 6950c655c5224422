using System.Text.RegularExpressions;
using static JudgmentDay.Tests.Sheet;

namespace JudgmentDay.Tests.Input;

/// <summary>Random small files in which lines were added, removed or swapped by hand, and no count was changed.</summary>
public class EditTests
{
    private const int Files = 300;

    private const string Straddle = "warning: this line holds part of a header, scores or judge beside other numbers: are the lines in order?";

    private static readonly Dictionary<string, Func<Random, List<string>[][], Edit>> Edits = new()
    {
        ["a judge added"] = (random, cases) => ChangeJudges(random, cases, lines =>
            lines.Insert(random.Next(2, lines.Count + 1), lines[random.Next(2, lines.Count)])),
        ["a judge removed"] = (random, cases) => ChangeJudges(random, cases, lines => lines.RemoveAt(random.Next(3, lines.Count))),
        ["a case added"] = (random, cases) => new([.. cases, Cases(random)[0]], cases.Length, cases.Length, 1, $"{cases.Length}", "case"),
        ["a case removed"] = (_, cases) => new(cases[1..], cases.Length, cases.Length - 1, 1, $"{cases.Length}", "case"),
    };

    public static TheoryData<string> EachEdit => [.. Edits.Keys];

    [Theory]
    [MemberData(nameof(EachEdit))]
    public void An_edit_names_the_count_and_its_line_after_only_the_answers_above_it(string name)
    {
        var random = new Random(45);
        Edit[] edits = [.. Enumerable.Range(0, Files).Select(_ => Edits[name](random, Cases(random))).Where(edit => !Fits(edit.Text))];
        Assert.InRange(edits.Length, Files / 2, Files);
        Assert.All(edits, edit =>
        {
            Result result = App.Run(edit.Text);
            Assert.Equal((edit.Text, 2, App.Run(Text(edit.Cases[..edit.Answered], () => " ")).Output), (edit.Text, result.Code, result.Output));
            string count = $"{edit.Count} {edit.Noun}s?";
            Assert.Matches($":{edit.Line}: this line declares {count}|line {edit.Line} declares {count}|{count} that line {edit.Line} declares", result.Error);
        });
    }

    [Fact]
    public void Scores_that_change_places_with_a_judge_get_one_warning_if_the_numbers_fit()
    {
        var random = new Random(46);
        int warned = 0;
        for (int file = 0; file < 10 * Files; file++)
        {
            List<string>[][] cases = Cases(random);
            foreach (List<string>[] lines in cases) (lines[1], lines[2]) = (lines[2], lines[1]);
            string text = Text(cases, () => " ");

            // If the scores come in threes, every line still looks like whole records.
            if (cases[0][2].Count % 3 == 0 || !Fits(text)) continue;
            Result result = App.Run(text);
            Assert.Equal(cases.Length, Problem.Lines(result.Output).Length);
            Assert.Equal([$"4: {Straddle}"], Regex.Matches(result.Error, @"\d+: warning.*").Select(match => match.Value));
            warned++;
        }
        Assert.InRange(warned, 10, Files);
    }

    [Theory]
    [InlineData("1\n1 2\n4 5 1\n2 7\n", 3)]
    [InlineData("1\n1 2\n4\n5 1 2 7\n", 4)]
    [InlineData("1\n1 2 4\n5\n1 2 7\n", 2)]
    [InlineData("1\n2 2\n4 5\n1 2\n7 1 2 8\n", 5)]
    [InlineData("1\n4 2\n4 5\n1 2 7\n1\n2 7 1\n2 7\n1 2 7\n", 6)]
    public void A_line_with_part_of_one_record_beside_another_is_warned_of(string input, int line)
    {
        Result result = App.Run(input);
        Assert.Equal((0, $"judgment-day: <stdin>:{line}: {Straddle}\n"), (result.Code, result.Error));
    }

    [Theory]
    [InlineData("1\n2 2\n4 5 1 2 7\n1 2 8\n")]
    [InlineData("1\n2 2\n4 5\n1 2\n7\n1\n2 8\n")]
    [InlineData("1 2 2 4\n5 1\n2 7 1 2 8\n")]
    public void Whole_records_lone_parts_and_free_form_files_are_not_warned_of(string input) =>
        Assert.Equal(new Result(0, "Case 1: 5 0\n", ""), App.Run(input));

    internal static string AnyEdit(Random random) => Edits.Values.ElementAt(random.Next(Edits.Count))(random, Cases(random)).Text;

    private static Edit ChangeJudges(Random random, List<string>[][] cases, Action<List<List<string>>> change)
    {
        int k = random.Next(cases.Length);
        List<List<string>> lines = [.. cases[k]];
        change(lines);
        cases[k] = [.. lines];
        return new(cases, cases.Length, k, 2 + cases[..k].Sum(above => above.Length), lines[0][0], "judge");
    }

    /// <summary>An edited file, how many of its cases are still right, and the count that is now wrong, with its line.</summary>
    private sealed record Edit(List<string>[][] Cases, int Declared, int Answered, int Line, string Count, string Noun)
    {
        public string Text => Regex.Replace(Sheet.Text(Cases, () => " "), @"^\d+", $"{Declared}");
    }
}
