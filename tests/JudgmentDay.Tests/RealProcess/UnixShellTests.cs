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
        Script.Gives("jd bundle --output /dev/full 2> $scratch/said; echo $?; cut -d : -f 2 $scratch/said", output: "2\n cannot write /dev/full\n");

    /// <summary>With its write-xor-execute protection on, .NET itself needs a larger file.</summary>
    [LinuxTheory]
    [InlineData("generate > large", "the output")]
    [InlineData("generate --output large", "large")]
    public Task A_limit_on_a_files_size_is_an_ordinary_failure_to_write(string line, string file) => Script.Gives(
        $"cd $scratch; export DOTNET_EnableWriteXorExecute=0; ulimit -f 1; jd {line}",
        code: 2,
        message: $"cannot write {file}: File too large");

    [LinuxFact]
    public Task A_closed_pipe_that_output_names_ends_the_command_like_any_other() => Script.Gives(
        "jd generate --cases 2000000000 --output /dev/stdout | head -1; exit ${PIPESTATUS[0]}", code: 141, output: "2000000000\n");

    [LinuxTheory]
    [InlineData("jd bundle --output /dev/null; jd check tie.in tie.out /dev/null /dev/null", "")]
    [InlineData("jd check tie.in tie.out tie.out /dev/stdout", "1 case\n")]
    [InlineData("mkfifo $scratch/pipe; cat $scratch/pipe & jd generate --cases 0 --output $scratch/pipe; wait", "0\n")]
    public Task A_device_or_a_pipe_is_written_without_a_look(string script, string output) => Script.Gives(script, output: output);

    [LinuxTheory]
    [InlineData("ln -s mine link; jd bundle --output link", 2)]
    [InlineData("mkdir -p a/b; ln -s a/b short; ln -s ../../mine a/b/link; jd bundle --output short/link", 2)]
    [InlineData("ln -s mine link; jd check in mine in link", 3)]
    [InlineData("ln mine link; jd check in mine in link", 3)]
    [InlineData("jd check in - in mine < mine", 3)]
    public Task A_file_is_kept_behind_a_link_or_a_redirection(string line, int code) => Script.Gives(
        $"cp tie.in $scratch/in; cd $scratch; echo my words > mine; {line} 2> said; echo $?; cat mine", output: $"{code}\nmy words\n");

    [LinuxTheory]
    [InlineData("jd /dev/stdin < tie.in")]
    [InlineData("cat tie.in | jd /dev/stdin")]
    [InlineData("jd <(cat tie.in)")]
    public Task A_stream_is_read_by_its_name(string script) => Script.Gives(script, output: "Case 1: 1 3 2\n");

    [LinuxTheory]
    [InlineData("jd none.in 2>&-")]
    [InlineData("jd none 2> /dev/full")]
    public Task The_exit_code_still_tells_when_no_message_can_be_written(string script) => Script.Gives(script, code: 2);

    [LinuxFact]
    public Task A_closed_standard_input_does_not_matter_to_a_named_file() => Script.Gives("jd tie.in <&-", output: "Case 1: 1 3 2\n");

    [LinuxFact("command -v flock")]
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
}
