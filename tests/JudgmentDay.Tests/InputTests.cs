using System.Text;
using System.Text.RegularExpressions;

namespace JudgmentDay.Tests;

public class InputTests
{
    private static readonly string Sample = App.Sample;

    private static readonly Dictionary<string, string> Forms = new()
    {
        ["plain"] = Sample,
        ["CRLF"] = Sample.Replace("\n", "\r\n"),
        ["CR"] = Sample.Replace('\n', '\r'),
        ["tabs"] = Sample.Replace(' ', '\t'),
        ["form feeds"] = Sample.Replace("\n\n", "\n\f\n"),
        ["vertical tabs"] = Sample.Replace(' ', '\v'),
        ["Unicode spaces"] = "\u3000" + Sample.Replace(" ", "\u00A0\u2003\u202F"),
        ["blank lines"] = Sample.Replace("\n", "\n \n\n"),
        ["one line"] = Sample.Replace('\n', ' ').TrimEnd(),
        ["a number a line"] = Sample.Replace(' ', '\n'),
        ["Ctrl-Z"] = Sample + "\x1A",
        ["Ctrl-Z after a digit"] = Sample.TrimEnd() + "\x1A\r\n",
        ["signs and zeros"] = Regex.Replace(Sample, @"\d+", "+000000000000000000000000000000$0"),
        ["titles"] = "# 12 cases, 1,500 each\n\n  Donn\u00E9es 3\n" + Sample,
        ["titles in other scripts"] = "\u041F\u0440\u0438\u043C\u0435\u0440\n\u5165\u529B \U0001F600\n" + Sample,
        ["commas"] = Sample.Replace(' ', ','),
        ["commas and blanks"] = Sample.Replace(" ", " , "),
        ["spreadsheet"] = "Rota;;\r\n" + Sample.Replace(' ', ';').Replace("\n", ";;\r\n") + ";;;\r\n",
        ["empty cells at both ends"] = Regex.Replace(Sample.Replace(' ', ','), "(?m)^.*$", ",,$0,,"),
        ["pandas"] = Regex.Replace(Sample.Replace(' ', ','), @"\d+", "$0.0"),
        ["two decimals"] = Regex.Replace(Sample, @"\d+", "$0.00"),
        ["NumPy"] = Respell("0.000000000000000000e+00"),
        ["Excel's exponents"] = Respell("0.00E+00"),
        ["negative exponents"] = Regex.Replace(Sample, @"\d+", "${0}00e-2"),
        ["quoted cells"] = Regex.Replace(Sample.Replace(' ', ','), @"\d+", "\"$0\"").Replace("\n", ",\"\"\r\n"),
        ["a line to a quoted cell"] = Regex.Replace(Sample, ".+", "\"$0\""),
        ["commas inside a quoted cell"] = Regex.Replace(Sample.Replace(' ', ','), ".+", "\"$0\";;"),
        ["padded quotes"] = Regex.Replace(Sample, @"\d+", "\" $0 \""),
        ["quoted titles"] = "\"sep=;\"\r\n\"The \"\"big\"\" rota,\n7 8\";\"2\n3\"\n\"\"\"7 Gala\"\"\"\n" + Sample.Replace(' ', ';'),
        ["a title in inches"] = "Rota 12\" wide\n" + Sample,
        ["comments"] = Sample.Replace("\n", " # 1,500 \"2\n#3 4\n") + "#TODO",
        ["a title whose quote is never closed"] = "Rota,\"draft\n" + Sample,
        ["a title with bullets"] = "Rota\u2022\u2022\u2022\n" + Sample,
        ["comments like error values"] = Sample.Replace("\n", " #TODO!\n#I/O test\n## 1\n#N/A is not expected here\n"),
        ["aligned columns"] = Regex.Replace(Sample, @"\d+ ?", number => number.Value.Trim().PadLeft(4)),
        ["rows by semicolon"] = Sample.Replace("\n\n", "\n").Replace(' ', ',').Replace("\n", "; "),
        ["comments that touch"] = Sample.Replace("\n", "#x\n"),
        ["rules and headings"] = Sample.Replace("\n\n", "\n########\n## Case 1\n"),
        ["a code fence"] = $"```text\n{Sample}```\n",
        ["a fence of tildes"] = $"Input:\n~~~\n{Sample}~~~",
        ["full-width digits"] = Regex.Replace(Sample, @"\d", digit => $"{(char)(digit.Value[0] - '0' + '\uFF10')}"),
    };

