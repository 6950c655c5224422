namespace JudgmentDay.Tests.RealProcess;

/// <summary>Progress shows only where it leaves no mess, among a Unix shell's pipelines and signals.</summary>
public class UnixTerminalTests
{
    // This sends half a case, and waits until progress shows. The pattern does not match the log's copy of the command.
    private const string UntilProgress = "echo 1; echo 1 1; until grep -q solved.[0] $screen; do sleep 0.1; done";

    // This waits for the first answer, which shows that the program runs, and then for twice the delay of the progress.
    private const string SlowInput = "{ echo 2 1 1 5 1 1 1; until grep -q Case.[1] $screen; do sleep 0.1; done; sleep 2; echo 1 1 6 1 1 1; }";

    [LinuxFact(Needs.Terminal)]
    public Task Progress_is_erased_before_an_answer_and_at_the_end() => Shows(
        $"{{ {UntilProgress}; echo 5 1 1 1; }} | jd", @"\rjudgment-day: solved 0 of 1 cases, \d+ s *\r +\rCase 1: 5\r\n\r[^\r]+\r +\r$");

    [LinuxFact(Needs.Terminal)]
    public Task A_terminal_gets_the_answer_alone_even_with_no_home_folder() => Shows("unset HOME; jd tie.in", @"^Case 1: 1 3 2\r\n$");

    [LinuxTheory(Needs.Terminal)]
    [InlineData("jd | cat")]
    [InlineData("jd 2>&1 | cat")]
    public Task No_progress_shows_when_the_output_goes_to_another_program(string pipeline) =>
        Shows($"{SlowInput} | {pipeline}", @"^Case 1: 5\r\nCase 2: 6\r\n$");

    /// <summary>The input pauses for longer than the delay of the progress, once the first answer has been written.</summary>
    [LinuxFact]
    public Task No_progress_goes_to_a_standard_error_that_is_no_terminal() => Script.Gives(
        """
        cd $scratch
        { echo 2; echo 1 1 5 1 1 1; until [ -s out ]; do sleep 0.1; done; sleep 1.5; echo 1 1 6 1 1 1; } | jd > out 2> log
        cat out log
        """,
        output: "Case 1: 5\nCase 2: 6\n");

    [LinuxFact(Needs.Terminal)]
    public Task A_solution_gets_the_TERM_that_stress_was_given() => Shows(
        "cd $(dirname $screen); TERM=vt100 jd stress sh -c \"echo \\$TERM\"", @"output:\r\n  vt100\r\n");

    [LinuxFact(Needs.Terminal)]
    public Task Ctrl_C_erases_the_progress_and_blames_no_input() =>
        Shows($"{{ {UntilProgress}; kill -INT 0; sleep 1; }} | {{ trap : INT; jd; }}; :", @"\d s *\r +\r$");

    /// <summary>
    /// The command can watch the screen in the file $screen. Whoever started the tests may ignore Ctrl-C, as a script's
    /// background job does, and no shell can undo that.
    /// </summary>
    private static async Task Shows(string command, string screen)
    {
        using var folder = new Folder();
        string log = folder.Put("screen", ""); // The command may look for it before `script` has opened it.
        Result result = await Executable.Bash($"env --default-signal=INT TERM=xterm SHELL=bash screen={log} script -qfc 'trap : INT; {command}' {log}");
        Assert.Matches(screen, result.Output);
    }
}
