namespace JudgmentDay.Tests.Input.Explaining;

public class WordCausesTests
{
    [Theory]
    [InlineData("In Out\n1  Case 1: 6\n")]
    [InlineData("In Out\n2  Case 1: 6\n1 1  Case 2: 6\n")]
    [InlineData("1\n1 1  Case 1: 6\n")]
    public void A_samples_output_beside_its_input_is_named(string input) =>
        Refusal.Is(input, "2: words follow the numbers on this line, like a sample's output: copy the input alone");

    [Theory]
    [InlineData("early")]
    [InlineData("// early")]
    [InlineData("(early)")]
    [InlineData("- early")]
    [InlineData("x")]
    public void Text_after_a_record_is_to_become_a_comment(string note)
    {
        string advice = $"text follows the numbers on this line: put a # before '{note}'";
        Refusal.Is($"1\n2 3\n4 5 6\n1 3 70 {note}\n1 1 5\n", $"4: {advice}");
        Refusal.Is($"{Tiny.Top}4 5 6\n1 3 70 {note}\n", $"4: {advice}");
        Refusal.Is($"{Tiny.Top}4 5 6 {note}\n1 3 70\n", $"3: {advice}");
    }

    [Theory]
    [InlineData("1,3,70,Mon night,,,,", "Mon night")]
    [InlineData("1;3;70;Mon, late;8", "Mon, late")]
    [InlineData("1,3,70,\"Mon, late\",8", "Mon, late")]
    public void A_name_in_the_fourth_cell_is_quoted_alone_with_the_flag_that_reads_it(string judge, string name) => Refusal.Is(
        $"{Tiny.Top}4 5 6\n{judge}\n",
        $"4: text follows the numbers on this line: put a # before '{name}', or solve with --names to read it as the judge's name");

    [Theory]
    [InlineData("4,5,6,people,,\n1,3,70", 3, "people")]
    [InlineData("4,5,6\n1,3,70,(early),8", 4, "(early)")]
    [InlineData("4,5,6\n1,3,70,,early,,", 4, "early")]
    public void Other_text_in_a_sheet_is_quoted_alone_too(string lines, int line, string text) =>
        Refusal.Is($"{Tiny.Top}{lines}\n", $"{line}: text follows the numbers on this line: put a # before '{text}'");

    [Theory]
    [InlineData("1,1,5,8-16", "8-16")]
    [InlineData("1,1,5,8 am,,", "8 am")]
    [InlineData("1,1,8,750€", "750€")]
    public void A_fourth_cell_that_starts_with_a_digit_is_blamed_on_its_lines_judge(string judge, string cell) => Assert.All([1, 2], judges => Refusal.Is(
        $"1\n{judges} 1\n5\n{judge}\n",
        $"4: case 1, judge 1: '{cell}' follows the generosity: a name needs a # before it, or else write the generosity as one whole number"));

    [Theory]
    [InlineData("1\n1 2 #N/A 5\n", "2: case 1, participant 1: score '#N/A' is not a whole number")]
    [InlineData("1\n2 1\n5\n1,1,7,#N/A,,\n", "4: case 1, judge 1: '#N/A' follows the generosity: it is a spreadsheet's error value")]
    public void An_error_value_after_a_record_is_named_and_not_told_to_take_a_hash(string input, string message) => Refusal.Is(input, message);

    [Fact]
    public void Text_that_starts_with_a_digit_may_be_the_rest_of_the_last_number() =>
        Refusal.Is(Tiny.Top + "4 5 6\n1 3 8,750.50\n", "4: '8,750.50' is not a whole number");

    [Theory]
    [InlineData("1\nWeek 2\n", 2)]
    [InlineData(Tiny.Top + "4 5 6\nfirst last price\n1 3 7\n", 4)]
    public void A_line_of_words_is_to_become_a_comment(string input, int line) =>
        Refusal.Is(input, $"{line}: a line of words among the numbers; # makes it a comment");

    [Theory]
    [InlineData(Tiny.Top + "4 5 6\nearly 1 3 70\n", "4: 'early'")]
    [InlineData("1\n1 1\nMonday 4\n", "3: 'Monday'")]
    public void A_name_before_numbers_is_to_move_behind_them(string input, string name) =>
        Refusal.Is(input, $"{name} is not a number; a name may follow the numbers, after a #");
}
