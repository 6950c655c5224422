using System.Text;
using System.Text.RegularExpressions;

namespace JudgmentDay.Tests.Input;

public class FuzzTests
{
    private static readonly string[] Separators = [" ", " ", " ", "\t", ",", ";", ", ", "\u00A0"];
    private static readonly string[] LineEnds = ["\n", "\n", "\r\n", "\r", " # 7\n", ";;\n"];
    private static readonly string[] Spellings = ["$0", "$0", "$0", "$0.0", "${0}0e-1", "$0.00E+00", "\"$0\""];

    private static readonly string[] Insertions =
    [
        "", "", "", "0", "1", "2", "500", " ", " 1", "\n", "\r", "\t", ",", ";", ".", ".0", "e", "e1", "-", "+", "\"", "#",
        "#N/A", "x", "\nwords\n", "\n```\n", "\0", "\x1A", "\u00A0", "\u202F500", "\uFF11", "\u5165",
    ];

    private static readonly Encoding[] Encodings = [Encoding.UTF8, Encoding.UTF8, Encoding.Latin1];

    [Theory]
    [InlineData(11)]
    [InlineData(12)]
    public void A_mutated_input_gives_a_proved_answer_or_a_located_fault_however_it_is_split(int seed)
    {
        var random = new Random(seed);
        int solved = 0, cutShort = 0;
        Assert.All(Enumerable.Range(0, 2500).Select(_ => Mutated(random)), typed =>
        {
            byte[] bytes = Pick(random, Encodings).GetBytes(typed);
            string text = Encoding.UTF8.GetString(bytes);
            Result whole = App.Run(bytes, "--threads", "1");
            Assert.Equal(whole, App.Run(new Pieces(bytes, () => random.Next(1, 9)), "--threads", "1"));
            if (whole.Code != 2)
            {
                string clean = string.Join(' ', Cells(text).Select(cell => Whole(cell.Text)));
                Problem.SolveAndProve(clean);
                Assert.Equal(App.Run(clean, "--threads", "1"), whole);
                solved++;
                return;
            }
            Match fault = Regex.Match(whole.Error, @"(?:^|\n)judgment-day: <stdin>:(\d+): \P{C}+\n$");
            Assert.True(fault.Success, whole.Error);
            if (whole.Output == "") return;
            AssertAnsweredFromAbove(text, int.Parse(fault.Groups[1].Value, provider: null), whole.Output);
            cutShort++;
        });
        Assert.True(solved > 400 && cutShort > 400, $"{solved} solved, {cutShort} cut short");
    }

    private static T Pick<T>(Random random, T[] items) => items[random.Next(items.Length)];

    private static string Mutated(Random random)
    {
        string text = Problem.Format(Problem.Rough(random.Next(), 3, 4, 3, 200, 200));
        text = Regex.Replace(text, @"\d+", Pick(random, Spellings))
            .Replace(" ", Pick(random, Separators)).Replace("\n", Pick(random, LineEnds));
        for (int edits = random.Next(1, 3); edits > 0; edits--)
        {
            int at = random.Next(text.Length);
            text = text.Remove(at, random.Next(2)).Insert(at, Pick(random, Insertions));
        }
        return text;
    }

    /// <summary>The printed cases are those that the cells spell, and they end no lower than the blamed line.</summary>
    private static void AssertAnsweredFromAbove(string text, int blamed, string output)
    {
        (int Line, string Text)[] cells = Cells(text);
        int cases = Problem.Lines(output).Length, end = 1;
        for (int k = 0; k < cases; k++) end += (int)(2 + 3 * Whole(cells[end].Text) + Whole(cells[end + 1].Text));
        Assert.Equal(App.Run($"{cases} {string.Join(' ', cells[1..end].Select(cell => Whole(cell.Text)))}", "--threads", "1").Output, output);
        Assert.True(cells[end - 1].Line <= blamed, $"line {blamed} is blamed in {Regex.Escape(text)}");
    }

    /// <summary>A naive reader, for text that was accepted. A line ends at its first word.</summary>
    private static (int Line, string Text)[] Cells(string text) =>
    [
        .. Regex.Split(text, "\r\n|\r|\n").Index()
            .Select(line => Regex.Matches(Regex.Replace(line.Item, @"(#|^[\s,;""]*```).*", ""), @"[^\s,;""\x1A]+")
                .Select(cell => (Line: line.Index + 1, Text: cell.Value.Replace('\uFF11', '1'))).ToArray())
            .SkipWhile(cells => cells is [] || !cells.Take(2).All(cell => Regex.IsMatch(cell.Text, @"^[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$")))
            .SelectMany(cells => cells.TakeWhile(cell => !char.IsLetter(cell.Text[0]) && cell.Text.Any(char.IsDigit))),
    ];

    private static long Whole(string cell)
    {
        decimal value = decimal.Parse(cell, System.Globalization.NumberStyles.Float, provider: null);
        Assert.Equal(decimal.Truncate(value), value);
        return (long)value;
    }
}
