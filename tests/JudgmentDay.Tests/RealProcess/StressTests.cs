using System.Diagnostics;
using System.Text;

namespace JudgmentDay.Tests.RealProcess;

/// <summary>What `stress` tries, says and saves.</summary>
public sealed class StressTests : StressFolder
{
    [Fact]
    public async Task A_right_solution_passes_with_one_line_and_no_file()
    {
        ProcessStartInfo solver = Executable.With();
        Result result = await Stress([solver.FileName, .. solver.ArgumentList]);
        Assert.Equal((0, ""), (result.Code, result.Error));
        Assert.Matches(@"^passed \d{4,} cases in \d\d runs; the slowest run took [\d.]+ s; the limits were 100 s and (2048 MB|any memory)\n$", result.Output);
        Assert.Empty(Directory.GetFiles(Folder.Path));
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
                The input is saved. To try it again, put --input stress.in before the program.
                To see why that answer is cheapest, run:
                  judgment-day --explain stress.in

                """, ""),
            await Stress(Contestant.Command("print", "Case 1: 2\r\n")));
        Assert.Equal(Smallest, File.ReadAllText(Folder["stress.in"]));
    }

    [Fact]
    public async Task A_crash_shows_standard_error_and_each_word_reaches_the_program_as_it_is()
    {
        string[] words = ["--help", "--seed", "--", "a b", "", "\"", @"c\ d\", @"e\""f", "$g", "*"];
        Result result = await Stress(Contestant.Command(["crash", .. words]));
        Assert.StartsWith("crash: it ended with exit code 7\n", result.Output);
        Assert.Contains($"The solution's standard error:\n  {new string('x', 200)}...\n  {string.Join('|', words)}\n", result.Output);
        Assert.Equal("judgment-day: note: --seed follows PROGRAM, so the solution gets it; options for stress come first\n", result.Error);
    }

    [Fact]
    public async Task A_pass_gets_a_note_with_a_sanitizers_finding_and_the_program_gets_the_environment()
    {
        ProcessStartInfo start = Executable.With(["stress", "--time-limit", "100", "--input", "-", .. Contestant.Command("say", "debug\n%FAULT%\nmore\n", "solve")]);
        start.Environment["FAULT"] = "runtime error: overflow";
        Result result = await Executable.Finish(Executable.Launch(start, Folder.Path), App.Sample);
        Assert.Equal((0, "judgment-day: note: the solution wrote to standard error: runtime error: overflow\n"), (result.Code, result.Error));
        Assert.StartsWith("passed 2 cases in 1 run; ", result.Output);
    }

    [Fact]
    public async Task A_slow_first_start_does_not_fail_a_right_solution()
    {
        Folder.Put("given", Smallest);
        Result result = await WithRisingLimit(
            ["--input", "given", .. Contestant.Command("hang-in-run", "1", "solve")], result => result.Output.StartsWith("passed 2 cases in 3 runs", StringComparison.Ordinal));
        Assert.Equal((0, "judgment-day: note: the first run was too slow, but two repeats of it passed\n"), (result.Code, result.Error));
    }

    /// <summary>Ctrl-Z stops `stress` in the same way.</summary>
    [LinuxFact]
    public Task A_pause_of_stress_itself_is_not_counted() => Script.Gives(
        $$"""
        cd $scratch; printf '{{Tiny.Input}}' > given
        echo 'sleep 0.2; kill -STOP $PPID; sleep 2; kill -CONT $PPID; echo Case 1: 5' > mine
        jd stress --time-limit 2 --input given sh mine | cut -d ';' -f 1
        """,
        output: "passed 1 case in 1 run\n");

    [Fact]
    public async Task A_failure_that_comes_and_goes_is_counted_and_still_exits_1()
    {
        Result result = await Stress(Contestant.Command("wrong-in-run", "1"));
        Assert.Equal(1, result.Code);
        Assert.Contains("failed in 1 of 8 runs on this input.\nThe usual cause is uninitialised memory.\n", result.Output);
    }

    [Fact]
    public async Task A_given_input_is_tried_first_in_the_statements_layout_and_is_shrunk()
    {
        File.WriteAllText(Folder["given"], "Rota\r\n1;;\r\n1;2\r\n4;5.0\r\n1;2;7 # all day\r\n", Encoding.Unicode);
        Assert.Equal(1, (await Stress(["--input", "given", .. Contestant.Command("log", "log")])).Code);
        Assert.StartsWith("1\n\n1 2\n4 5\n1 2 7\n", File.ReadAllText(Folder["log"]));
        Assert.Equal(Smallest, File.ReadAllText(Folder["stress.in"]));
    }

    [Fact]
    public async Task The_seed_chooses_the_random_inputs()
    {
        async Task<string> SecondInput(string seed)
        {
            Folder.Put("runs", "");
            using Process stress = Start(["--seed", seed, .. Contestant.Command("log", seed, "hang-in-run", "2", "print", Tiny.Answer.Replace('5', '1'))]);
            await Until(() => new FileInfo(Folder["runs"]).Length == 2);
            stress.Kill(entireProcessTree: true);
            await stress.WaitForExitAsync();
            return File.ReadAllText(Folder[seed]);
        }
        Assert.NotEqual(await SecondInput("1"), await SecondInput("2"));
    }

    /// <summary>A program sends the signal, because typing Ctrl-C under Wine 8 closes the console.</summary>
    [TerminalFact]
    public async Task Ctrl_C_during_the_shrinking_reports_and_saves_the_failure()
    {
        Folder.Put("given", App.Sample);
        using Terminal terminal = OnTerminal(
            Contestant.Command(["interrupt-run-2-of", "stress", "--time-limit", "100", "--input", "given", .. Contestant.Command("hang-in-run", "2")]));
        Assert.Contains("wrong format: case 1:", await terminal.Shows("--explain stress.in"));
        await terminal.ExitCode();
        Assert.Equal(App.Sample, File.ReadAllText(Folder["stress.in"]));
    }

    [LinuxTheory]
    [InlineData("jd stress sh -c 'kill -SEGV $$'", "signal 11 (Segmentation fault)")]
    [InlineData("jd stress sh -c 'kill -PIPE $$'", "signal 13 (Broken pipe)")]
    [InlineData("trap '' CHLD; jd stress sh -c 'exit 3'", "exit code 3")]
    public Task A_crash_is_named_whichever_signals_are_ignored(string line, string crash) =>
        Script.Gives($"cd $scratch; ({line}) | head -n 1", output: $"crash: it ended with {crash}\n");

    [LinuxFact]
    public Task A_bare_name_is_found_on_the_PATH_and_its_input_is_a_real_file() => Script.Gives(
        """
        cd $scratch; mkdir bin
        printf '#!/bin/sh\ntest -f /dev/stdin && exit 127\n' > bin/mine
        printf '#!/bin/sh\nexit 9\n' > mine
        chmod +x mine bin/mine
        PATH=$scratch/bin:$PATH jd stress mine 2> said | head -n 1
        """,
        output: "crash: it ended with exit code 127\n");

    /// <summary>The system itself might find mine.exe, but it takes "v2" for an extension.</summary>
    [WindowsFact]
    public async Task A_path_without_its_extension_finds_the_exe()
    {
        foreach (string name in new[] { "./mine", "./mine.v2" })
        {
            File.Copy(Path.Combine(Environment.SystemDirectory, "cmd.exe"), Folder[$"{name}.exe"]);
            Assert.StartsWith("crash: it ended with exit code 5\n", (await Stress([name, "/c", "exit", "5"])).Output);
        }
    }

    [WindowsFact]
    public async Task A_broken_program_in_this_folder_is_not_said_to_be_off_the_PATH()
    {
        Folder.Put("mine.exe", "\0\0\0\0");
        Result result = await Stress(["mine.exe"]);
        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.Matches("^judgment-day: cannot start mine.exe: (?!.*PATH)", result.Error);
    }

    [Theory]
    [InlineData("./none", "^[^;\n]*\n$")]
    [InlineData("none", "^[^;\n]*\n$")]
    [InlineData("python3 mine.py", "^[^;\n]*; if that is a whole command, give each word as an argument of its own\n$")]
    [InlineData("./mine.py", "^[^;]*no program\nA source file must be compiled first, [^;]* python3 mine.py\nOn Windows, write py for python3.\n$")]
    [InlineData("mine.py", "^[^;]*no program\nA source file must be compiled first")]
    public async Task A_program_that_cannot_start_is_no_failure_of_the_solution(string program, string advice)
    {
        Folder.Put("mine.py", "print(1)\n");
        Result result = await Stress([program]);
        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.StartsWith($"judgment-day: cannot start {program}: ", result.Error);
        Assert.Matches(advice, result.Error);
    }

    [Theory]
    [InlineData("stress")]
    [InlineData("stress --seed 2")]
    [InlineData("stress --json")]
    [InlineData("stress ")]
    public async Task With_no_program_the_usage_is_given_though_a_file_is_named_stress(string args)
    {
        Folder.Put("stress", App.Sample);
        Result result = await Call(args.Split(' '));
        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.Matches("^judgment-day: PROGRAM is missing .*\nUsage: judgment-day stress ", result.Error);
    }
}
