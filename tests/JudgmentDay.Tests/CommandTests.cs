using System.Security.Cryptography;
using System.Text;
using JudgmentDay.Bundling;

namespace JudgmentDay.Tests;

public class CommandTests
{
    private static readonly string[] Everything =
        [.. from family in SolverTests.Families from scores in SolverTests.ScorePatterns select $"--family {family} --scores {scores}"];

    [Theory]
    [InlineData("--fast", 2, "judgment-day: unknown option --fast (see judgment-day --help)")]
    [InlineData("a b", 2, "judgment-day: unexpected argument 'b' (see judgment-day --help)")]
    [InlineData("--threads", 2, "judgment-day: --threads needs a value (see judgment-day --help)")]
    [InlineData("--threads 0", 2, "judgment-day: --threads takes a whole number from 1 to 1024, not '0' (see judgment-day --help)")]
    [InlineData("--json --explain", 2, "judgment-day: choose one of --explain and --json (see judgment-day --help)")]
    [InlineData("-- --json", 2, "judgment-day: cannot read --json: no such file")]
    [InlineData("no\e\nfile", 2, @"judgment-day: cannot read no\u001B\u000Afile: no such file")]
    [InlineData(".", 2, "judgment-day: cannot read .: it is a directory")]
    [InlineData("bundle x", 2, "judgment-day: unexpected argument 'x' (see judgment-day bundle --help)")]
    [InlineData("check a", 3, "FAIL OUTPUT is missing (see judgment-day check --help)")]
    [InlineData("validate --kattis none", 3, "judgment-day: cannot read none: no such file")]
    public void A_bad_call_gives_one_line(string args, int code, string message) =>
        Assert.Equal(new Result(code, "", $"{message}\n"), App.Run("", args.Split(' ')));

    [Theory]
    [InlineData("--help")]
    [InlineData("check --help")]
    [InlineData("validate -h")]
    [InlineData("generate --help")]
    [InlineData("bundle --help")]
    public void Help_fits_a_terminal_and_has_an_example(string args)
    {
        Result result = App.Run("", args.Split(' '));
        Assert.Equal((0, ""), (result.Code, result.Error));
        Assert.StartsWith($"Usage: judgment-day {args.Split('-')[0]}".TrimEnd(), result.Output);
        Assert.Contains("Example:", result.Output);
        Assert.All(Problem.Lines(result.Output), line => Assert.True(line.Length <= 80));
    }

    [Fact]
    public void Version_is_printed() => Assert.Matches(@"^judgment-day \d+\.\d+\.\d+\n$", App.Run("", "--version").Output);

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

    [Theory]
    [InlineData("--cases 3")]
    [InlineData("--cases 9 --judges 1")]
    [InlineData("--cases 9 --judges 3 --participants 1")]
    [InlineData("--cases 9 --judges 5 --participants 3")]
    public void Every_generated_shape_keeps_to_the_statement(string size) => Assert.All(
        Everything, shape => Assert.Equal(new Result(0, "", ""), App.Run(App.Generate($"{shape} {size}"), "validate")));

    [Fact]
    public void Generate_defaults_to_a_full_statement_input() => Assert.Equal(
        Enumerable.Repeat((100, 100), 200),
        Problem.ParseAll(App.Generate("")).Select(problem => (problem.Judges.Length, problem.Scores.Length)));

    /// <summary>Users keep seeds in place of files, so the bytes may never change.</summary>
    [Fact]
    public void Generated_bytes_depend_only_on_the_options()
    {
        byte[] bytes = Encoding.ASCII.GetBytes(string.Concat(Everything.Select(shape => App.Generate($"{shape} --cases 2"))));
        Assert.Equal("2B4DCF09D9C14EC7", Convert.ToHexString(SHA256.HashData(bytes))[..16]);
        Assert.NotEqual(App.Generate("--cases 1"), App.Generate("--cases 1 --seed 2"));
    }

    [Fact]
    public void Proportional_prices_are_exactly_so() => Assert.All(
        Problem.ParseAll(App.Generate("--family proportional --cases 1"))[0].Judges,
        judge => Assert.Equal(10_000 * (judge.Last - judge.First + 1), judge.Price));

    [Fact]
    public void The_bundle_is_small_readable_ASCII_with_one_thread()
    {
        string bundle = App.Run("", "bundle").Output;
        Assert.Contains("static int Main()", bundle);
        Assert.InRange(bundle.Length, 10_000, 48_000);
        Assert.DoesNotMatch(@"[^\n -~]|unsafe|Thread|namespace|.{121}", bundle);
    }

    [Theory]
    [InlineData("")]
    [InlineData("\x1A")]
    [InlineData("\n3 4\nrubbish")]
    public void The_bundles_main_ignores_what_follows_the_last_case(string tail)
    {
        var output = new MemoryStream();
        byte[] input = Encoding.ASCII.GetBytes(App.Sample.TrimEnd().Replace("\n", "\r\n") + tail);
        Assert.Equal(0, Submission.Run(new MemoryStream(input), output));
        Assert.Equal(App.SampleAnswer, Encoding.ASCII.GetString(output.ToArray()));
    }
}
