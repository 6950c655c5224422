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

        uncovered  highest score
              1-1              8

        """,
        App.Run("2  2 3  4 9 1  1 3 10  2 2 3  0 1  8", "--explain").Output);

    [Theory]
    [InlineData(1)]
    [InlineData(168)]
    [InlineData(1000)]
    [InlineData(20_000)]
    public void Explain_fits_80_columns_and_stays_short(int row)
    {
        const long Most = 1_000_000_000;
        var problem = new Problem([.. Enumerable.Repeat(Most, row)], [.. Enumerable.Range(1, row).Select(i => (i, i, Most))]);
        string[] lines = Problem.Lines(App.Run(Problem.Format(problem), "--explain").Output);
        Assert.Equal($"Case 1: cost {row}000000000000000000", lines[0]);
        int rows = row > 1000 ? 30 : row;
        Assert.Equal(rows, lines.Count(line => line.Contains('#')));
        Assert.InRange(lines.Length, 2 * rows, 2 * rows + 20);
        Assert.True(lines.Max(line => line.Length) <= 80);
    }

    [Fact]
    public void Explain_shows_the_weightiest_rows_and_sums_up_the_rest()
    {
        var problem = new Problem([.. Enumerable.Range(1, 1001).Select(i => (long)i)], [.. Enumerable.Range(1, 1001).Select(i => (i, i, 2L))]);
        string report = App.Run(Problem.Format(problem), "--explain").Output;
        Assert.Equal(
            [.. Enumerable.Range(972, 30), .. Enumerable.Range(972, 30)],
            Problem.Lines(report).Where(line => line.StartsWith(' ')).Select(line => int.Parse(line.Trim().Split(' ')[0], provider: null)));
        Assert.Contains("The others cost 943812 together", report.Replace('\n', ' '));
        Assert.Contains("adds up to 943812, and the surplus to 0", report.Replace('\n', ' '));
    }

    [Fact]
    public void Explain_lists_each_stretch_that_needs_someone_and_has_no_judge() => Assert.EndsWith(
        """
        No judge covers participant 1, whose score is 2.

        uncovered  highest score
              1-2              3
              6-6              4
              8-9              7

        """,
        App.Run("1  2 9  2 3 9 9 9 4 0 7 1  3 5 1  4 4 1", "--explain").Output);

    [Theory]
    [InlineData("1 4 1  2 2 1")]
    [InlineData("1 4 1  1 2 1")]
    [InlineData("1 2 1  1 4 1")]
    public void A_judge_inside_another_does_not_start_an_uncovered_stretch(string judges) =>
        Assert.EndsWith("highest score\n      5-5              6\n", App.Run($"1  2 5  9 9 9 9 6  {judges}", "--explain").Output);

    [Fact]
    public void Of_over_1000_uncovered_stretches_the_longest_are_listed()
    {
        string Report(int shortOnes) => App.Run($"1 0 {2 * shortOnes + 2} {string.Concat(Enumerable.Repeat("5 0 ", shortOnes))}6 7", "--explain").Output;
        Assert.Equal(1000, Report(999).Count('-'));
        Assert.Equal(30, Report(1000).Count('-'));
        Assert.EndsWith("2001-2002              7\nThese are the 30 longest of 1001 stretches.\n", Report(1000));
    }

    [Fact]
    public void Explain_puts_each_name_after_its_judges_bar() => Assert.Contains(
        """
        judge  range  points  generosity   1          3
            2    1-1       4           1  |####........| früh
            3    2-2       5           1  |....####....|
            1    3-3       6           1  |........####| late\u001B

        """,
        App.Run("1\n3 3\n4 5 6\n3 3 1 # late\e\n1 1 1 # früh\n2 2 1\n", "--explain", "--names").Output);

    [Theory]
    [InlineData("x")]
    [InlineData("\U000E0001")]
    public void A_long_name_is_cut_to_fit_the_timeline(string symbol)
    {
        string name = string.Concat(Enumerable.Repeat(symbol, 300)), scores = string.Join(' ', Enumerable.Repeat(1_000_000_000, 2000));
        string[] lines = Problem.Lines(App.Run($"1\n1 2000\n{scores}\n1 2000 1000000000 # {name}\n", "--explain", "--names").Output);
        Assert.Matches(@"\|#{7,}\| \S+\.\.\.$", lines.Single(line => line.Contains('#')));
        Assert.InRange(lines.Max(line => line.Length), 0, 80);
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
