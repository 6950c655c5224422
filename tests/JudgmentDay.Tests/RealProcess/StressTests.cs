using System.Diagnostics;

namespace JudgmentDay.Tests.RealProcess;

/// <summary>Only the tests of a time-out have a limit that a run can reach.</summary>
public sealed class StressTests : IDisposable
{
    private const string Smallest = "1\n\n1 1\n1\n1 1 1\n";

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_right_solution_passes_with_one_line_and_no_file()
    {
        ProcessStartInfo solver = Executable.With();
        Result result = await Stress([solver.FileName, .. solver.ArgumentList]);
        Assert.Equal((0, ""), (result.Code, result.Error));
        Assert.Matches(@"^passed \d{4,} cases in \d\d runs; the slowest run took [\d.]+ s\n$", result.Output);
        Assert.Empty(Directory.GetFiles(folder.Path));
    }

    [Fact]
    public async Task A_wrong_answer_is_shown_and_saved_though_the_program_reads_nothing()
    {
        Assert.Equal(
            new Result(1, """
                wrong answer: case 1: the cost is 2, but the least cost is 1
                The input:
                  1

                  1 1
                  1
                  1 1 1
                The solution's output:
                  Case 1: 2
                A cheapest answer:
                  Case 1: 1
                The input is saved. To see why that answer is cheapest, run:
                  judgment-day --explain stress.in

                """, ""),
            await Stress(Contestant.Command("print", "Case 1: 2\r\n")));
        Assert.Equal(Smallest, File.ReadAllText(folder["stress.in"]));
    }

