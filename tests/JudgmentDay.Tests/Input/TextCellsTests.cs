using System.Text;
using System.Text.Json;

namespace JudgmentDay.Tests.Input;

/// <summary>Names and notes.</summary>
public class TextCellsTests
{
    [Theory]
    [InlineData("1 1 7#early", "early")]
    [InlineData("1 1 7 ##  early, long \t", "early, long")]
    [InlineData("1 1 7 # #1 in C#", "#1 in C#")]
    [InlineData("1 1 7 #", null)]
    [InlineData("1,1,7,# early,,,", "early")]
    [InlineData("1 1 7 # \"early\" 12\",\"", "\"early\" 12\",\"")]
    [InlineData("1,1,7,\"# early, 12\"\" long\",,", "early, 12\" long")]
    [InlineData("\"1 1 7 # early\";;", "early")]
    [InlineData("1 1 7 # a\\b\e[2J\u202E", "a\\b\e[2J\u202E")]
    [InlineData("1 1 7 \uFF03早番\uFF08Ａ\uFF09", "早番\uFF08Ａ\uFF09")]
    public void A_comment_is_a_name_without_its_hash_and_a_spreadsheets_padding(string judge, string name) => AssertNames(judge, name);

    [Theory]
    [InlineData("1,1,7,#8am,Bob is on probation", "8am")]
    [InlineData("1,1,7, #8am,Bob", "8am")]
    [InlineData("1,1,7,,,#8am,Bob", "8am")]
    [InlineData("1,1,7,,8, #8am,Bob", "8am")]
    [InlineData("1;1;7;#8am, east;Bob", "8am, east")]
    [InlineData("1\t1\t7\t#8am\tBob", "8am")]
    [InlineData("1,1,7,\"#8am, east\",\"two\nlines\"", "8am, east")]
    [InlineData("1;1;7;;#;Bob;;", null)]
    [InlineData("1,1,7 # early, east", "early, east")]
    [InlineData("1,1,7,,8 # early, east", "early, east")]
    public void A_comment_ends_with_its_cell_if_the_sheets_separator_opens_it(string judge, string name) => AssertNames(judge, name);

    [Theory]
    [InlineData("(late)|*|\U0001F319|8-14|0-24|08:00\u201314:00|8 am - 2 pm|8AM TO 2PM|8 to 14|8.00 - 14.30h|8h\u201414 h")]
    [InlineData("2nd shift|12h night|4-day week|24/7 cover|3 month lease|8:00-14:00|8 -14|0800-1400|2026 summer rota|\uFF13 month lease")]
    public void A_fourth_cell_that_cannot_be_money_is_a_name(string names) => Assert.All(names.Split('|'), name =>
    {
        AssertNames($"1,1,7,{name}", name);
        AssertNames($"1\t1\t7\t{name}\t8", name);
        AssertNames($"\"1\";\"1\";\"7\";\"{name}\";\"ask\"", name);
    });

    [Theory]
    [InlineData("1,1,7,Mon night,8,ask Ann", "Mon night")]
    [InlineData("1;1;7;Mon, late;1,500", "Mon, late")]
    [InlineData("1\t1\t7\tMon; late\t8", "Mon; late")]
    [InlineData("1, 1, 7, \"Mon, late\" , 8", "Mon, late")]
    [InlineData("1 1 7\t\tearly", "early")]
    [InlineData("1 1 7; e5", "e5")]
    [InlineData("1,1,7,Shift #2,,,", "Shift #2")]
    [InlineData("1,1,7,\"Mon\r\n12\"\" long\",\"a\n1,1,1\"", "Mon 12\" long")]
    [InlineData("\"1\",\"1\",\"7\",\"Mon\",\"\"", "Mon")]
    [InlineData("1,1,7,Pizza 12\",8", "Pizza 12\"")]
    [InlineData("1,1,7,Mon;\"late,8", "Mon;\"late")]
    [InlineData("1,1,7,早番\uFF0C午前\u3000２,8", "早番\uFF0C午前\u3000２")]
    [InlineData("1,1,7,\U00020BB7野家,8", "\U00020BB7野家")]
    public void A_fourth_cell_that_starts_with_a_letter_is_a_name(string judge, string name) => AssertNames(judge, name);

