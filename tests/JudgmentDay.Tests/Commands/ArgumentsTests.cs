using System.Text;

namespace JudgmentDay.Tests.Commands;

public class ArgumentsTests
{
    [Fact]
    public void An_unknown_option_is_named() =>
        Refusal.OfCall("--fast", 2, "judgment-day: unknown option --fast (see judgment-day --help)");

    [Theory]
    [InlineData("--cases 1 --cases 3 --cases 2")]
    [InlineData("--cases=3 --seed 1 --cases 2")]
    [InlineData("--cases none --cases=2")]
    public void The_last_value_of_a_repeated_option_counts(string options) =>
        Assert.Equal(App.Generate("--cases 2"), App.Generate(options));

    [Theory]
    [InlineData("a.in b c", 2, "judgment-day: this command takes one file, but 'a.in' is followed by 'b' (see judgment-day --help)")]
    [InlineData("validate a b", 3, "judgment-day: this command takes one file, but 'a' is followed by 'b' (see judgment-day validate --help)")]
    [InlineData("bundle x", 2, "judgment-day: unexpected argument 'x' (see judgment-day bundle --help)")]
    [InlineData("generate --secret x --seed 2", 2, "judgment-day: --secret goes with no other argument (see judgment-day generate --help)")]
    public void A_spare_argument_is_named(string args, int code, string message) =>
        Refusal.OfCall(args, code, message);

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
    [InlineData("stress \u2013seed 3 ./mine", "--seed", 2)]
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
    [InlineData("stress --seed", 2, "judgment-day: --seed needs a value (see judgment-day stress --help)")]
    [InlineData("stress --output - x", 2, "judgment-day: --output needs a file's name (see judgment-day stress --help)")]
    [InlineData("generate --secret --seed=2", 2, "judgment-day: --secret needs a folder's name (see judgment-day generate --help)")]
    public void A_missing_argument_is_named(string args, int code, string message) =>
        Refusal.OfCall(args, code, message);

    [Theory]
    [InlineData("--threads 0", 2, "judgment-day: --threads takes a whole number from 1 to 1024, not '0' (see judgment-day --help)")]
    [InlineData("generate --largest 0", 2, "judgment-day: --largest takes a whole number from 1 to 1000000000, not '0' (see judgment-day generate --help)")]
    [InlineData("stress --time-limit 0 x", 2, "judgment-day: --time-limit takes seconds from 0.001 to 3600, not '0' (see judgment-day stress --help)")]
    [InlineData("stress --time-limit=1,5 x", 2, "judgment-day: --time-limit takes seconds from 0.001 to 3600, not '1,5' (see judgment-day stress --help)")]
    public void A_value_out_of_range_is_told_the_range(string args, int code, string message) =>
        Refusal.OfCall(args, code, message);

    [Theory]
    [InlineData("generate --seed --cases 1 5", "--seed takes a whole number")]
    [InlineData("generate --seed --help", "--seed takes a whole number")]
    [InlineData("--threads -- a.in", "--threads takes a whole number")]
    [InlineData("stress --input -x ./mine", "cannot read -x")]
    [InlineData("check none.in out --group -h", "FAIL cannot read none.in")]
    public void An_options_value_is_the_next_word_whatever_it_is(string args, string message)
    {
        Result result = App.Run("", args.Split(' '));
        Assert.InRange(result.Code, 2, 3);
        Assert.Contains(message, result.Error);
    }

    [Fact]
    public void A_flag_takes_no_value() =>
        Refusal.OfCall("--json=no", 2, "judgment-day: unknown option --json=no (see judgment-day --help)");

    [Fact]
    public void Two_reports_at_once_are_refused() =>
        Refusal.OfCall("--json --explain", 2, "judgment-day: choose one of --explain and --json (see judgment-day --help)");

    [Theory]
    [InlineData("--json")]
    [InlineData("--help")]
    [InlineData("\u2013json")]
    [InlineData("\u2014threads=2")]
    public void After_two_dashes_an_option_is_a_file_whatever_its_dash(string word) =>
        Assert.StartsWith($"judgment-day: cannot read {word}: ", App.Run("", "--", word).Error);

    [Theory]
    [InlineData("-- none.in out out \u2013appes")]
    [InlineData("none.in out -- out \u2013kattis")]
    public async Task After_two_dashes_a_pasted_option_may_name_a_report(string args)
    {
        using var folder = new Folder();
        Assert.Equal(3, (await Executable.Finish(Executable.Launch(Executable.With($"check {args}".Split(' ')), folder.Path))).Code);
        Assert.Equal(args.Split(' ')[^1], Path.GetFileName(Assert.Single(Directory.GetFiles(folder.Path))));
    }

    [Theory]
    [InlineData("x")]
    [InlineData("a.in x")]
    [InlineData("--x")]
    [InlineData("--threads=x")]
    public void A_long_argument_is_cut_short(string start) =>
        Assert.Matches(@"^.{20,250}x\.\.\..{0,80}\n$", App.Run("", (start + new string('x', 5000)).Split(' ')).Error);
}
