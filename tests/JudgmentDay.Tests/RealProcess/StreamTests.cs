using System.Diagnostics;
using System.Text;
using JudgmentDay.Input;

namespace JudgmentDay.Tests.RealProcess;

/// <summary>Files, pipes and standard streams, on every system.</summary>
public sealed class StreamTests : IDisposable
{
    private readonly Folder folder = new();

    public static TheoryData<string> Samples =>
        [.. Directory.GetFiles(App.Samples, "*.in").Select(Path.GetFileNameWithoutExtension)];

    /// <summary>Each seems to hold a whole case, until the last line or the end shows that it was misread.</summary>
    public static TheoryData<string> Misread => ["1\n2 3\n7 8 5\n1 3 9\n1 3 8\n1 3 1", "2\n1 1\n5 1 1 1\n", "1 3\n4 5 6\n1 3 7\n"];

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Samples))]
    public async Task A_sample_gives_its_answer(string name) => Assert.Equal(
        new Result(0, File.ReadAllText(Path.Combine(App.Samples, $"{name}.out")), ""),
        await Executable.Finish(Executable.Start($"{name}.in")));

    [Theory]
    [InlineData("", "1 0 1 5", 1)]
    [InlineData("", "x", 2)]
    [InlineData("validate", "x", 3)]
    [InlineData("validate --kattis", "x", 43)]
    public async Task The_exit_code_reaches_the_shell(string command, string input, int code)
    {
        folder.Put("input", input);
        Assert.Equal(code, (await Executable.Shell($"jd {command} input", folder)).Code);
    }

    [Theory]
    [InlineData("1", "2\n1 1\n5\n1 1 1\n")]
    [InlineData("1", "2\n1 1\n5\n1 1 1\n1 1\n", "6\n1 1 1\r")]
    [InlineData("4", "2\n1 1\n5\n1 1 1\n1 1\n", "6\n1 1 1\r")]
    [InlineData("4", "2 1 1 5 1 1 1\n")]
    [InlineData("1", "2\n1 1\n5 1 1 1\n")]
    [InlineData("4", "2\n1 1\n5 1 1 1\n")]
    public async Task An_answer_comes_before_more_input(string threads, string start, string rest = "1 1 6 1 1 1\n")
    {
        using Process process = Executable.Start("--threads", threads);
        await AssertConverses(process, process.StandardInput.BaseStream, start, rest);
    }

    [Fact]
    public async Task An_answer_comes_before_more_input_from_a_named_pipe()
    {
        var (path, writer) = Host.Current.NamedPipe(folder);
        using Process process = Executable.Start(path);
        await AssertConverses(process, await writer.WaitAsync(Executable.HangLimit), "2\n1 1\n5 1 1 1\n", "1 1 6 1 1 1\n");
    }

    [Theory]
    [MemberData(nameof(Misread))]
    public async Task A_redirected_file_is_never_taken_to_pause(string input)
    {
        folder.Put("input", input);
        Assert.Equal(App.Run(input) with { Code = 2, Output = "" }, await Executable.Shell("jd < input", folder));
    }

    /// <summary>The program starts only after the close, since a close that a busy machine holds up would be a true pause.</summary>
    [Theory]
    [MemberData(nameof(Misread))]
    public async Task A_pipe_that_closes_is_not_taken_to_pause(string input)
    {
        using Process process = Executable.Launch(Contestant.With("start-solver-after", "closed"), folder.Path);
        await process.StandardInput.WriteAsync(input);
        process.StandardInput.Close();
        folder.Put("closed", "");
        Assert.Equal(App.Run(input) with { Code = 2, Output = "" }, await Executable.Finish(process));
    }

    /// <summary>A busy machine may hold the writer up for as long as a pause. Such a try shows nothing, and is repeated.</summary>
    [Fact]
    public async Task A_writer_who_sends_a_line_every_5_ms_is_not_taken_to_pause()
    {
        const string First = "2\n1 1\n5\n1 1 1\n";
        string[] lines = ["2 3\n", "7 8\n", "1 1 3\n", "3 1 3\n", "2\n", "5\n"];
        var clock = new Stopwatch();
        Result result;
        int tries = 0;
        do
        {
            Assert.True(++tries <= 50, "The machine held the writer up on every try.");
            using Process process = Executable.Start();
            await process.StandardInput.WriteAsync(First);
            Assert.Equal("Case 1: 5", await process.NextLine());
            result = await Executable.Finish(process, Slowly());
        }
        while (clock.ElapsedMilliseconds > InputFile.PauseMilliseconds / 2);
        Assert.Equal(App.Run(First + string.Concat(lines)) with { Code = 2, Output = "" }, result);

        // The clock runs from the line that seems to end the case, until the line after it has been written.
        IEnumerable<string> Slowly()
        {
            foreach (string line in lines)
            {
                Thread.Sleep(5);
                if (line == lines[^2]) clock.Restart();
                yield return line;
            }
            clock.Stop();
        }
    }

    [LinuxTheory]
    [InlineData("1")]
    [InlineData("4")]
    public async Task Solving_ends_by_SIGPIPE_when_the_output_pipe_closes(string threads)
    {
        using Process process = Executable.Start("--threads", threads);
        process.Feed(Enumerable.Repeat("1 1 5 1 1 1\n", int.MaxValue).Prepend("2000000000\n"));
        await AssertStopsAfter("Case 1: 5", process);
    }

    [LinuxFact]
    public async Task Generating_ends_by_SIGPIPE_when_the_output_pipe_closes()
    {
        using Process process = Executable.Start("generate", "--cases", "2000000000");
        await AssertStopsAfter("2000000000", process);
    }

    [Fact]
    public async Task Writing_shares_a_file_with_the_shell()
    {
        folder.Put("input", Tiny.Input);
        await Executable.Shell($"{Host.Current.Nested("echo a&& jd input&& echo b")}> output", folder);
        await Executable.Shell("jd input >> output", folder);
        Assert.Equal($"a{Environment.NewLine}{Tiny.Answer}b{Environment.NewLine}{Tiny.Answer}", File.ReadAllText(folder["output"]));
    }

    /// <summary>The input is long enough for answers to be written both before the message and after it.</summary>
    [Fact]
    public async Task Answers_and_messages_share_a_file_without_overwriting_each_other()
    {
        string input = $"10001\n0 1\n5\n{string.Concat(Enumerable.Repeat(Tiny.Case, 10_000))}";
        folder.Put("input", input);
        await Executable.Shell("jd < input > both 2>&1", folder);
        Result apart = App.Run(input);
        Assert.Equal(Problem.Lines(apart.Output + apart.Error).Order(), File.ReadLines(folder["both"]).Order());
    }

    [Fact]
    public async Task A_redirected_message_is_UTF_8_with_a_line_feed()
    {
        await Executable.Shell("jd größe.in 2> error", folder);
        Assert.Matches("^judgment-day: cannot read größe.in: [^\r]+\n$", Encoding.UTF8.GetString(File.ReadAllBytes(folder["error"])));
    }

    [Fact]
    public async Task A_file_that_another_program_has_open_for_writing_is_read()
    {
        using var other = new FileStream(folder.Put("input", Tiny.Input), FileMode.Open, FileAccess.ReadWrite, FileShare.Read);
        Assert.Equal(new Result(0, Tiny.Answer, ""), await Executable.Shell("jd input", folder));
    }

    [Fact]
    public async Task A_file_whose_name_is_an_option_with_a_typographic_dash_is_read()
    {
        folder.Put("\u2013json", Tiny.Input);
        Assert.Equal(new Result(0, Tiny.Answer, ""), await Executable.Finish(Executable.Launch(Executable.With("\u2013json"), folder.Path)));
    }

    [Fact]
    public async Task A_report_that_is_yet_to_be_written_may_start_with_a_typographic_dash()
    {
        string[] files = [folder.Put("input", Tiny.Input), folder.Put("output", Tiny.Answer), "output", "\u2013report"];
        Assert.Equal(0, (await Executable.Finish(Executable.Launch(Executable.With(["check", .. files]), folder.Path))).Code);
        Assert.Equal("1 case\n", File.ReadAllText(folder["\u2013report"]));
    }

    [Fact]
    public async Task A_feedback_folder_may_be_named_like_an_option_with_a_typographic_dash()
    {
        Directory.CreateDirectory(folder["\u2013kattis"]);
        string[] args = ["check", "--kattis", folder.Put("in", "0\n"), folder.Put("ans", ""), "\u2013kattis"];
        using Process process = Executable.Launch(Executable.With(args), folder.Path);
        process.StandardInput.Close();
        Assert.Equal((42, ""), await Executable.Exit(process));
    }

    [Fact]
    public async Task Help_is_a_file_if_there_is_one_and_otherwise_points_to_the_option()
    {
        Assert.Equal(
            Result.Saying(2, "", "there is no such command or file as 'help' (see judgment-day --help)"), await Executable.Shell("jd help", folder));
        folder.Put("help", Tiny.Input);
        Assert.Equal(new Result(0, Tiny.Answer, ""), await Executable.Shell("jd help", folder));
    }

    [Theory]
    [InlineData("\u2013seed=4", null)]
    [InlineData("\u2014sed=4", null)]
    [InlineData("\u2013help", null)]
    [InlineData("./\u2013seed=4", "\u2013seed=4")]
    [InlineData("\u2013draft.in", "\u2013draft.in")]
    public async Task Output_makes_no_file_of_a_pasted_option(string word, string made)
    {
        Result result = await Executable.Finish(Executable.Launch(Executable.With("generate", "--output", word), folder.Path));
        string refusal = $"--output needs a file's name, but '{word}' looks like an option (see judgment-day generate --help)";
        Assert.Equal(made is null ? Result.Saying(2, "", refusal) : new Result(0, "", ""), result);
        Assert.Equal(made, Path.GetFileName(Directory.GetFiles(folder.Path).SingleOrDefault()));
    }

    private static async Task AssertConverses(Process process, Stream input, string start, string rest)
    {
        foreach (var (text, answer) in new[] { (start, "Case 1: 5"), (rest, "Case 2: 6") })
        {
            input.Write(Encoding.ASCII.GetBytes(text));
            input.Flush();
            Assert.Equal(answer, await process.NextLine());
        }
        input.Dispose();
        Assert.Null(await process.NextLine());
        Assert.Equal((0, ""), await Executable.Exit(process));
    }

    private static async Task AssertStopsAfter(string firstLine, Process process)
    {
        Assert.Equal(firstLine, await process.NextLine());
        process.StandardOutput.Close();
        Assert.Equal((141, ""), await Executable.Exit(process));
    }
}