    [Theory]
    [InlineData("1,1,5,,8,ask at the desk", null)]
    [InlineData("1\t1\t5\t\t8\task", null)]
    [InlineData("1\t1\t5\t\task", null)]
    [InlineData("\"1\",\"1\",\"5\",\"\",\"room #3\"", null)]
    [InlineData("1,1,5,,#N/A", null)]
    [InlineData("1,1,5,\u202F\u200B,ask", null)]
    [InlineData("1,1,5,,8,# early", "early")]
    [InlineData("1,1,5,,#8-16", "8-16")]
    public void An_empty_fourth_cell_is_no_name_and_notes_may_follow(string judge, string name) => AssertNames(judge, name);

    [Theory]
    [InlineData("5\n1 1 11 k")]
    [InlineData("5\n1 1 8,O00")]
    [InlineData("5\n1;1;9,E+03;early")]
    [InlineData("5\n1,1,7;early")]
    [InlineData("5\n1,1,8,$87.50")]
    [InlineData("5\n1,1,8,750€")]
    [InlineData("5\n1,1,8,,750")]
    [InlineData("5\n1;1;8;88 €")]
    [InlineData("5\n1,1,8,750 EUR")]
    [InlineData("5\n1 1 8 8-14")]
    [InlineData("5\n1,1,\"11, k\"")]
    [InlineData("5\n1,1,7,8,fifth")]
    [InlineData("5\n1,1\n7,split")]
    [InlineData("5,people\n1,1,7")]
    [InlineData("5,1,1,7,shared")]
    public void Any_other_text_is_refused_with_and_without_the_flag(string lines)
    {
        Result result = App.Run($"1\n1 1\n{lines}\n");
        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.Equal(result, App.Run($"1\n1 1\n{lines}\n", "--names"));
    }

    [Theory]
    [InlineData("1;1;7;7,5 h shift;8", "7,5 h shift")]
    [InlineData("1,1,7,\"3, 6 or 9 months\",8", "3, 6 or 9 months")]
    public void A_name_that_starts_with_numbers_may_hold_another_separator(string judge, string name) => AssertNames(judge, name);

    [Theory]
    [InlineData("1,3,10,2 2 3", null)]
    [InlineData("1,3,10,2 2.0 3e0 # late", "late")]
    [InlineData("1\t3\t10\t2 2 3#late", "late")]
    [InlineData("1,3,10,\"2 2 3\",,", null)]
    [InlineData("1,3,10,2 2 3,# late", "late")]
    public void A_fourth_cell_that_holds_only_numbers_is_numbers(string judges, string name) =>
        Assert.Equal([null, name], NamesIn($"1\n2 3\n4 9 5\n{judges}\n"));

    [Fact]
    public void A_byte_that_is_not_UTF_8_may_be_a_currency_sign() => Assert.Equal(
        Result.Saying(2, "", "<stdin>:4: this line is not UTF-8: save the file as UTF-8"),
        App.Run(Encoding.Latin1.GetBytes("1\n1 1\n5\n1,1,7,88 \u0080 per day\n")));

    [Fact]
    public void Three_scores_take_no_name() =>
        Assert.StartsWith("judgment-day: <stdin>:3: text follows", App.Run($"{Tiny.Top}1,2,3,people\n1,3,7\n").Error);

    [Theory]
    [InlineData("1\n2 1\n5\n1 1 7 1 1 8 # a\n", null, "a")]
    [InlineData("1\n2 1\n5\n1 1 7 # a\n1 # b\n1 8\n# c\n", "a", null)]
    [InlineData("2\n1 1 # a\n5 # b\n1 1 7 1 1 # c\n5 # d\n1 1 7 # e\n", "c", "e")]
    public void A_comment_names_the_last_judge_that_ends_on_its_line(string input, string first, string second) =>
        Assert.Equal([first, second], NamesIn(input));

