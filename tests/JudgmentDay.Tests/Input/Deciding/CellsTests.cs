using System.Text.RegularExpressions;
using JudgmentDay.Input.Deciding;

namespace JudgmentDay.Tests.Input.Deciding;

public class CellsTests
{
    [Theory]
    [InlineData("1\r\n1 2\r\n1e-3 4", "3: case 1, participant 1: score '1e-3'")]
    [InlineData("1\r1 2\r\r3 l2", "4: case 1, participant 2: score 'l2'")]
    [InlineData("1\u00851 1\u2028\u2029x", "4: case 1, participant 1: score 'x'")]
    [InlineData("\"A\r\nB\rC\n\"\r\n1\n1 1\nx", "7: case 1, participant 1: score 'x'")]
    public void Every_kind_of_line_end_counts_one_line(string input, string start) =>
        Refusal.Is(input, $"{start} is not a whole number");

    [Theory]
    [InlineData("4,,5")]
    [InlineData("4,\"\",6")]
    [InlineData("4; ;6")]
    public void An_empty_cell_between_numbers_is_refused(string scores) =>
        Refusal.Is($"1\n1,3\n{scores}\n", "3: expected a number, found an empty cell");

    [Fact]
    public void A_quote_among_the_numbers_must_close_on_its_line() =>
        Refusal.Is(Tiny.Top + "4 \"5 6\n1 3 7\n", "3: a quote on this line is not closed");

    [Theory]
    [InlineData("1.25e1")]
    [InlineData("1.500")]
    [InlineData("1.0000000000000000000001")]
    [InlineData("1e-99999999999999999999")]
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

    [Fact]
    public void The_list_of_separators_and_the_quick_test_agree() => Assert.Equal(
        Separators.All.Order(), Enumerable.Range(0, char.MaxValue).Where(Separators.Include).Select(symbol => (char)symbol));

    private static void AssertIsRefusedWhereverItStands(string cell)
    {
        foreach (string input in new[] { $"{Tiny.Top}4 5 {cell}\n6\n", $"{Tiny.Top}{cell},5,6\n", $"{Tiny.Top}4 \"{cell}\" 6\n", $"1\n1 1\n{cell}\n" })
        {
            Assert.Matches($@":3: case 1, participant \d: score '{Regex.Escape(cell)}' is not a whole number\n$", App.Run(input).Error);
        }
    }
}
