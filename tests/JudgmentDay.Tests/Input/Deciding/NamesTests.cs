using System.Text;
using System.Text.Json;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests.Input.Deciding;

public class NamesTests
{
    private static readonly string Cafe = File.ReadAllText(Path.Combine(App.Samples, "cafe.txt"));

    [Fact]
    public void Each_judge_gets_a_line_with_its_points_and_its_name() =>
        Assert.Equal(new Result(0, "Case 1:\n2 early\n3 midday\n1 late\n", ""), App.Run(Cafe, "--names"));

    [Fact]
    public void A_shift_that_is_commented_out_and_a_heading_move_no_name()
    {
        string edited = Cafe.Replace("3 4  ", "2 4  ").Replace("2 3 9000", "# 2 3 9000").Replace("1 2 8750", "# shifts: first, last, pay\n1 2 8750");
        Assert.Equal("Case 1:\n5 early\n4 late\n", App.Run(edited, "--names").Output);
    }

    [Fact]
    public void A_judge_without_a_name_is_numbered_and_a_case_without_a_solution_has_no_names()
    {
        const string Input = "2\n2 1\n5\n1 1 1\n1 1 2 # dear\n1 2\n5 5\n1 1 1 # lonely\n";
        Assert.Equal("Case 1:\n5 judge 1\n0 dear\nCase 2: infeasible\n", App.Run(Input, "--names").Output);
        Assert.EndsWith(
            "\"names\":[null,\"dear\"]}\n{\"case\":2,\"status\":\"infeasible\",\"uncovered\":2}\n", App.Run(Input, "--names", "--json").Output);
    }

    [Theory]
    [InlineData("--json")]
    [InlineData("--explain")]
    public void Without_the_flag_no_name_is_shown(string report) => Assert.DoesNotContain("early", App.Run(Cafe, report).Output);

    [Theory]
    [InlineData("1 1 7#early", "early")]
    [InlineData("1 1 7 ##  early, long \t", "early, long")]
    [InlineData("1 1 7 # #1 in C#", "#1 in C#")]
    [InlineData("1 1 7 #", null)]
    [InlineData("1,1,7,# early,,,", "early")]
    [InlineData("1;1;7;;#;early;;", "early")]
    [InlineData("1 1 7 # \"early\" 12\"", "\"early\" 12\"")]
    [InlineData("1,1,7,\"# early, 12\"\" long\",,", "early, 12\" long")]
    [InlineData("\"1\",\"1\",\"7\",\"# early\",\"\",\"\"", "early")]
    [InlineData("\"1 1 7 # early\";;", "early")]
    [InlineData("1 1 7 # a\\b\0\e[2J\u202E", "a\\b\0\e[2J\u202E")]
    public void A_name_is_trimmed_of_its_hash_and_of_a_spreadsheets_padding(string judge, string name)
    {
        Assert.Equal([name], NamesIn($"1\n1 1\n5\n{judge}\r\n"));
        Assert.Equal([name], NamesIn($"1\n1 1\n5\n{judge}"));
    }

    [Theory]
    [InlineData("1,1,7,Mon night,8,ask Ann", "Mon night")]
    [InlineData("1;1;7;Mon, late;1,500", "Mon, late")]
    [InlineData("1\t1\t7\t\tMon; late\t8", "Mon; late")]
    [InlineData("1, 1, 7, Mon night , 8", "Mon night")]
    [InlineData("1 1 7;e5", "e5")]
    [InlineData(",,1,1,7,Shift #2,,,", "Shift #2")]
    [InlineData("1,1,7,\"Mon, 12\"\" long\",\"a", "Mon, 12\" long")]
    [InlineData("\"1\",\"1\",\"7\",\"Mon\",\"\"", "Mon")]
    [InlineData("1,1,7,Pizza 12\",8", "Pizza 12\"")]
    [InlineData("1,1,7,ночь,8", "ночь")]
    [InlineData("1,1,7,\U00020BB7野家,8", "\U00020BB7野家")]
    public void A_fourth_cell_that_starts_with_a_letter_is_a_name(string judge, string name)
    {
        Assert.Equal([name], NamesIn($"1\n1 1\n5\n{judge}\r\n"));
        Assert.Equal([name, "b", null], NamesIn($"1\n3 1\n5\n{judge}\n1,1,8 # b\n1,1,9"));
        Assert.Equal(2, App.Run($"1\n1 1\n5\n{judge}\n").Code);
    }

