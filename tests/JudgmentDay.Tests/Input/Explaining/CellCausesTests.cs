namespace JudgmentDay.Tests.Input.Explaining;

public class CellCausesTests
{
    [Theory]
    [InlineData("=\"4\",=\"5\",=\"6\"", 1, "=\"4\"")]
    [InlineData("4,\"=\"\"5\"\"\",6", 2, "=\"\"5\"\"")]
    [InlineData("4 5 =A1+1", 3, "=A1+1")]
    public void A_formula_is_quoted_whole(string scores, int at, string cell) =>
        Refusal.Is($"{Tiny.Top}{scores}\n", $"3: case 1, participant {at}: score '{cell}' is a formula: write the number alone");

    [Theory]
    [InlineData(Tiny.Top + "4 5 ####\n6\n", 3)]
    [InlineData(Tiny.Top + "####,5,6\n", 1)]
    [InlineData(Tiny.Top + "4 \"####\" 6\n", 2)]
    [InlineData("1\n1 1\n####\n", 1)]
    public void A_cell_of_hashes_is_named_as_a_narrow_column(string input, int at) =>
        Refusal.Is(input, $"3: case 1, participant {at}: score '####' may be a number too wide for its column: widen it");

    [Theory]
    [InlineData("2")]
    [InlineData("123")]
    public void A_point_before_three_zeros_gets_both_readings(string whole) =>
        Refusal.Is($"{Tiny.Top}4 {whole}.000 6\n1 3 7", $"3: case 1, participant 2: score '{whole}.000' may be {whole} or {whole}000: write the one that is meant");

    [Fact]
    public void An_apostrophe_between_thousands_is_named() =>
        Refusal.Is(Tiny.Top + "4 1'500 6\n", "3: case 1, participant 2: score '1'500' looks like a thousands separator: write 1500");
}
