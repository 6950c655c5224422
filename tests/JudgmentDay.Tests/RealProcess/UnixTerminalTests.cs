namespace JudgmentDay.Tests.RealProcess;

/// <summary>Progress shows only where it leaves no mess, among a Unix shell's pipelines, jobs and signals.</summary>
public class UnixTerminalTests
{
    private const string Terminal = UnixHost.TerminalProgram, SlowInput = "{ echo 1; echo 1 1; sleep 3; echo 5 1 1 1; }";

    [LinuxFact(Terminal)]
    public Task Progress_is_erased_before_an_answer_and_at_the_end() =>
        Shows($"{SlowInput} | jd", @"\rjudgment-day: solved 0 of 1 cases, \d+ s\r +\rCase 1: 5\r\n\r[^\r]+\r +\r$");

    [LinuxTheory(Terminal)]
    [InlineData("jd | cat")]
    [InlineData("jd 2>&1 | cat")]
    public Task No_progress_shows_when_the_output_goes_to_another_program(string pipeline) =>
        Shows($"{SlowInput} | {pipeline}", @"^Case 1: 5\r\n$");

    [LinuxFact(Terminal)]
    public Task No_progress_shows_from_a_background_job() => Shows($"set -m; {SlowInput} | jd & set +m; wait", @"^Case 1: 5\r\n");

    [LinuxFact(Terminal)]
    public Task Ctrl_C_erases_the_progress_and_blames_no_input() =>
        Shows("{ echo 1; echo 1 1; sleep 3; kill -INT 0; sleep 1; } | { trap : INT; jd; }; :", @"\d s\r +\r$");

    /// <summary>Whoever started the tests may ignore Ctrl-C, as a script's background job does. No shell can undo that.</summary>
    private static async Task Shows(string command, string screen) => Assert.Matches(
        screen, (await Executable.Bash($"env --default-signal=INT SHELL=bash script -qc 'trap : INT; {command}' /dev/null")).Output);
}