    public static TheoryData<string> EachForm => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(EachForm))]
    public void A_saved_form_gives_the_same_answer_in_every_encoding(string form)
    {
        foreach (Encoding encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            AssertSolvesSample(encoding.GetBytes(Forms[form]));
            AssertSolvesSample(encoding.GetBytes("\uFEFF" + Forms[form]));
        }
        AssertSolvesSample(Encoding.UTF32.GetBytes("\uFEFF" + Forms[form]));
    }

    [Theory]
    [InlineData("2026-03-01|2026/3/1|2026.03.01|2026-03-01T08:00:00Z|2026-03-01 08:00|2026-03|2026-W09|03/2026")]
    [InlineData("01/03/2026|3/1/26|12/31/2026 8:00 AM|01.03.2026|1.3.26|1-3-2026")]
    [InlineData("1 March 2026|1st of March|1-Mar|01-Mar-26|01MAR2026|1-7 March 2026|2026 March|2026-Mar-01|1 Sept.")]
    [InlineData("1. März 2026|1er mars 2026|1 de enero de 2026|1 марта 2026|01-Okt-26|2026年3月1日|3月1日|2026년 3월 1일")]
    [InlineData("2026-03-01,,|;2026-03-01;north|2026-03-01 to 2026-03-07|\"1 March, 2026\",\"two\n7\"|Rota\n2026-03-01\n2026-03-07")]
    public void A_date_is_a_title(string titles) =>
        Assert.All(titles.Split('|'), title => AssertSolvesSample(Encoding.UTF8.GetBytes($"{title}\n{Sample}")));

    [Fact]
    public void Numbers_that_look_like_a_date_are_still_numbers() =>
        Assert.Equal(new Result(0, "Case 1:\n", ""), App.Run($"1. 0. 2026\n{string.Join(' ', new int[2026])}\n"));

    [Theory]
    [InlineData("2 0 1 0 ")]
    [InlineData("2e+00,0e+00,1e+00,0e+00,")]
    public void Looking_for_a_date_holds_up_no_answer(string start)
    {
        var output = new MemoryStream();
        var input = new Conversation([start, "0 1 0"], output);
        Assert.Equal(0, Program.Run(["--threads", "1"], new Shell.Streams(input, output, Stream.Null)));
        Assert.Equal([0, 1, 1], input.AnswersAtEachRead);
    }

    [Theory]
    [InlineData(",")]
    [InlineData(";")]
    [InlineData("\t")]
    public void Any_cell_of_a_title_may_be_quoted_over_two_lines(string separator) =>
        AssertSolvesSample(Encoding.UTF8.GetBytes($"Plan{separator}\"week\n12\"{separator}\"a\"\"\n7\"\n{Sample}"));

    [Theory]
    [InlineData("Plan \"draft")]
    [InlineData("# Plan,\"draft")]
    public void A_quote_inside_a_titles_cell_or_in_a_comment_opens_nothing(string title) =>
        AssertSolvesSample(Encoding.UTF8.GetBytes($"{title}\n{Sample}# \"end\"\n"));

    /// <summary>Until the encoding shows, nothing is read as text, so a writer who waits would get no answer.</summary>
    [Fact]
    public void Four_bytes_of_any_plain_layout_show_that_the_text_has_8_bits() => Assert.All("0123456789 \t\r\n,;+\".\u00A0", symbol =>
    {
        var input = new Conversation([$"1{symbol}1{symbol}"], new MemoryStream());
        _ = new Input.Deciding.Transcoder(new Shell.Source("-", new Shell.Streams(input, null, null)));
        Assert.Single(input.AnswersAtEachRead);
    });

    [Fact]
    public void Windows_1252_is_read() =>
        AssertSolvesSample(Encoding.Latin1.GetBytes("\u00C9t\u00E9 \u0096 caf\u00E9\n" + Sample.Replace(' ', '\u00A0')));

    [Fact]
    public void A_title_may_start_with_any_Windows_1252_letter()
    {
        Encoding windows = CodePagesEncodingProvider.Instance.GetEncoding(1252);
        byte[] letters = [.. Enumerable.Range(0, 256).Select(b => (byte)b).Where(b => char.IsLetter(windows.GetString([b])[0]))];
        Assert.Contains((byte)0x8A, letters);
        Assert.All(letters, letter => AssertSolvesSample([letter, .. Encoding.ASCII.GetBytes($"koda 7\n{Sample}")]));
    }

    [Theory]
    [InlineData("1e+05", 100_000)]
    [InlineData("1.25e2", 125)]
    [InlineData(".5E1", 5)]
    [InlineData("7.", 7)]
    [InlineData("1000.000", 1000)]
    [InlineData("2.0000", 2)]
    [InlineData("2.000e0", 2)]
    [InlineData("0.000", 0)]
    [InlineData("-0.0", 0)]
    [InlineData("0e99999999999999999999999", 0)]
    [InlineData("9.999999990000000000e+08", 999_999_999)]
    [InlineData("0.000000000000000000000000000001e39", 1_000_000_000)]
    [InlineData("3000000000000000000000000000000e-30", 3)]
    public void A_whole_number_is_read_exactly_however_it_is_spelled(string score, int value) =>
        Assert.Equal(new Result(0, $"Case 1: {value}\n", ""), App.Run($"1\n1 1\n{score}\n1 1 1\n"));

    [Theory]
    [InlineData("1\n1 3\n4, 5; 6\n1 3 7\n", "Case 1: 6\n")]
    [InlineData("1;1,3;4,5,6;1,3,7", "Case 1: 6\n")]
    [InlineData("1\n4;2\n120 160\n1 2 7\n1 1 9\n2 2 9\n1 2 8\n", "Case 1: 160 0 0 0\n")]
    [InlineData("1\n1 2\n1\u00A0500\n1 2 7 # 1,500\n", "Case 1: 500\n")]
    [InlineData("1\n1 2\n1 500\n1   2 700\n", "Case 1: 500\n")]
    [InlineData("1;1 3;4 500 6;1 3 7", "Case 1: 500\n")]
    [InlineData("1\n1\t2\n1\t500\n1 2 7\n", "Case 1: 500\n")]
    [InlineData("1\n1;2\n1;500\n1 2 7\n", "Case 1: 500\n")]
    [InlineData("1\n1\u00A02\n1\u00A0500\n1\u00A02\u00A07\n", "Case 1: 500\n")]
    [InlineData("1\n1 2\n1\u00A05000\n1 2 7\n", "Case 1: 5000\n")]
    [InlineData("1\n1,2\n1,500\n1,2,7\n", "Case 1: 500\n")]
    [InlineData("1\n1 2\n1, 500\n1 2 7\n", "Case 1: 500\n")]
    [InlineData("1\n1 2\n1,5000\n1 2 7\n", "Case 1: 5000\n")]
    [InlineData("1\n1 2\n1000,500\n1 2 7\n", "Case 1: 1000\n")]
    public void Every_separator_separates_and_a_line_that_leaves_no_doubt_gets_no_warning(string input, string output) =>
        Assert.Equal(new Result(0, output, ""), App.Run(input));

    [Theory]
    [InlineData("4;2,5;", "2,5", 5)]
    [InlineData("4\t\t1\u00A0500", "1 500", 500)]
    [InlineData("4;1\u2009500;", "1 500", 500)]
    [InlineData("1,500 4", "1,500", 500)]
    [InlineData("4, 1 500", "1 500", 500)]
    public void When_the_counts_fit_a_cell_that_may_be_split_gets_a_warning(string scores, string cell, int points) => Assert.Equal(
        new Result(0, $"Case 1: {points}\nCase 2: 5\n", $"judgment-day: <stdin>:3: warning: '{cell}' was read as separate numbers, but may be one\n"),
        App.Run($"2\n1 3\n{scores}\n1 3 7\n1 1\n5\n1 1 1\n"));

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    public void Any_judges_line_is_warned_too(int judge)
    {
        string[] judges = ["1 1 7", "1 1 7", "1 1 7"];
        judges[judge] = "1 1,500";
        Assert.Contains($":{4 + judge}: warning: '1,500' ", App.Run($"1\n3 1\n5\n{string.Join('\n', judges)}").Error);
    }

    [Fact]
    public void A_split_cell_is_found_whole_wherever_a_long_row_is_cut_into_pieces() => Assert.All(Enumerable.Range(4080, 20), indent =>
        Assert.Contains(":3: '1,500,000' looks like", App.Run($"1\n1 3\n4 5{new string(' ', indent)}1,500,000\n1 3 7\n").Error));

    [Fact]
    public void A_split_cell_before_a_long_gap_is_not_forgotten() =>
        Assert.Contains(":3: warning: '1,500' ", App.Run($"1\n1 4\n4 1,500{new string(' ', 9000)}6\n1 4 7\n").Error);

    /// <summary>Each line leaves something behind in the reader. The next case is short, or is cut into pieces too.</summary>
    [Theory]
    [InlineData("4 1,500", 1)]
    [InlineData("\"4\",\"1\",\"500\"", 0)]
    [InlineData("4e0 1.0 500e-0", 0)]
    [InlineData("4 1 500,,,", 0)]
    [InlineData("4 1 500 # \"2", 0)]
    public void What_one_line_held_is_not_charged_to_a_later_one(string scores, int warnings) => Assert.All([0, 4100], padding =>
    {
        string pad = new(' ', padding);
        Result first = App.Run($"1\n1 3\n{scores}{pad}\n1 3 7\n");
        Assert.Equal((0, warnings), (first.Code, Problem.Lines(first.Error).Length));
        Assert.All(["1 1\n5\n1 1 7", $"1 1\n5{pad}\n1 1 7{pad}\n"], second =>
            Assert.Equal(first with { Output = $"{first.Output}Case 2: 5\n" }, App.Run($"2\n1 3\n{scores}{pad}\n1 3 7\n{second}")));
    });

    [Fact]
    public void A_file_of_one_line_is_warned_too() => Assert.Contains(":1: warning: '1,500' ", App.Run("1 1 2 1,500 1 2 7").Error);

    [Fact]
    public void Long_files_read_the_same_across_block_boundaries()
    {
        string input = App.Generate("--family short --cases 100");
        Result expected = App.Run(input);
        Assert.Equal(0, expected.Code);
        Assert.Equal(expected, App.Run(input.Replace(' ', ',')));
        Assert.Equal(expected, App.Run(input.Replace("7 ", "7\u2003")));
        Assert.Equal(expected, App.Run(Encoding.Unicode.GetBytes(input)));
        Assert.Contains($":{input.Count('\n') + 1}: data follows", App.Run(input.Replace("\n", "\r\n") + "0").Error);
    }

    [Fact]
    public void A_long_row_is_searched_for_split_cells_from_end_to_end()
    {
        string input = App.Generate("--cases 1 --judges 9 --participants 9000 --scores flat").Replace(' ', ';');
        Assert.Equal(App.Run(input.Replace(';', ' ')), App.Run(input));
        foreach (int cell in new[] { 0, 818, 819, 820, 8999 })
        {
            string split = Regex.Replace(input, $"(?m)^((?:1000;){{{cell}}})1000", "${1}1 000");
            Assert.Contains(":4: '1 000' looks like", App.Run(split).Error);
        }
    }

    private static string Respell(string format) =>
        Regex.Replace(Sample, @"\d+", number => decimal.Parse(number.Value, provider: null).ToString(format, provider: null));

    private static void AssertSolvesSample(byte[] bytes)
    {
        var expected = new Result(0, App.SampleAnswer, "");
        Assert.Equal(expected, App.Run(bytes));
        Assert.Equal(expected, App.Run(new Pieces(bytes, () => 1)));
    }
}
