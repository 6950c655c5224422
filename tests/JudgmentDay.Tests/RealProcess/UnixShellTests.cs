namespace JudgmentDay.Tests.RealProcess;

/// <summary>What only a Unix shell can set up. Scripts run in samples/, with the program as jd.</summary>
public class UnixShellTests
{
    [LinuxFact]
    public Task A_full_disk_is_reported() =>
        Script.Gives("jd sample.in > /dev/full", code: 2, message: "cannot write the output: No space left on device");

    [LinuxFact]
    public Task A_directory_as_standard_input_is_reported() =>
        Script.Gives("jd < .", code: 2, message: "cannot read <stdin>: Is a directory");

    [LinuxFact]
    public Task A_full_disk_is_reported_with_the_name_that_output_gave() =>
        Script.Gives("jd bundle --output /dev/full", code: 2, message: "cannot write /dev/full: No space left on device");

    [LinuxFact]
    public Task A_closed_pipe_that_output_names_is_no_more_reported_than_any_other() => Script.Gives(
        "jd generate --cases 2000000000 --output /dev/stdout | head -1; exit ${PIPESTATUS[0]}", code: 2, output: "2000000000\n");

    [LinuxFact]
    public Task The_systems_reason_is_given_without_the_full_path() => Script.Gives(
        "cd $scratch; ln -s loop loop; jd loop", code: 2, message: "cannot read loop: Too many levels of symbolic links");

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