    [Fact]
    public async Task The_input_is_saved_where_output_says()
    {
        Assert.EndsWith("--explain \"my file\"\n", (await Stress(["--output", "my file", .. Contestant.Command()])).Output);
        Assert.Equal(Smallest, File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Path), path => path == folder["my file"])));
    }

    [Fact]
    public async Task The_report_is_shown_even_if_the_input_cannot_be_saved()
    {
        Result result = await Stress(["--output", "none/x", .. Contestant.Command()]);
        Assert.Equal((2, "judgment-day: cannot write none/x: No such file or directory\n"), (result.Code, result.Error));
        Assert.StartsWith("wrong format: case 1: expected 'Case 1:', found the end of the output\n", result.Output);
    }

    [Fact]
    public async Task A_crash_shows_the_end_of_standard_error_and_each_word_reaches_the_program_as_it_is()
    {
        string[] words = ["--help", "--seed", "--", "a b", "", "\"", @"c\ d\", @"e\""f", "$g", "*"];
        Result result = await Stress(Contestant.Command(["crash", .. words]));
        Assert.StartsWith("crash: it ended with exit code 7\n", result.Output);
        Assert.Contains($"The end of its standard error:\n  {new string('x', 66)}...\n  {string.Join('|', words)}\n", result.Output);
    }

    [Theory]
    [InlineData("flood output", "100", "wrong format: it printed over 8 MB\n")]
    [InlineData("flood error", "1", "time limit exceeded: it was stopped after 2 s; the limit is 1 s\n")]
    [InlineData("hang", "0.25", "time limit exceeded: it was stopped after 0.5 s; the limit is 0.25 s\n")]
    public async Task A_program_that_never_ends_is_stopped_in_bounded_memory(string behaviour, string limit, string verdict)
    {
        ProcessStartInfo start = Executable.With(["stress", "--time-limit", limit, .. Contestant.Command(behaviour.Split(' '))]);
        start.Environment["DOTNET_GCHeapHardLimit"] = "6000000";
        Result result = await Executable.Finish(Executable.Launch(start, folder.Path));
        Assert.Equal((1, ""), (result.Code, result.Error));
        Assert.StartsWith(verdict, result.Output);
    }

    [Fact]
    public async Task A_run_ends_with_its_program_though_a_child_holds_the_pipes()
    {
        Assert.StartsWith("wrong answer", (await Stress(Contestant.Command("leave", "id", "print", "Case 1: 0"))).Output);
        await ChildHasEnded();
    }

    [Fact]
    public async Task A_time_out_ends_the_children_too()
    {
        // On a busy machine, a short limit can pass before the child has started.
        for (int limit = 1; !File.Exists(folder["id"]); limit *= 3)
        {
            Assert.InRange(limit, 1, 27);
            Assert.StartsWith("time limit", (await Stress(["--time-limit", $"{limit}", .. Contestant.Command("leave", "id", "hang")])).Output);
        }
        await ChildHasEnded();
    }

    [TerminalFact]
    public async Task A_terminal_shows_progress_and_Ctrl_C_ends_the_children_and_blames_nobody()
    {
        string program = string.Join(' ', Contestant.Command("leave", "id", "hang").Select(word => $"\"{word}\""));

        // Whoever started the tests may ignore Ctrl-C, as a script's background job does.
        string heeding = OperatingSystem.IsLinux() ? "exec env --default-signal=INT " : "";
        using Terminal terminal = Terminal.Run($"{heeding}jd stress --time-limit 100 {program}", folder);
        await terminal.Shows("judgment-day: passed 0 cases, ");
        await Until(() => File.Exists(folder["id"]));
        terminal.Type("\x03");
        await ChildHasEnded();
        await terminal.ExitCode();
        Assert.False(File.Exists(folder["stress.in"]));
    }

    [LinuxFact("/usr/bin/setsid")]
    public async Task A_child_that_leaves_its_process_group_is_ended_too()
    {
        await Stress(["sh", "-c", "setsid sh -c 'echo $$ > new; mv new id; exec sleep 300' & until [ -e id ]; do :; done"]);
        await ChildHasEnded();
    }

    [LinuxFact]
    public Task A_child_that_the_shell_passed_on_is_spared() => Script.Gives(
        $"cd $scratch; bash -c 'sleep 300 > /dev/null 2>&1 & echo $! > id; exec {Executable.Quoted} stress true > report'; kill $(cat id)");

    [LinuxTheory]
    [InlineData("jd stress sh -c 'kill -SEGV $$'", "signal 11 (Segmentation fault)")]
    [InlineData("jd stress sh -c 'kill -PIPE $$'", "signal 13 (Broken pipe)")]
    [InlineData("trap '' CHLD; jd stress sh -c 'exit 3'", "exit code 3")]
    public Task A_crash_is_named_whichever_signals_are_ignored(string line, string crash) =>
        Script.Gives($"cd $scratch; ({line}) | head -n 1", output: $"crash: it ended with {crash}\n");

    [WindowsFact]
    public async Task A_name_without_its_extension_finds_the_exe()
    {
        File.Copy(Path.Combine(Environment.SystemDirectory, "cmd.exe"), folder["mine.exe"]);
        Assert.StartsWith("crash: it ended with exit code 5\n", (await Stress(["./mine", "/c", "exit", "5"])).Output);
    }

    [Theory]
    [InlineData("./none", "^[^;]*$")]
    [InlineData("./mine.py", "; a script needs its interpreter, as in: judgment-day stress python3 mine.py\n$")]
    [InlineData("mine.py", "; write ./mine.py for a program here, but a script needs its interpreter")]
    public async Task A_program_that_cannot_start_is_no_failure_of_the_solution(string program, string advice)
    {
        folder.Put("mine.py", "print(1)\n");
        Result result = await Stress([program]);
        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.StartsWith($"judgment-day: cannot start {program}: ", result.Error);
        Assert.Matches(advice, result.Error);
    }

    [Theory]
    [InlineData("stress")]
    [InlineData("stress --")]
    [InlineData("stress --threads 1")]
    [InlineData("stress --json --threads=2")]
    [InlineData("stress --threads=2 --explain --")]
    public async Task A_file_named_stress_is_solved_like_any_other(string args)
    {
        folder.Put("stress", App.Sample);
        Assert.Equal(App.Run(App.Sample, args.Split(' ')[1..]), await Call(args.Split(' ')));
    }

    [Fact]
    public async Task A_file_named_stress_does_not_hide_the_command()
    {
        folder.Put("stress", App.Sample);
        Assert.StartsWith("wrong format", (await Call(["stress", .. Contestant.Command()])).Output);
    }

    [Theory]
    [InlineData("stress")]
    [InlineData("stress --seed 2")]
    [InlineData("stress --json")]
    public async Task With_no_such_file_and_no_program_the_usage_is_given(string args)
    {
        Directory.CreateDirectory(folder["stress"]);
        Result result = await Call(args.Split(' '));
        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.Matches("^judgment-day: PROGRAM is missing .*\nUsage: judgment-day stress ", result.Error);
    }

    private static async Task Until(Func<bool> condition)
    {
        using var limit = new CancellationTokenSource(Executable.HangLimit);
        while (!condition()) await Task.Delay(20, limit.Token);
    }

    private Task<Result> Call(string[] args) => Executable.Finish(Executable.Launch(Executable.With(args), folder.Path));

    private Task<Result> Stress(string[] args) => Call(["stress", "--time-limit", "100", .. args]);

    private Task ChildHasEnded()
    {
        int id = int.Parse(File.ReadAllText(folder["id"]), provider: null);
        return Until(() => Process.GetProcesses().All(process => process.Id != id));
    }
}
