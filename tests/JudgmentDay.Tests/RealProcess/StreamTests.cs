using System.Diagnostics;

namespace JudgmentDay.Tests.RealProcess;

/// <summary>Files, pipes and standard streams, as a shell sets them up. Scripts run in samples/, with the program as jd.</summary>
public class StreamTests
{
    public static TheoryData<string> Samples =>
        [.. Directory.GetFiles(App.Samples, "*.in").Select(Path.GetFileNameWithoutExtension)];

    [Theory]
    [MemberData(nameof(Samples))]
    public async Task A_sample_gives_its_answer(string name) => Assert.Equal(
        new Result(0, File.ReadAllText(Path.Combine(App.Samples, $"{name}.out")), ""),
        await Executable.Finish(Executable.Start($"{name}.in")));

    [Theory]
    [InlineData("1", "2\n1 1\n5\n1 1 1\n1 1\n")]
    [InlineData("4", "2\n1 1\n5\n1 1 1\n1 1\n")]
    [InlineData("4", "2 1 1 5 1 1 1 1 1 ")]
    [InlineData("1", "2\n1 1\n5 1 1 1\n", "1 1 6 1 1 1 ")]
    [InlineData("4", "2\n1 1\n5 1 1 1\n", "1 1 6 1 1 1 ", "/dev/stdin")]
    public async Task An_answer_comes_before_more_input(string threads, string start, string rest = "6\n1 1 1\r", string file = "-")
    {
        Process process = Executable.Start("--threads", threads, OperatingSystem.IsWindows() ? "-" : file);
        foreach (var (input, answer) in new[] { (start, "Case 1: 5"), (rest, "Case 2: 6") })
        {
            await process.StandardInput.WriteAsync(input);
            Assert.Equal(answer, await process.StandardOutput.ReadLineAsync().WaitAsync(Executable.HangLimit));
        }
        Assert.Equal(new Result(0, "", ""), await Executable.Finish(process));
    }

    // The test host ignores SIGPIPE, so a producer would complain when the program has gone.
    [LinuxTheory]
    [InlineData(1)]
    [InlineData(4)]
    public Task Solving_stops_quietly_when_the_output_pipe_closes(int threads) => Script.Gives(
        $$"""
        { echo 2000000000; yes '1 1 5 1 1 1'; } 2>/dev/null | jd --threads {{threads}} | head -1
        exit ${PIPESTATUS[1]}
        """,
        code: 2, output: "Case 1: 5\n");

    [LinuxFact]
    public Task Generating_stops_quietly_when_the_output_pipe_closes() => Script.Gives(
        """
        jd generate --cases 2000000000 | head -1
        exit ${PIPESTATUS[0]}
        """,
        code: 2, output: "2000000000\n");

    [LinuxFact]
    public Task A_full_disk_is_reported() =>
        Script.Gives("jd sample.in > /dev/full", code: 2, message: "cannot write the output: No space left on device");

    [LinuxFact]
    public Task A_directory_as_standard_input_is_reported() =>
        Script.Gives("jd < .", code: 2, message: "cannot read <stdin>: Is a directory");

    [LinuxFact]
    public Task A_closed_standard_input_is_reported() =>
        Script.Gives("jd <&-", code: 2, message: "cannot read <stdin>: Bad file descriptor");

    [LinuxFact]
    public Task A_closed_standard_output_is_reported() =>
        Script.Gives("jd sample.in >&-", code: 2, message: "cannot write the output: Bad file descriptor");

    [LinuxTheory]
    [InlineData("jd sample.in <&- >&- 2>&-")]
    [InlineData("jd none 2> /dev/full")]
    public Task The_exit_code_still_tells_when_no_message_can_be_written(string script) => Script.Gives(script, code: 2);

    [LinuxFact]
    public Task A_file_that_another_program_has_locked_is_read() => Script.Gives(
        """
        cp tie.in $scratch/locked
        flock $scratch/locked bash -c "jd $scratch/locked"
        """,
        output: "Case 1: 1 3 2\n");

    [LinuxFact]
    public Task Reading_starts_where_the_shell_left_off_in_a_file() => Script.Gives(
        """
        { echo 9 9; cat tie.in; } > $scratch/input
        { read -r skipped; jd; } < $scratch/input
        """,
        output: "Case 1: 1 3 2\n");

    [LinuxFact]
    public Task Writing_shares_a_file_with_the_shell() => Script.Gives(
        """
        { echo a; jd tie.in; echo b; } > $scratch/output
        cat $scratch/output
        """,
        output: "a\nCase 1: 1 3 2\nb\n");

    [LinuxFact]
    public Task A_pipe_that_closes_is_not_taken_for_a_pause_that_releases_a_held_case() =>
        Script.Gives(@"printf '2\n1 1\n5 1 1 1\n' | jd 2>/dev/null", code: 2);

    [LinuxFact]
    public Task A_Swedish_locale_does_not_change_the_minus_sign() => Script.Gives(
        """
        unset LC_ALL
        LANG=sv_SE.UTF-8 jd generate --seed x 2>&1 | grep -o 'from ..'
        """,
        output: "from -9\n");

    [LinuxTheory("/usr/bin/python3")]
    [InlineData(0, "{ sleep 1; jd generate; }", "cat")]
    [InlineData(1, "jd generate", "{ sleep 1; cat; }")]
    public Task A_stream_that_would_block_is_waited_for(int stream, string producer, string consumer) => Script.Gives(
        $$"""
        unblock() { /usr/bin/python3 -c 'import os; os.set_blocking({{stream}}, False)'; }
        {{producer}} | { unblock; jd --json; } | {{consumer}} | wc -l
        """,
        output: "200\n");
}
