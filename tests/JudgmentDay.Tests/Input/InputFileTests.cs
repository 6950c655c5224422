using System.Text;
using System.Text.RegularExpressions;

namespace JudgmentDay.Tests.Input;

/// <summary>The same file in each form that people save.</summary>
public class InputFileTests
{
    private static readonly Dictionary<string, string> Forms = new()
    {
        ["plain"] = App.Sample,
        ["CRLF"] = App.Sample.Replace("\n", "\r\n"),
        ["CR"] = App.Sample.Replace('\n', '\r'),
        ["tabs"] = App.Sample.Replace(' ', '\t'),
        ["form feeds"] = App.Sample.Replace("\n\n", "\n\f\n"),
        ["vertical tabs"] = App.Sample.Replace(' ', '\v'),
        ["Unicode spaces"] = "\u3000" + App.Sample.Replace(" ", "\u00A0\u2003\u202F"),
        ["blank lines"] = App.Sample.Replace("\n", "\n \n\n"),
        ["one line"] = App.Sample.Replace('\n', ' ').TrimEnd(),
        ["a number a line"] = App.Sample.Replace(' ', '\n'),
        ["Ctrl-Z"] = App.Sample + "\x1A",
        ["Ctrl-Z after a digit"] = App.Sample.TrimEnd() + "\x1A\r\n",
        ["signs and zeros"] = Regex.Replace(App.Sample, @"\d+", "+000000000000000000000000000000$0"),
        ["titles"] = "# 12 cases, 1,500 each\n\n  Donn\u00E9es 3\n" + App.Sample,
        ["titles in other scripts"] = "\u041F\u0440\u0438\u043C\u0435\u0440\n\u5165\u529B \U0001F600\n" + App.Sample,
        ["commas"] = App.Sample.Replace(' ', ','),
        ["commas and blanks"] = App.Sample.Replace(" ", " , "),
        ["spreadsheet"] = "Rota;;\r\n" + App.Sample.Replace(' ', ';').Replace("\n", ";;\r\n") + ";;;\r\n",
        ["empty cells at both ends"] = Regex.Replace(App.Sample.Replace(' ', ','), "(?m)^.*$", ",,$0,,"),
        ["pandas"] = Regex.Replace(App.Sample.Replace(' ', ','), @"\d+", "$0.0"),
        ["two decimals"] = Regex.Replace(App.Sample, @"\d+", "$0.00"),
        ["NumPy"] = Respell("0.000000000000000000e+00"),
        ["Excel's exponents"] = Respell("0.00E+00"),
        ["negative exponents"] = Regex.Replace(App.Sample, @"\d+", "${0}00e-2"),
        ["quoted cells"] = Regex.Replace(App.Sample.Replace(' ', ','), @"\d+", "\"$0\"").Replace("\n", ",\"\"\r\n"),
        ["a line to a quoted cell"] = Regex.Replace(App.Sample, ".+", "\"$0\""),
        ["commas inside a quoted cell"] = Regex.Replace(App.Sample.Replace(' ', ','), ".+", "\"$0\";;"),
        ["padded quotes"] = Regex.Replace(App.Sample, @"\d+", "\" $0 \""),
        ["quoted titles"] = "\"sep=;\"\r\n\"The \"\"big\"\" rota,\n7 8\";\"2\n3\"\n\"\"\"7 Gala\"\"\"\n" + App.Sample.Replace(' ', ';'),
        ["a title in inches"] = "Rota 12\" wide\n" + App.Sample,
        ["comments"] = App.Sample.Replace("\n", " # 1,500 \"2\n#3 4\n") + "#TODO",
        ["a title with bullets"] = "Rota\u2022\u2022\u2022\n" + App.Sample,
        ["comments like error values"] = App.Sample.Replace("\n", " #TODO!\n#I/O test\n## 1\n#N/A is not expected here\n"),
        ["aligned columns"] = Regex.Replace(App.Sample, @"\d+ ?", number => number.Value.Trim().PadLeft(4)),
        ["rows by semicolon"] = App.Sample.Replace("\n\n", "\n").Replace(' ', ',').Replace("\n", "; "),
        ["comments that touch"] = App.Sample.Replace("\n", "#x\n"),
        ["rules and headings"] = App.Sample.Replace("\n\n", "\n########\n## Case 1\n"),
        ["a code fence"] = $"```text\n{App.Sample}```\n",
        ["a fence of tildes"] = $"Input:\n~~~\n{App.Sample}~~~",
        ["full-width digits"] = Regex.Replace(App.Sample, @"\d", digit => $"{(char)(digit.Value[0] - '0' + '\uFF10')}"),
    };

    public static TheoryData<string> EachForm => [.. Forms.Keys];

    [Theory]
    [MemberData(nameof(EachForm))]
    public void A_saved_form_gives_the_same_answer_in_every_encoding(string form)
    {
        Solved.AsSample(Forms[form]);
        foreach (string encoding in new[] { "utf-8", "utf-16", "utf-16BE", "utf-32", "utf-32BE" })
        {
            Solved.AsSample(Encoding.GetEncoding(encoding).GetBytes("\uFEFF" + Forms[form]));
        }
    }

    [Fact]
    public void Long_files_read_the_same_across_block_boundaries()
    {
        string input = App.Generate("--family short --cases 100");
        Result expected = App.Run(input);
        Assert.Equal(0, expected.Code);
        Assert.Equal(expected, App.Run(input.Replace(' ', ',')));
        Assert.Equal(expected, App.Run(input.Replace("7 ", "7\u2003")));
        Assert.Equal(expected, App.Run(Encoding.Unicode.GetBytes("\uFEFF" + input)));
        Assert.Contains($":{input.Count('\n') + 1}: data follows", App.Run(input.Replace("\n", "\r\n") + "0").Error);
    }

    [Theory]
    [InlineData("cafe.txt")]
    [InlineData("cafe.csv")]
    public void A_sample_with_names_is_read_without_the_flag(string name) =>
        Assert.Equal(new Result(0, "Case 1: 2 3 1\n", ""), App.Run("", Path.Combine(App.Samples, name)));

    [Fact]
    public void A_shift_of_the_template_is_switched_off_by_a_hash_and_a_lower_J()
    {
        string sheet = File.ReadAllText(Path.Combine(App.Samples, "cafe.csv"));
        string edited = sheet.Replace("3,4,#", "2,4,#").Replace("2,3,9000", "#2,3,9000");
        Assert.Equal(new Result(0, "Case 1:\n5 early\n4 late\n", ""), App.Run(edited, "--names"));
    }

    private static string Respell(string format) =>
        Regex.Replace(App.Sample, @"\d+", number => decimal.Parse(number.Value, provider: null).ToString(format, provider: null));
}
