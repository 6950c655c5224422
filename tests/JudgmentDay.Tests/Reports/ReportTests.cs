using JudgmentDay.Core;
using JudgmentDay.Reports;

namespace JudgmentDay.Tests.Reports;

public class ReportTests
{
    [Fact]
    public void Json_lines_have_a_fixed_form() => Assert.Equal(
        """
        {"case":1,"status":"optimal","cost":12,"points":[7,3,0,0,2],"totals":[5,12,10,10],"prices":[0,1,0,0]}
        {"case":2,"status":"infeasible","uncovered":3}

        """,
        App.Run(App.Sample[..App.Sample.LastIndexOf("5 4", StringComparison.Ordinal)] + "1 3 1 1 1 1 2 1", "--json").Output);

    [Fact]
    public void Explain_shows_bars_participants_and_proof() => Assert.Equal(
        """
        Case 1: cost 55

        judge  range  points  generosity   1          3
            1    1-3       4          10  |############|
            2    2-2       5           3  |....####....|

        participant  score  total  surplus  price
                  1      4      4        0      7
                  2      9      9        0      3
                  3      1      4        3      0

        Nothing is cheaper: no judge's range has prices that add up to more than that
        judge's generosity, so every answer costs at least the sum of score times price,
        which is 55.

        Case 2: infeasible

        No judge covers participant 1, whose score is 8.

        """,
        App.Run("2  2 3  4 9 1  1 3 10  2 2 3  0 1  8", "--explain").Output);

    [Theory]
    [InlineData(1)]
    [InlineData(100)]
    [InlineData(20_000)]
    public void Explain_fits_80_columns_and_stays_short(int row)
    {
        const long Most = 1_000_000_000;
        var problem = new Problem([.. Enumerable.Repeat(Most, row)], [.. Enumerable.Range(1, row).Select(i => (i, i, Most))]);
        string[] lines = Problem.Lines(App.Run(Problem.Format(problem), "--explain").Output);
        Assert.Equal($"Case 1: cost {row}000000000000000000", lines[0]);
        Assert.Equal(row > 100 ? 30 : row, lines.Count(line => line.Contains('#')));
        Assert.True(lines.Length < 220 && lines.Max(line => line.Length) <= 80);
    }

    [Fact]
    public void Explain_shows_the_weightiest_rows_and_sums_up_the_rest()
    {
        var problem = new Problem([.. Enumerable.Range(1, 101).Select(i => (long)i)], [.. Enumerable.Range(1, 101).Select(i => (i, i, 2L))]);
        string report = App.Run(Problem.Format(problem), "--explain").Output;
        Assert.Equal(
            [.. Enumerable.Range(72, 30), .. Enumerable.Range(72, 30)],
            Problem.Lines(report).Where(line => line.StartsWith(' ')).Select(line => int.Parse(line.Trim().Split(' ')[0], provider: null)));
        Assert.Contains("The others cost 5112 together", report.Replace('\n', ' '));
        Assert.Contains("adds up to 5112, and the surplus to 0", report.Replace('\n', ' '));
    }

    [Fact]
    public void A_proof_whose_cost_is_above_its_bound_is_thrown_out() =>
        AssertThrownOut(7, 0, 5);

    [Fact]
    public void A_proof_that_leaves_a_score_unreached_is_thrown_out() =>
        AssertThrownOut(4, 5, 0);

    [Fact]
    public void A_proof_whose_prices_pass_a_generosity_is_thrown_out() =>
        AssertThrownOut(8, 1, 6);

    [Fact]
    public void A_proof_with_a_negative_price_is_thrown_out() =>
        AssertThrownOut(8, -5, 10);

    /// <summary>Scores 4 and 6, under one judge at 5. Each caller breaks one condition of the proof alone.</summary>
    private static void AssertThrownOut(int points, long firstPrice, long secondPrice)
    {
        Assert.Equal(30, new Proof(Claim(6, 0, 5)).Cost);
        Assert.Throws<System.Diagnostics.UnreachableException>(() => new Proof(Claim(points, firstPrice, secondPrice)));

        static Answer Claim(int points, long first, long second)
        {
            var answer = new Answer(new Problem([4, 6], [(1, 2, 5)]).ToCase(), 0, withPotentials: true);
            (answer.Points[0], answer.Potentials[1], answer.Potentials[2]) = (points, 3 * first + 1, 3 * (first + second) + 2);
            return answer;
        }
    }
}