    [Theory]
    [InlineData("5\n1,1,11 k")]
    [InlineData("5\n1,1,8,$87.50")]
    [InlineData("5\n1,1,8,750€")]
    [InlineData("5\n1,1,7,,fifth")]
    [InlineData("5\n\"1\"\t\"1\"\t\"7\"\t\"\"\t\"fifth\"")]
    [InlineData("5\n1,1,\"11, k\"")]
    [InlineData("5\n1,1,7,8,fifth")]
    [InlineData("5\n1,1\n7,split")]
    [InlineData("5,people\n1,1,7")]
    [InlineData("5,1,1,7,shared")]
    public void Any_other_text_still_needs_a_hash(string lines)
    {
        Result result = App.Run($"1\n1 1\n{lines}\n", "--names");
        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.DoesNotContain("--names", result.Error);
    }

    [Theory]
    [InlineData(',', "")]
    [InlineData(';', "")]
    [InlineData('\t', "")]
    [InlineData(',', "\"")]
    [InlineData(';', "\"")]
    [InlineData('\t', "\"")]
    public void A_planners_sheet_gives_its_names(char separator, string quote)
    {
        string[] rows = ["Week 12|||||", "1|||||", "2|3||||", "4|9|5|||", "|||||", "1|3|10|Mon night|8|ask Ann", "2|2|3|Tue||1 500"];
        string sheet = string.Concat(rows.Select(row => string.Join(separator, row.Split('|').Select(cell => quote + cell + quote)) + "\r\n"));
        Assert.Equal(new Result(0, "Case 1:\n5 Mon night\n4 Tue\n", ""), App.Run(sheet, "--names"));
    }

    [Fact]
    public void Numbers_in_the_cells_after_a_name_get_no_warning() =>
        Assert.Equal(new Result(0, "Case 1:\n5 Mon\n", ""), App.Run("1\n1 1\n5\n1;1\t7;Mon;1,500\n", "--names"));

    [Theory]
    [InlineData("1\n1,2\n4,5\n1,2,7,a\n2,2,3,b\n", "2: this line declares 1 judge, but line 5 looks like one more judge")]
    [InlineData("2\n1,2\n4,5\n1,2,7,a\n2,2,3,b\n1,1,1,c\n", "2: this line declares 1 judge, but line 5 looks like one more judge")]
    [InlineData("2\n1,3\n4,5,6\n1,3,7,a\n2,2,3\n3,3,1,c\n", "2: this line declares 1 judge, but line 5 looks like one more judge")]
    [InlineData("1\n1,6\n4,5\n1,6,7,a\n", "3: this line has 2 scores where 6 were declared on line 2")]
    [InlineData("1\n2,1\n5\n1;1;11,000;a\n", "4: '11,000' looks like a thousands separator: write 11000")]
    [InlineData("1\n2,1\n5\n1,1,7,1,1,8,a\n", "4: a name without a # needs a line that holds exactly one judge; this line has 6 numbers, not 3")]
    public void A_named_line_that_is_out_of_step_blames_the_count_and_its_case_gets_no_answer(string input, string message) =>
        Assert.Equal(Result.Saying(2, "", $"<stdin>:{message}"), App.Run(input, "--names"));

    [Fact]
    public void With_a_slip_or_a_lost_line_bare_names_give_no_answer_that_comments_would_not()
    {
        var random = new Random(47);
        int withheld = 0;
        for (int file = 0; file < 4000; file++)
        {
            List<List<string>> lines = [];
            List<string>[][] cases = Sheet.Cases(random);
            lines.Add([$"{cases.Length}"]);
            foreach (List<string>[] records in cases)
            {
                lines.AddRange(records.Select((cells, at) => at >= 2 && random.Next(5) > 0 ? [.. cells, "@shift"] : cells));
            }
            Spoil(lines, random);
            string separator = random.GetItems([",", ";", "\t"], 1)[0], text = string.Concat(lines.Select(cells => string.Join(separator, cells) + "\n"));
            Result bare = App.Run(text.Replace("@", ""), "--names", "--threads", "1"), commented = App.Run(text.Replace('@', '#'), "--names", "--threads", "1");
            Assert.True(commented.Output.StartsWith(bare.Output, StringComparison.Ordinal) && (bare.Code == 2 || bare == commented), text);
            if (bare.Error.Contains("one more judge", StringComparison.Ordinal)) withheld++;
        }
        Assert.InRange(withheld, 200, 2000);
    }

