using System.Text;

namespace JudgmentDay.Tests.Input;

public class LinesTests
{
    private const string ZeroBytes = "this line has zero bytes: if the file is UTF-16, save it as UTF-8";

    [Theory]
    [InlineData("1\r\n1 2\r\n1e-3 4", "3: case 1, participant 1: score '1e-3'")]
    [InlineData("1\r1 2\r\r3 l2", "4: case 1, participant 2: score 'l2'")]
    [InlineData("1\n\r1 1\r\n\nx", "5: case 1, participant 1: score 'x'")]
    [InlineData("\"A\r\nB\rC\n\"\r\n1\n1 1\nx", "7: case 1, participant 1: score 'x'")]
    [InlineData("1\n2 1\n5\n1,1,7,a,\"b\n\nc\"\n1,x", "7: case 1, judge 2: last participant 'x'")]
    public void Every_kind_of_line_end_counts_one_line_also_inside_quotes(string input, string start) =>
        Refusal.Is(input, $"{start} is not a whole number");

    [Theory]
    [InlineData("1\n1 1\n5\0\n", 3)]
    [InlineData("Rota\0\n" + Tiny.Input, 1)]
    [InlineData("1\n1 1\n5\n1 1 7 # a\0\n", 4)]
    [InlineData("1\n1 1\n5\n1,1,7,\"a\nb\0\"\n", 5)]
    public void A_zero_character_is_refused_wherever_it_stands(string input, int line) =>
        Refusal.Is(input, $"{line}: {ZeroBytes}");

    [Theory]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public void UTF_16_without_its_mark_is_not_guessed(string encoding) => Assert.Equal(
        Result.Saying(2, "", $"<stdin>:1: {ZeroBytes}"), App.Run(Encoding.GetEncoding(encoding).GetBytes(App.Sample)));

    [Fact]
    public void A_byte_that_is_not_UTF_8_is_harmless_in_a_title_a_heading_or_a_comment() => Solved.AsSample(Encoding.Latin1.GetBytes(
        "\u00C9t\u00E9 2026\n" + App.Sample.Replace("10 6\n", "10 6 # caf\u00E9\nD\u00E9but Fin\n")));

    [Theory]
    [InlineData("1 1\n", Tiny.Answer)]
    [InlineData("", "")]
    public void A_failed_read_keeps_the_answers_that_a_header_has_confirmed(string next, string output)
    {
        int reads = 0;
        byte[] start = Encoding.ASCII.GetBytes($"2\n{Tiny.Case}{next}");
        var input = new Pieces(start, () => ++reads == 1 ? int.MaxValue : throw new IOException("lost"));
        Assert.Equal(Result.Saying(2, output, "cannot read <stdin>: lost"), App.Run(input));
    }

    [Fact]
    public void A_line_and_a_quoted_cell_may_span_many_reads()
    {
        string blanks = new(' ', 700_000), lines = new('\n', 700_000);
        Assert.Equal(
            Result.Saying(2, Tiny.Answer, "<stdin>:700006: case 2, participant 1: score 'x' is not a whole number"),
            App.Run($"2\n1{blanks}1\n5\n1,1,1,a,\"{lines}\"\n1 1\nx"));
    }

    [Fact]
    public void A_quoted_cell_of_numbers_may_span_many_reads() => Assert.Equal(
        new Result(0, Tiny.Answer, ""), App.Run($"1\n1 200000\n\"{string.Concat(Enumerable.Repeat("5\n", 200_000))}\"\n1 200000 1\n"));
}
