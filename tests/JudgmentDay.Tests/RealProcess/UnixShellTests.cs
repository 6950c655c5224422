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
        "cd $scratch; ln -s a.in a.in; jd a.in", code: 2, message: "cannot read a.in: Too many levels of symbolic links");

    /// <summary>To the system, link/../x is real/x. Resolved as text, it would be the x beside the link.</summary>
    [LinuxTheory]
    [InlineData("jd link/../x", "Case 1: 1 3 2\n")]
    [InlineData("jd validate link/../x && echo valid", "valid\n")]
    [InlineData("rm x; jd validate --kattis max=5 link/../x < /dev/null; echo $?", "42\n")]
    [InlineData("jd check link/../x link/../out link/../out link/../report; cat real/report", "1 case\n")]
    [InlineData("jd check --kattis link/../x link/../out link/.. < real/out; cat real/judgemessage.txt", "1 case\n")]
    [InlineData("jd generate --cases 0 --output link/../x; cat real/x x", "0\nother\n")]
    [InlineData("jd bundle --output link/../x; head -c 3 real/x; cat x", "// other\n")]
    [InlineData("jd none/../x 2>&1 | cut -d : -f 3", " No such file or directory\n")]
    public Task A_path_means_what_it_means_to_the_system(string command, string output) => Script.Gives(
        $"""
        mkdir -p $scratch/real/sub
        cp tie.in $scratch/real/x
        cp tie.out $scratch/real/out
        cd $scratch
        ln -s real/sub link
        echo other > x
        {command}
        """,
        output: output);

    [LinuxFact]
    public Task A_name_that_ends_in_a_slash_is_a_directory() =>
        Script.Gives("cd $scratch; jd bundle --output new/; ls", message: "cannot write new/: Is a directory");

    [LinuxFact]
    public Task A_new_file_has_the_mode_that_the_umask_leaves() =>
        Script.Gives("cd $scratch; umask 027; jd bundle --output a; stat -c %a a", output: "640\n");

    [LinuxFact]
    public Task A_name_that_is_not_UTF_8_is_refused_with_the_way_round() => Script.Gives(
        """
        cp tie.in $scratch/$'caf\xE9'
        cd $scratch
        jd $'caf\xE9' 2>&1
        jd bundle --output $'new\xE9' 2>&1
        rm $'caf\xE9'; ls
        """,
        output: "judgment-day: cannot read caf\uFFFD: the name is not UTF-8, so redirect standard input from the file\n"
            + "judgment-day: cannot write new\uFFFD: the name is not UTF-8, so redirect standard output to the file\n");

    [LinuxFact]
    public Task A_name_may_hold_a_true_replacement_character() =>
        Script.Gives("cd $scratch; jd generate --cases 0 --output \uFFFD && jd \uFFFD && ls", output: "\uFFFD\n");

    [LinuxTheory]
    [InlineData("jd /dev/stdin < tie.in")]
    [InlineData("cat tie.in | jd /dev/stdin")]
    [InlineData("jd <(cat tie.in)")]
    public Task A_stream_is_read_by_its_name(string script) => Script.Gives(script, output: "Case 1: 1 3 2\n");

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