    [Theory]
    [InlineData("1,1,7,\u00D3\u00F2\u00F0\u00EE")]
    [InlineData("1 1 7 # caf\u00E9")]
    public void A_name_that_is_not_UTF_8_is_refused_only_if_it_would_be_printed(string judge)
    {
        byte[] input = Encoding.Latin1.GetBytes($"1\n1 1\n5 # \u00E9\n{judge}\n");
        Assert.Equal(new Result(0, Tiny.Answer, ""), App.Run(input));
        Assert.Equal(
            Result.Saying(2, "", "<stdin>:4: the name on this line is not UTF-8: save the file as UTF-8"), App.Run(input, "--names"));
    }

    [Fact]
    public void A_long_name_is_cut_between_characters() => AssertNames($"1,1,7,a{Moons(5000)}", $"a{Moons(99)}");

    [Fact]
    public void Check_and_explain_take_a_named_sheet()
    {
        const string Named = "1\n1,1\n5\n1,1,7,early\n";
        using var folder = new Folder();
        Assert.Equal(0, App.Run(Named, "check", "-", folder.Put("output", Tiny.Answer)).Code);
        Assert.Equal(App.Run(Named.Replace(",early", ""), "--explain"), App.Run(Named, "--explain"));
    }

    [Fact]
    public void Random_sheets_give_the_plain_files_answers_and_their_own_names_however_they_are_cut()
    {
        string[] texts = ["", "early", "Mon, late", "a;b", "tab\tbed", "pizza 12\"", "two\nlines", "a\r\n1,1,1\r\nb", "ночь", "room #3"];
        var random = new Random(48);
        for (int file = 0; file < 500; file++)
        {
            List<string>[][] cases = Sheet.Cases(random);
            List<string[]> rows = [[Any()], [$"{cases.Length}"]];
            List<string> names = [];
            foreach (List<string>[] records in cases)
            {
                rows.AddRange([[], [.. records[0]], [.. records[1]], random.Next(2) == 0 ? [] : ["First", "Last", "Pay\nin cents"]]);
                foreach (List<string> judge in records[2..])
                {
                    string name = Any();
                    rows.Add(random.Next(2) == 0 ? [.. judge, name] : [.. judge, name, "8", $"note {Any()}"]);
                    names.Add(name == "" ? null : name.ReplaceLineEndings(" "));
                }
            }
            string sheet = new Csv(",;\t"[random.Next(3)], QuotesAll: random.Next(2) == 0, random.Next(2) == 0 ? "\n" : "\r\n").Write(rows);
            var pieces = new Pieces(Encoding.UTF8.GetBytes(sheet), () => random.Next(1, 40));
            Assert.Equal((sheet, App.Run(Sheet.Text(cases, () => " "))), (sheet, App.Run(pieces)));
            Assert.Equal(names, NamesIn(sheet));
        }

        string Any() => texts[random.Next(texts.Length)];
    }

    private static string Moons(int count) => string.Concat(Enumerable.Repeat("\U0001F319", count));

    private static void AssertNames(string judge, string name)
    {
        Assert.Equal([name], NamesIn($"1\n1 1\n5\n{judge}"));
        Assert.Equal([name, "b", null], NamesIn($"1\n3 1\n5\n{judge}\r\n1,1,8 # b\n1,1,9\n"));
        Assert.Equal(new Result(0, Tiny.Answer, ""), App.Run($"1\n1 1\n5\n{judge}\n"));
    }

    /// <summary>The names of all cases, as a JSON parser reads them. The input gives the same a byte at a time.</summary>
    private static string[] NamesIn(string input)
    {
        Result result = App.Run(input, "--names", "--json");
        Assert.Equal("", result.Error);
        Assert.Equal(result, App.Run(new Pieces(Encoding.UTF8.GetBytes(input), () => 1), "--names", "--json"));
        return [.. Problem.Lines(result.Output)
            .SelectMany(line => JsonElement.Parse(line).GetProperty("names").EnumerateArray()).Select(name => name.GetString())];
    }
}