    [Theory]
    [InlineData("1\n2 1\n5\n1 1 7 1 1 8 # a\n", null, "a")]
    [InlineData("1\n2 1\n5\n1 1 7 1 # a\n1 # b\n8\n# c\n", "a", null)]
    [InlineData("2\n1 1 # a\n5 # b\n1 1 7 1 1 # c\n5 # d\n1 1 7 # e\n", "c", "e")]
    [InlineData("3 1 1 5 1 1 7 1 1 5 1 1 7 0 1 0 # a", null, "a")]
    public void A_comment_names_the_last_judge_that_ends_on_its_line(string input, string first, string second) =>
        Assert.Equal([first, second], NamesIn(input));

    [Fact]
    public void A_name_is_the_same_in_every_encoding()
    {
        const string Name = "früh 早番 \U0001F319", Input = $"\uFEFF1\n1 1\n5\n1 1 7 # {Name}\n";
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.UTF32 })
        {
            Assert.Equal([Name], NamesIn(encoding.GetBytes(Input)));
            Assert.Equal($"Case 1:\n5 {Name}\n", App.Run(encoding.GetBytes(Input), "--names").Output);
        }
        Assert.Equal(["früh €"], NamesIn([.. "1\n1 1\n5\n1 1 7 # fr"u8, 0xFC, .. "h "u8, 0x80]));
    }

    [Theory]
    [InlineData("1,1,7,ve\u00E8e\u00F8e,8\n1,1,8,\u00ED\u00EE\u00F7\u00FC", 4)]
    [InlineData("1,1,7,early\n1,1,8,# ve\u00E8e\u00F8e", 5)]
    [InlineData("1,1,7,caf\u00E9,\n1,1,8", 4)]
    [InlineData("1,1,7,early,\u00E9\n1,1,8,a\u00A0z\n# \u00E9", 0)]
    [InlineData("1,1,7,caf\u00C3\u00A9\n1,1,8", 0)]
    public void The_first_name_that_was_read_as_Windows_1252_gets_a_warning(string judges, int line)
    {
        byte[] input = Encoding.Latin1.GetBytes($"1 # \u00E9\n2 1\n5\n{judges}\n");
        string warning = $"judgment-day: <stdin>:{line}: warning: this name is not UTF-8, and was read as Windows-1252: if names look wrong, save the file as CSV UTF-8\n";
        Assert.All(
            [App.Run(input, "--names"), App.Run(new Pieces(input, () => 1), "--names")],
            result => Assert.Equal((0, line == 0 ? "" : warning), (result.Code, result.Error)));
    }

    [Fact]
    public void A_file_gets_one_warning_about_its_code_page_and_none_without_the_flag()
    {
        byte[] input = Encoding.Latin1.GetBytes("2 1 1 5 1 1 7 # \u00E9\n1 1 5 1 1 7 # \u00E9\n");
        Assert.StartsWith("judgment-day: <stdin>:1: warning: ", Assert.Single(Problem.Lines(App.Run(input, "--names").Error)));
        Assert.Equal("", App.Run(input).Error);
    }

    [Theory]
    [InlineData("--names")]
    [InlineData("--names --explain")]
    public void Joiners_are_printed_but_an_override_of_direction_is_escaped(string args) => Assert.Contains(
        " \u0646\u06CC\u0645\u0647\u200C\u0634\u0628 \U0001F469\u200D\U0001F373\\u202E\n",
        App.Run("1\n1 1\n5\n1,1,7,\u0646\u06CC\u0645\u0647\u200C\u0634\u0628 \U0001F469\u200D\U0001F373\u202E\n", args.Split(' ')).Output,
        StringComparison.Ordinal);

    [Fact]
    public void Json_is_ASCII_whatever_a_name_holds() =>
        Assert.EndsWith("\"names\":[\"fr\\u00FCh\"]}\n", App.Run("1\n1 1\n5\n1,1,7,früh\n", "--names", "--json").Output);

    [Fact]
    public void A_failed_read_costs_a_finished_case_neither_its_answer_nor_its_name()
    {
        int reads = 0;
        var input = new Pieces([.. "2 1 1 5 1 1 7 # early"u8], () => ++reads == 1 ? 99 : throw new IOException("broken"));
        Assert.Equal(Result.Saying(2, "Case 1:\n5 early\n", "cannot read <stdin>: broken"), App.Run(input, "--names"));
    }

    [Fact]
    public void Control_characters_in_a_name_are_escaped() =>
        Assert.Equal("Case 1:\n5 a\\u001B[2J\\u0009b\n", App.Run("1\n1 1\n5\n1 1 7 # a\e[2J\tb\n", "--names").Output);

    [Theory]
    [InlineData("#")]
    [InlineData("# ")]
    public void A_long_name_is_cut_between_characters(string hash) =>
        Assert.Equal([Moons(99)], NamesIn($"1\n1 1\n5\n1 1 7 {hash}{Moons(50_000)}\n"));

    [Fact]
    public void Names_stay_with_their_cases_on_many_threads()
    {
        int[] cases = [.. Enumerable.Range(1, 5000)];
        string input = $"5000\n{string.Concat(cases.Select(k => $"2 1\n{k}\n1 1 2 # dear {k}\n1 1 1 # cheap {k}\n"))}";
        Assert.Equal(
            string.Concat(cases.Select(k => $"Case {k}:\n0 dear {k}\n{k} cheap {k}\n")),
            App.Run(new Pieces(Encoding.ASCII.GetBytes(input), () => 97), "--names", "--threads", "4").Output);
    }

    [Theory]
    [InlineData("2\n1 1\n5\n1 1 7 # ea", 100, "early")]
    [InlineData("2\n1 1\n5\n1 1 7 # ea", 101, "ea")]
    [InlineData("2 1 1 5 1 1 7 # ea", 100, "early")]
    [InlineData("2 1 1 5 1 1 7 # ea", 101, "ea")]
    [InlineData("1\n2 1\n5\n1 1 7 # ea", 101, "early")]
    public void A_case_waits_for_its_last_lines_end_or_for_a_silence(string start, int gap, string name) =>
        Assert.Contains($"\n5 {name}\n", App.Run(new Conversation([start, "rly\n", start[0] == '1' ? "1 1 8" : Tiny.Case], new MemoryStream(), gap), "--names").Output);

    [Fact]
    public void On_one_long_line_only_the_latest_case_waits_for_a_name()
    {
        var output = new MemoryStream();
        var input = new Conversation(["9 1 1 5 1 1 7 1 1 5 1 1 7 1 1 5 1 1 7 "], output, gap: 1);
        Program.Run(["--names", "--json", "--threads", "1"], new Streams(input, output, Stream.Null));
        Assert.Equal([0, 2], input.AnswersAtEachRead);
    }

    [Fact]
    public void A_fault_on_its_line_does_not_cost_a_case_its_answer()
    {
        Result result = App.Run("2 1 1 5 1 1 7 #N/A\n", "--names");
        Assert.Equal((2, "Case 1:\n5 judge 1\n"), (result.Code, result.Output));
    }

    /// <summary>Loses, repeats or swaps a line, or loses, adds or changes a number.</summary>
    private static void Spoil(List<List<string>> lines, Random random)
    {
        int at = random.Next(lines.Count), other = random.Next(lines.Count), cell = random.Next(Math.Min(3, lines[at].Count));
        switch (random.Next(6))
        {
            case 0: lines.RemoveAt(at); break;
            case 1: lines.Insert(at, lines[at]); break;
            case 2: (lines[at], lines[other]) = (lines[other], lines[at]); break;
            case 3: lines[at].RemoveAt(cell); break;
            case 4: lines[at].Insert(cell, "1"); break;
            default: lines[at][cell] = $"{random.Next(5)}"; break;
        }
    }

    private static string Moons(int count) => string.Concat(Enumerable.Repeat("\U0001F319", count));

    private static string[] NamesIn(string input) => NamesIn(Encoding.UTF8.GetBytes(input));

    /// <summary>The names of all cases, as a JSON parser reads them. The input gives the same a byte at a time.</summary>
    private static string[] NamesIn(byte[] input)
    {
        Result result = App.Run(input, "--names", "--json");
        Assert.Equal(result, App.Run(new Pieces(input, () => 1), "--names", "--json"));
        return [.. Problem.Lines(result.Output).SelectMany(line => JsonElement.Parse(line).GetProperty("names").EnumerateArray()).Select(name => name.GetString())];
    }
}
