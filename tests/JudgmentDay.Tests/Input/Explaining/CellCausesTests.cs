namespace JudgmentDay.Tests.Input.Explaining;

public class CellCausesTests
{
    [Theory]
    [InlineData("4 1,50,000 6", "'1,50,000' looks like a thousands separator: write 150000")]
    [InlineData("4,12 000,6", "'12 000' looks like a thousands separator: write 12000")]
    [InlineData("4;1\u202F500\u202F000;6", "'1 500 000' looks like a thousands separator: write 1500000")]
    [InlineData("4;1\u00A0500,00;6", "'1 500,00' looks like a thousands separator: write 1500")]
    [InlineData("4, 1,500, 6 # 2,5", "'1,500' looks like a thousands separator: write 1500")]
    [InlineData("4 12,50 6", "'12,50' is not a whole number")]
    [InlineData("4\t2,0\t6", "'2,0' has a decimal comma: write 2")]
    public void A_split_number_is_quoted_whole_with_the_way_to_write_it(string scores, string message) =>
        Refusal.Is($"{Tiny.Top}{scores}\n1 3 7\n", $"3: {message}");

    [Fact]
    public void A_split_pay_is_at_fault_and_not_the_name_after_it() =>
        Refusal.Is("1\n1;1\n5\n1;1;87,50;early\n", "4: '87,50' is not a whole number: give money in cents");

    [Theory]
    [InlineData("=\"5\"", "is a formula: write the number alone")]
    [InlineData("=A1+1", "is a formula: write the number alone")]
    [InlineData("2.000", "may be 2 or 2000: write the one that is meant")]
    [InlineData("8.750", "is not a whole number, but may be 8750: if so, write it without the point")]
    [InlineData("1'500", "looks like a thousands separator: write 1500")]
    public void A_number_in_another_form_is_told_how_to_be_written(string cell, string complaint) =>
        Refusal.Is($"{Tiny.Top}4,{cell},6\n", $"3: case 1, participant 2: score '{cell}' {complaint}");

    [Theory]
    [InlineData("1,1,5,88 € gross", "88 € gross")]
    [InlineData("1,1,5,88 EUR,,", "88 EUR")]
    [InlineData("1\t1\t5\t88 EUR/h", "88 EUR/h")]
    [InlineData("1;1;5;12k", "12k")]
    [InlineData("1;1;5;1 500,50 EUR;note", "1 500,50 EUR")]
    [InlineData("1,1,5,\"3 months\"", "3 months")]
    [InlineData("1,1,5,3 months", "3 months")]
    [InlineData("1,1,5,(EUR 88)", "(EUR 88)")]
    [InlineData("1,1,5,8.750", "8.750")]
    [InlineData("1,1,5,1.5e-3", "1.5e-3")]
    [InlineData("1,1,5,1 1 3.5", "1 1 3.5")]
    [InlineData("1,1,5,\u0668 h", "\u0668 h")]
    [InlineData("1,1,8,750 per week", "750 per week")]
    [InlineData("1,1,8,750€", "750€")]
    public void A_fourth_cell_that_may_be_money_is_no_name(string judge, string cell) => Assert.All([1, 2], judges => Refusal.Is(
        $"1\n{judges} 1\n5\n{judge}\n",
        $"4: case 1, judge 1: '{cell}' follows the generosity: a generosity is one whole number, and if this is a name, start it with a letter or a #"));

    [Fact]
    public void An_error_value_after_a_judge_is_not_told_to_take_a_hash() =>
        Refusal.Is("1\n2 1\n5\n1,1,7,#N/A,,\n", "4: case 1, judge 1: '#N/A' follows the generosity: it is a spreadsheet's error value");

    [Theory]
    [InlineData("4 5 6\n1 3 70 early", 4, "early")]
    [InlineData("4 5 6\n1 3 70 // early", 4, "//")]
    [InlineData("4,5,6,people,,\n1,3,70", 3, "people")]
    public void Text_after_a_record_may_become_a_comment(string lines, int line, string text) =>
        Refusal.Is($"{Tiny.Top}{lines}\n", $"{line}: text follows the numbers on this line: if it is a note, put a # before '{text}'");

    [Fact]
    public void So_may_text_after_an_empty_cell() => Refusal.Is(
        $"{Tiny.Top}4,5,6,,people\n", "3: this line goes on after an empty cell; if that is a note, put a # before it");

    [Theory]
    [InlineData("Total,,9500", "Total")]
    [InlineData(",,9500", "9500")]
    [InlineData("Updated by Ann", "Updated")]
    public void So_may_a_row_after_the_last_case(string row, string word) => Refusal.Is(
        Tiny.Input + row,
        $"5: data follows the last declared case: found '{word}' after the 1 case that line 1 declares; "
        + "if this line is a note or a total, a # at its start makes it a comment");

    [Fact]
    public void A_negative_number_is_no_note() => Refusal.Is("3 -1\n", "1: case 1: number of judges -1 is below 0");

    [Theory]
    [InlineData("1\nWeek 2\n", 2)]
    [InlineData("1\n2 1\n5\n1 1 7\nlate shifts\n1 1 8\n", 5)]
    public void A_line_of_words_is_to_become_a_comment(string input, int line) =>
        Refusal.Is(input, $"{line}: a line of words among the numbers; # makes it a comment");

    [Theory]
    [InlineData(Tiny.Top + "4 5 6\nearly 1 3 70\n", "4: 'early'")]
    [InlineData("1\n1,4\nNeeded,6,7,7,8\n", "3: 'Needed'")]
    public void A_name_before_numbers_is_to_move_behind_them(string input, string name) =>
        Refusal.Is(input, $"{name} is not a number; if it is a label, move it after the numbers, behind a #");
}
