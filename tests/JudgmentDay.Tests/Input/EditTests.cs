using System.Text.RegularExpressions;
using static JudgmentDay.Tests.Sheet;

namespace JudgmentDay.Tests.Input;

/// <summary>Random small files in which lines were added, removed or swapped by hand, and no count was changed.</summary>
public class EditTests
{
    private const int Files = 300;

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

    /// <summary>Three scores would look like a judge, so that no line would show the swap.</summary>
    [Fact]
    public void Scores_that_change_places_with_a_judge_are_refused_though_the_numbers_fit()
    {
        var random = new Random(46);
        int tried = 0;
        for (int file = 0; file < 10 * Files; file++)
        {
            List<string>[][] cases = Cases(random);
            int k = random.Next(cases.Length);
            (cases[k][1], cases[k][2]) = (cases[k][2], cases[k][1]);
            string text = Text(cases, () => " ");
            if (cases[k][2].Count == 3 || !Fits(text)) continue;
            Result result = App.Run(text);
            Assert.Equal((text, 2, k), (text, result.Code, Problem.Lines(result.Output).Length));
            tried++;
        }
        Assert.InRange(tried, 100, 10 * Files);
    }

    [Fact]
    public void A_file_that_has_lost_its_number_of_cases_gets_no_answer_even_if_the_numbers_fit()
    {
        var random = new Random(33);
        const string Fitting = "3 3\n2 7 0\n1 1 50\n2 2 60\n1 2 90\n\n1 1\n4\n1 1 5\n\n1 1\n6\n1 1 5\n";
        string[] files = [Fitting, .. Enumerable.Range(0, 1000).Select(_ => Text(Cases(random), () => " ")[2..])];
        Assert.True(Fits(Fitting));
        Assert.All(files.Select(text => App.Run(text, "--threads", "1")), result =>
        {
            Assert.Equal((2, ""), (result.Code, result.Output));
            Assert.Matches("^judgment-day: <stdin>:1: .* the number of cases may be missing", result.Error);
        });
    }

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
