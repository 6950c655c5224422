namespace JudgmentDay.Tests.Input.Explaining;

public class CellTextTests
{
    [Theory]
    [InlineData("4 $1,500 6", "2: score '$1,500'")]
    [InlineData("$1,500 $2,500 $3,500", "1: score '$1,500'")]
    [InlineData("$1,500,000", "1: score '$1,500,000'")]
    [InlineData("4\t$ 1,500\t6", "2: score '$ 1,500'")]
    [InlineData("4, 5%, 6", "2: score '5%'")]
    [InlineData("4;1.500,00 \u20AC;6", "2: score '1.500,00 \u20AC'")]
    [InlineData("4;not known;6", "2: score 'not known'")]
    [InlineData("1,168,250.5", "3: score '250.5'")]
    [InlineData("4\u00A05\u00A0x", "3: score 'x'")]
    [InlineData("4 5 x;", "3: score 'x'")]
    [InlineData("4.5,6", "1: score '4.5'")]
    [InlineData("4,x,6 # a; b", "2: score 'x'")]
    [InlineData("4 5 6.5#why", "3: score '6.5'")]
    [InlineData("\"4\" 5 x", "3: score 'x'")]
    [InlineData("\"4\" \"5\" x y", "3: score 'x'")]
    [InlineData("\"4\";\"5\";\"x; y\"", "3: score 'x; y'")]
    [InlineData("\"4\" \"not known\" 6", "2: score 'not known'")]
    public void A_cell_is_quoted_as_a_person_sees_it(string scores, string start) =>
        Refusal.Is($"{Tiny.Top}{scores}\n", $"3: case 1, participant {start} is not a whole number");

    [Theory]
    [InlineData("1,3,88 \u20AC", "88 \u20AC")]
    [InlineData("1 3 88 \u20AC", "88 \u20AC")]
    [InlineData("1;3;9,E+03;early", "9,E+03")]
    [InlineData("1 3 8,750.50", "8,750.50")]
    [InlineData("1;2 \u20AC;7", "2 \u20AC")]
    [InlineData("1,3 \u20AC,70", "3 \u20AC")]
    [InlineData("1 1,500,000\u20AC", "1,500,000\u20AC")]
    public void A_cell_whose_start_was_read_as_numbers_is_quoted_whole_without_a_place(string judge, string cell) =>
        Refusal.Is($"{Tiny.Top}4 5 6\n{judge}\n", $"4: '{cell}' is not a whole number");

    [Theory]
    [InlineData("1;3;70,00 \u20AC", "'70,00 \u20AC'")]
    [InlineData("1 3 70,00 \u20AC", "'70,00 \u20AC'")]
    [InlineData("1,3,\"70,00 \u20AC\"", "'70,00 \u20AC'")]
    [InlineData("1,3,87.50,early", "case 1, judge 1: generosity '87.50'")]
    [InlineData("1 3 $87.5", "case 1, judge 1: generosity '$87.5'")]
    public void A_generosity_with_cents_is_told_how_to_give_them(string judge, string cell) =>
        Refusal.Is($"{Tiny.Top}4 5 6\n{judge}\n", $"4: {cell} is not a whole number: give money in cents");
}
