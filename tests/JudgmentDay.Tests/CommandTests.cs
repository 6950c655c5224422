using System.Text;
using JudgmentDay.Bundling;

namespace JudgmentDay.Tests;

public class CommandTests
{
    [Fact]
    public void An_unknown_option_is_named() =>
        AssertFails("--fast", 2, "judgment-day: unknown option --fast (see judgment-day --help)");

    [Theory]
    [InlineData("a b c", 2, "judgment-day: this command takes one file, but 'a' is followed by 'b' (see judgment-day --help)")]
    [InlineData("validate a b", 3, "judgment-day: this command takes one file, but 'a' is followed by 'b' (see judgment-day validate --help)")]
    [InlineData("bundle x", 2, "judgment-day: unexpected argument 'x' (see judgment-day bundle --help)")]
    public void A_spare_argument_is_named(string args, int code, string message) =>
        AssertFails(args, code, message);

    [Theory]
    [InlineData("\u2013json", "--json", 2)]
    [InlineData("a.in \u2014explain", "--explain", 2)]
    [InlineData("\u2013-threads=2 a.in", "--threads=2", 2)]
    [InlineData("-\u2212json", "--json", 2)]
    [InlineData("\u2011\u2011help", "--help", 2)]
    [InlineData("\u2013h", "-h", 2)]
    [InlineData("\u2013fast a.in", "--fast", 2)]
    [InlineData("generate \u2013seed 3", "--seed", 2)]
    [InlineData("bundle \u2014output Main.cs", "--output", 2)]
    [InlineData("validate \u2013kattis", "--kattis", 3)]
    [InlineData("check \u2013kattis a b c", "--kattis", 3)]
    public void An_option_with_a_typographic_dash_is_named_with_its_right_form(string args, string meant, int code)
    {
        string word = args.Split(' ').Single(word => !Ascii.IsValid(word));
        Result result = App.Run("", args.Split(' '));
        Assert.Equal((code, ""), (result.Code, result.Output));
        Assert.Contains($" '{word}' starts with a typographic dash: write {meant} (see ", result.Error);
    }

    [Theory]
    [InlineData("--threads", 2, "judgment-day: --threads needs a value (see judgment-day --help)")]
    [InlineData("check a b c -appes", 3, "FAIL REPORT is missing (see judgment-day check --help)")]
    [InlineData("check a", 3, "FAIL OUTPUT is missing (see judgment-day check --help)")]
    public void A_missing_argument_is_named(string args, int code, string message) =>
        AssertFails(args, code, message);

    [Theory]
    [InlineData("--threads 0", 2, "judgment-day: --threads takes a whole number from 1 to 1024, not '0' (see judgment-day --help)")]
    [InlineData("generate --largest 0", 2, "judgment-day: --largest takes a whole number from 1 to 1000000000, not '0' (see judgment-day generate --help)")]
    public void A_value_out_of_range_is_told_the_range(string args, int code, string message) =>
        AssertFails(args, code, message);

    [Fact]
    public void Two_reports_at_once_are_refused() =>
        AssertFails("--json --explain", 2, "judgment-day: choose one of --explain and --json (see judgment-day --help)");

    [Fact]
    public void After_two_dashes_an_option_is_a_file() =>
        AssertFails("-- --json", 2, "judgment-day: cannot read --json: no such file");

    [Theory]
    [InlineData(".", 2, "judgment-day: cannot read .: it is a directory")]
    [InlineData("validate --kattis none", 3, "judgment-day: cannot read none: no such file")]
    public void A_file_that_cannot_be_read_is_named_with_the_reason(string args, int code, string message) =>
        AssertFails(args, code, message);

    /// <summary>The reason differs by system: Windows allows no such name.</summary>
    [Fact]
    public void A_file_name_stays_text() =>
        Assert.Matches(@"^judgment-day: cannot read no\\u001B\\u000A\\u202Efile: [ -~]+\n$", App.Run("", "no\e\n\u202Efile").Error);

    [Theory]
    [InlineData("x")]
    [InlineData("--x")]
    [InlineData("--threads=x")]
    public void A_long_argument_is_cut_short(string start) =>
        Assert.Matches(@"^.{20,250}x\.\.\..{0,80}\n$", App.Run("", start + new string('x', 5000)).Error);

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

    /// <summary>Single quotes mean nothing to cmd, PowerShell has no &lt;, and its &gt; may change the bytes.</summary>
    [Theory]
    [InlineData("--help")]
    [InlineData("check --help")]
    [InlineData("validate --help")]
    [InlineData("generate --help")]
    [InlineData("bundle --help")]
    public void An_example_uses_nothing_that_differs_between_shells(string args) =>
        Assert.DoesNotMatch("['<>&$]", App.Run("", args.Split(' ')).Output.Split("Example:")[1]);

    [Theory]
    [InlineData("generate")]
    [InlineData("bundle")]
    public void Output_replaces_a_file_with_the_bytes_that_would_be_printed(string command)
    {
        using var folder = new Folder();
        Result printed = App.Run("", command);
        Assert.Equal(new Result(0, "", ""), App.Run("", command, "--output", folder.Put("out", $"{printed.Output} and more")));
        Assert.Equal(Encoding.ASCII.GetBytes(printed.Output), File.ReadAllBytes(folder["out"]));
        Assert.Equal(printed, App.Run("", command, "--output", "-"));
    }

