using System.Text;

namespace JudgmentDay.Tests.Shell;

/// <summary>A command replaces a file only if it is empty or is of the kind that the command writes.</summary>
public sealed class TargetTests : IDisposable
{
    private const string OldBundle = "// Judgment Day 1.0.0: a min-cost flow by successive shortest paths.\nusing System;\n";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("generate", "")]
    [InlineData("generate", Tiny.Input)]
    [InlineData("generate", "\uFEFF 12 \r\n\r\n1 1")]
    [InlineData("generate", "0")]
    [InlineData("bundle", "")]
    [InlineData("bundle", OldBundle)]
    public void Output_replaces_an_empty_file_or_one_of_its_kind_again_and_again(string command, string earlier)
    {
        string path = folder.Put("out", earlier), printed = App.Run("", command, "--output", "-").Output;
        Assert.Equal(new Result(0, "", ""), App.Run("", command, "--output", path));
        File.AppendAllText(path, "12 34\n");
        Assert.Equal(new Result(0, "", ""), App.Run("", command, "--output", path));
        Assert.Equal(Encoding.ASCII.GetBytes(printed), File.ReadAllBytes(path));
    }

    [Fact]
    public void A_bundle_that_PowerShell_saved_as_UTF_16_is_replaced()
    {
        File.WriteAllText(folder["out"], OldBundle, Encoding.Unicode);
        Assert.Equal(0, App.Run("", "bundle", "--output", folder["out"]).Code);
    }

    /// <summary>A program that cannot start would be reported, if `stress` had begun its work.</summary>
    [Theory]
    [InlineData("bundle", "using System;\nclass Mine {}\n", "a bundle")]
    [InlineData("bundle", "// Judgment Day, my own try\n", "a bundle")]
    [InlineData("bundle", Tiny.Input, "a bundle")]
    [InlineData("generate", OldBundle, "an input")]
    [InlineData("generate", "2026 rota\n1\n", "an input")]
    [InlineData("generate", "\n", "an input")]
    [InlineData("generate", "1\n1 1\n5\n1 1 7 # early\n", "an input")]
    [InlineData("generate", "1\n1,1\n5\n1,1,7\n", "an input")]
    [InlineData("stress ./never-started", "2026\nMy notes\n", "an input")]
    [InlineData("generate", "1 2\n", "an input")]
    [InlineData("stress ./never-started", "print(1)\n", "an input")]
    [InlineData("stress ./never-started", Tiny.Answer, "an input")]
    public void Any_other_file_is_refused_before_the_work_and_kept(string call, string text, string kind)
    {
        string[] words = call.Split(' ');
        Result result = App.Run("", [words[0], "--output", folder.Put("mine", text), .. words[1..]]);
        Assert.Equal(Result.Saying(2, "", NotOfKind("mine", kind)), result);
        Assert.Equal(text, File.ReadAllText(folder["mine"]));
    }

    [Fact]
    public void One_comment_keeps_a_long_file_wherever_it_stands()
    {
        string zeros = string.Concat(Enumerable.Repeat("0 ", 50_000));
        string plan = $"1\n0 100000\n{zeros}# closed\n{zeros}\n";
        Assert.Equal(Result.Saying(2, "", NotOfKind("plan", "an input")), App.Run("", "generate", "--output", folder.Put("plan", plan)));
        Assert.Equal(plan, File.ReadAllText(folder["plan"]));
    }

    [Fact]
    public void Secret_data_is_written_only_if_every_file_may_be()
    {
        folder.Put("ties.in", "my notes");
        Assert.Equal(Result.Saying(2, "", NotOfKind("ties.in", "an input")), App.Run("", "generate", "--secret", folder.Path));
        Assert.Equal("my notes", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Path))));
    }

    [Theory]
    [InlineData("")]
    [InlineData("case 1: the cost is 24, but the least cost is 20\n")]
    [InlineData("ok 3 numbers\r\n")]
    [InlineData("Case #1: expected 5, found 6\n")]
    [InlineData("{\"verdict\":\"ok\"}\n")]
    [InlineData("<?xml version=\"1.0\" encoding=\"windows-1251\"?><result outcome = \"fail\">two\nlines</result>\n")]
    public void An_earlier_report_is_replaced(string earlier)
    {
        Assert.Equal(new Result(0, "", ""), Check(folder.Put("report", earlier)));
        Assert.Equal(new Result(0, "", ""), Check(folder["report"], "-appes"));
        Assert.Equal(new Result(0, "", ""), Check(folder["report"]));
        Assert.Equal("1 case\n", File.ReadAllText(folder["report"]));
    }

    [Theory]
    [InlineData(Tiny.Input)]
    [InlineData("1 1 1 5 1 1 1\n")]
    [InlineData(Tiny.Answer)]
    [InlineData("Case #1: 5\n")]
    [InlineData("case 12: 5 0 7\r\n")]
    [InlineData("CASE 2: infeasible")]
    [InlineData("Case #1: 5 Case #2: 6")]
    [InlineData("{\"case\":1,\"status\":\"infeasible\",\"uncovered\":3}\n")]
    [InlineData("import sys\nprint(1)\n")]
    [InlineData("ELF\0\0")]
    public void A_file_that_is_no_report_is_refused_and_kept(string text)
    {
        Assert.Equal(new Result(3, "", $"FAIL {NotOfKind("mine", "a report")}\n"), Check(folder.Put("mine", text)));
        Assert.Equal(text, File.ReadAllText(folder["mine"]));
    }

    [Theory]
    [InlineData("output", "one wrong line")]
    [InlineData("answer", "")]
    [InlineData("input", "1 1 1 5 1 1 1 # one line")]
    public void A_report_is_never_one_of_the_calls_other_files(string name, string text)
    {
        string[] files = [folder.Put("input", Tiny.Input), folder.Put("output", Tiny.Answer), folder.Put("answer", Tiny.Answer)];
        folder.Put(name, text);
        Result result = App.Run("", ["check", .. files, Path.Combine(folder.Path, ".", name)]);
        Assert.Equal((3, text), (result.Code, File.ReadAllText(folder[name])));
        Assert.Contains("is also read by this call", result.Error);
    }

    [Fact]
    public void Kattis_judgemessage_is_always_replaced()
    {
        folder.Put("judgemessage.txt", "1\n2\n");
        string[] files = [folder.Put("input", Tiny.Input), folder.Put("answer", ""), folder.Path];
        Assert.Equal(42, App.Run(Tiny.Answer, ["check", "--kattis", .. files]).Code);
        Assert.Equal("1 case\n", File.ReadAllText(folder["judgemessage.txt"]));
    }

    [Fact]
    public void An_empty_word_for_the_report_means_none() => Assert.Equal(new Result(0, "", "ok 1 case\n"), Check(""));

    [Theory]
    [InlineData("generate")]
    [InlineData("bundle")]
    public void Bad_usage_makes_no_file(string command)
    {
        Assert.Equal(2, App.Run("", command, "--output", folder["out"], "--fast").Code);
        Assert.Empty(Directory.GetFiles(folder.Path));
    }

    [Theory]
    [InlineData("bundle --output .", "cannot write .: it is a folder")]
    [InlineData("stress --output . ./never-started", "cannot write .: it is a folder")]
    [InlineData("bundle --output=", "--output needs a file's name (see judgment-day bundle --help)")]
    [InlineData("generate --output --sed 3", "--output needs a file's name (see judgment-day generate --help)")]
    public void An_output_that_cannot_be_written_is_named(string args, string message) =>
        Refusal.OfCall(args, 2, $"judgment-day: {message}");

    private string NotOfKind(string name, string kind) =>
        $"{folder[name]} is not {kind}, so it is not replaced: delete it, or choose another name";

    private Result Check(params string[] report) =>
        App.Run(Tiny.Answer, ["check", folder.Put("input", Tiny.Input), "-", folder.Put("answer", ""), .. report]);
}
