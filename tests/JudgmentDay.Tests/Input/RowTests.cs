using System.Text.RegularExpressions;

namespace JudgmentDay.Tests.Input;

/// <summary>What a line's cells and separators mean.</summary>
public class RowTests
{
    [Theory]
    [InlineData("\t\t4\t5\t6\n1\t\t3\t\t7")]
    [InlineData("4 5\t\t6\n1 3 7")]
    [InlineData("4\t5\t6\t\t# people\n1\t3\t7\t\t")]
    public void Tabs_that_indent_or_align_make_no_empty_cell(string lines) =>
        Assert.Equal(new Result(0, "Case 1: 6\n", ""), App.Run($"{Tiny.Top}{lines}\n"));

    /// <summary>Each first case ends with a row that has something which would spoil or change a later row.</summary>
    [Theory]
    [InlineData("1\n1 1\n5\n1\t\t1\t7", "")]
    [InlineData("1\n1 1\n5\n1,1,7,early", "early")]
    [InlineData("1\n1 1\n5\n1 1 7 # early", "early")]
    [InlineData("1\n1 1\n5\n\"1\",\"1\",\"7\",,,", "")]
    public void Nothing_of_a_row_is_carried_into_the_next(string first, string name)
    {
        string alone = App.Run(first, "--names").Output, second = App.Run(Tiny.Input, "--names").Output;
        Assert.Contains($"5 {name}", alone);
        Assert.Equal(
            new Result(0, alone + second.Replace("Case 1", "Case 2"), ""), App.Run($"2{first[1..]}\n{Tiny.Case}", "--names"));
    }

    [Theory]
    [InlineData(Tiny.Top + "4 \"5 6\n1 3 7\n", 3)]
    [InlineData("Rota,\"draft\n" + Tiny.Input, 1)]
    [InlineData("1\n1 1\n5\n1,1,7,early,\"ask\n", 4)]
    [InlineData("1\n1 1\n5\n1,1,7,\"a\nb\",\"c\"\"\nd", 5)]
    [InlineData("1\n1 1\n5\nFirst,\"Last\n1,1,7\n", 4)]
    public void A_quote_that_is_never_closed_is_refused_on_its_own_line(string input, int line) =>
        Refusal.Is(input, $"{line}: the quote on this line is never closed");

    [Theory]
    [InlineData("\"4\"5 6")]
    [InlineData("\"4\"\"5\" 6")]
    [InlineData("4\"5\" 6")]
    [InlineData("4 5 6\"")]
    public void A_quote_inside_a_cell_separates_nothing(string scores) =>
        Assert.Matches("^judgment-day: <stdin>:3: .* is not a whole number\n$", App.Run($"{Tiny.Top}{scores}\n1 3 7\n").Error);

    [Fact]
    public void A_quote_inside_a_cell_after_a_judge_joins_no_lines() => Refusal.Is(
        "1\n2 1\n5\n1;1;7;;\t\"\n\"1\";\"1\";\"8\"\n",
        "4: this line goes on after an empty cell; if that is a note, put a # before it");

    [Fact]
    public void The_quotes_that_cmd_sends_along_are_read_past() =>
        Assert.Equal(new Result(0, "Case 1: 5 4\n", ""), App.Run("\"1  2 3  4 9 5  1 3 10  2 2 3\" \r\n"));

    [Theory]
    [InlineData("1.25e1")]
    [InlineData("1.05")]
    [InlineData("1.005e0")]
    [InlineData("1.0000000000000000000001")]
    [InlineData("15e-1")]
    [InlineData("1e-99")]
    [InlineData("1e")]
    [InlineData("1e1.0")]
    [InlineData(".")]
    [InlineData("1.#INF")]
    [InlineData("NA")]
    [InlineData("nan")]
    public void What_stands_in_place_of_a_whole_number_is_named(string cell) => AssertIsRefusedWhereverItStands(cell);

    [Theory]
    [InlineData("#N/A #DIV/0! #NAME? #NULL! #NUM! #REF! #VALUE! #SPILL! #CALC! #ERROR!")] // English
    [InlineData("#NV #WERT! #BEZUG! #ZAHL!")] // German
    [InlineData("#VALEUR! #NOM? #NOMBRE!")] // French
    [InlineData("#N/D #¡DIV/0! #¡VALOR! #¡REF! #¡NUM! #¿NOMBRE?")] // Spanish
    [InlineData("#VALORE! #RIF! #NOME?")] // Italian
    [InlineData("#VALOR! #NÚM!")] // Portuguese
    [InlineData("#N/B #DEEL/0! #WAARDE! #VERW! #NAAM? #GETAL!")] // Dutch
    [InlineData("#Н/Д #ДЕЛ/0! #ЗНАЧ! #ССЫЛКА! #ИМЯ? #ЧИСЛО!")] // Russian
    public void A_spreadsheets_error_value_is_no_comment(string values) =>
        Assert.All(values.Split(' '), AssertIsRefusedWhereverItStands);

    private static void AssertIsRefusedWhereverItStands(string cell)
    {
        string[] inputs = [$"{Tiny.Top}4 5 {cell}\n6\n", $"{Tiny.Top}{cell},5,6\n", $"{Tiny.Top}4 \"{cell}\" 6\n", $"1\n1 1\n{cell}\n"];
        Assert.All(inputs, input =>
            Assert.Matches($@":3: case 1, participant \d: score '{Regex.Escape(cell)}' is not a whole number\n$", App.Run(input).Error));
    }
}