    [Theory]
    [InlineData("generate")]
    [InlineData("bundle")]
    public void Bad_usage_leaves_the_output_file_as_it_was(string command)
    {
        using var folder = new Folder();
        Assert.Equal(2, App.Run("", command, "--output", folder.Put("out", "kept"), "--fast").Code);
        Assert.Equal("kept", File.ReadAllText(folder["out"]));
    }

    [Theory]
    [InlineData("bundle --output .", "cannot write .: it is a directory")]
    [InlineData("generate --output none/a.in", "cannot write none/a.in: no such file")]
    [InlineData("bundle --output=", "--output needs a file's name (see judgment-day bundle --help)")]
    [InlineData("generate --output --sed 3", "--output needs a file's name (see judgment-day generate --help)")]
    public void An_output_that_cannot_be_written_is_named(string args, string message) =>
        AssertFails(args, 2, $"judgment-day: {message}");

    [Fact]
    public void Version_is_printed() => Assert.Matches(@"^judgment-day \d+\.\d+\.\d+\n$", App.Run("", "--version").Output);

    [Fact]
    public void The_bundle_is_under_30000_bytes_of_ASCII_with_its_line_breaks_and_a_header()
    {
        string bundle = App.Run("", "bundle").Output;
        Assert.InRange(bundle.ReplaceLineEndings("\r\n").Length, 10_000, 29_999); // A web form sends CRLF.
        Assert.Matches(@"^// Judgment Day .*\n// .*src/README\.md explains the method.*\nusing System;\n", bundle);
        Assert.Contains("\npublic static int Main()=>Run(Console.OpenStandardInput(),Console.OpenStandardOutput());\n", bundle);
        Assert.DoesNotMatch(@"[^\n -~]|unsafe|Thread|namespace|.{121}|//|\n ", bundle.Split('\n', 3)[2]);
    }

    [Theory]
    [InlineData("")]
    [InlineData("\uFEFF")]
    public void The_bundles_main_reads_CRLF_with_or_without_a_byte_order_mark(string mark) =>
        Assert.Equal((0, App.SampleAnswer), Submit(mark + App.Sample.TrimEnd().Replace("\n", "\r\n")));

    [Theory]
    [InlineData("\uFEFF", "\x1A")]
    [InlineData("", "\n3 4\nrubbish")]
    public void The_bundles_main_ignores_what_follows_the_last_case(string mark, string tail) =>
        Assert.Equal((0, App.SampleAnswer), Submit(mark + App.Sample.TrimEnd().Replace("\n", "\r\n") + tail));

    [Theory]
    [InlineData("utf-8")]
    [InlineData("latin1")]
    public void The_bundles_main_takes_a_no_break_space_for_a_space(string encoding)
    {
        string pasted = App.Sample.Replace("\n\n", "\n\u00A0\n").Replace(' ', '\u00A0');
        Assert.Equal((0, App.SampleAnswer), Submit(Encoding.GetEncoding(encoding).GetBytes(pasted)));
    }

    [Fact]
    public void The_bundles_main_exits_1_for_an_infeasible_case() =>
        AssertSecondCase("0 1 5", 1, "Case 2: infeasible\n");

    [Theory]
    [InlineData("1 1 5", 2, "")]
    [InlineData("1 1 -5 1 1 1", 2, "")]
    [InlineData("1 1 5-3 1 1 1", 2, "")]
    [InlineData("1 1 5x 1 1 1", 2, "")]
    [InlineData("1 1 \u00A35 1 1 1", 2, "")]
    [InlineData("1 1 5\u00E0 1 1 1", 2, "")]
    [InlineData("1 1 18446744073709551621 1 1 1", 2, "")]
    public void The_bundles_main_keeps_its_answers_and_exits_2_for_bad_input(string second, int code, string more) =>
        AssertSecondCase(second, code, more);

    [Fact]
    public void The_bundles_tokenizer_counts_every_kind_of_line_end()
    {
        var tokens = new Core.Tokenizer(new MemoryStream("1\n2\r\n3\r4\n\r5"u8.ToArray()));
        Assert.Equal([(1, 1), (2, 2), (3, 3), (4, 4), (5, 6)], Enumerable.Range(0, 5).Select(_ => (tokens.Next(), tokens.Line)));
    }

    private static (int, string) Submit(string input) => Submit(Encoding.UTF8.GetBytes(input));

    private static (int, string) Submit(byte[] input)
    {
        var output = new MemoryStream();
        return (Submission.Run(new MemoryStream(input), output), Encoding.ASCII.GetString(output.ToArray()));
    }

    private static void AssertFails(string args, int code, string message) =>
        Assert.Equal(new Result(code, "", $"{message}\n"), App.Run("", args.Split(' ')));

    private static void AssertSecondCase(string second, int code, string more) =>
        Assert.Equal((code, $"Case 1: 5\n{more}"), Submit($"2 1 1 +5 1 1 1 {second}"));
}
