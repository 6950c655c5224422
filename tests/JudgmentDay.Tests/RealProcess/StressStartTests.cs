namespace JudgmentDay.Tests.RealProcess;

/// <summary>What `stress` says on Unix about a program that cannot start.</summary>
public class StressStartTests
{
    // A mount that only the command sees puts another shell in the place of /bin/sh.
    private const string WithDash = "unshare -rm sh -c 'mount --bind $(command -v dash) /bin/sh && exec \"$@\"' -";
    private const string WithBash = "unshare -rm sh -c 'mount --bind $(command -v bash) /bin/sh && exec \"$@\"' -";

    /// <summary>Byte 18 of an ELF file names its processor. Only the two that exit do start, and their codes are their own.</summary>
    private const string EachStart = """
        cp $(type -P true) no-run-bit; chmod -x no-run-bit
        mkdir folder
        cp $(type -P true) foreign; printf '\376' | dd of=foreign bs=1 seek=18 conv=notrunc 2> /dev/null
        printf '#!/none\n' > no-interpreter
        printf '#!/usr/bin/env none\n' > none-for-env
        printf '#!\ntouch ran\n' > only-mark
        printf '#!/bin/sh\r\n' > crlf
        printf '#!/usr/bin/env sh\r\n' > crlf-for-env
        printf 'PK\3\4\n\0\0\ntouch ran\n' > mine.jar
        printf '#!/bin/sh\nexit 126\n' > exits-126
        printf '#!/usr/bin/env sh\nno-such-command\n\0' > exits-127
        chmod +x no-interpreter *-env only-mark crlf mine.jar exits-12?
        for name in no-run-bit folder foreign missing no-interpreter none-for-env only-mark crlf crlf-for-env mine.jar exits-12?; do
            said=$(run stress ./$name 2>&1)
            echo $? "${said%%$'\n'*}" $(find stress.in ran -print -delete 2> /dev/null)
        done
        locale=xx_XX.UTF-8 run stress ./missing 2>&1 | grep -v setlocale
        echo ${PIPESTATUS[0]}
        """;

    private const string EachVerdict = """
        ^2 judgment-day: cannot start ./no-run-bit: Permission denied
        2 judgment-day: cannot start ./folder: (Permission denied|Is a directory)
        2 judgment-day: cannot start ./foreign: Exec format error
        2 judgment-day: cannot start ./missing: (not found|No such file or directory)
        2 judgment-day: cannot start ./no-interpreter: its #! line names /none, and there is no such file
        2 judgment-day: cannot start ./none-for-env: its #! line names none, which is not on the PATH
        2 judgment-day: cannot start ./only-mark: its #! line names no interpreter
        2 judgment-day: cannot start ./crlf: its #! line ends in a carriage return: save it with LF line ends
        2 judgment-day: cannot start ./crlf-for-env: its #! line ends in a carriage return: save it with LF line ends
        2 judgment-day: cannot start ./mine.jar: it is neither machine code nor a script; if it is a .jar, put java -jar before it
        1 crash: it ended with exit code 126 stress.in
        1 crash: it ended with exit code 127 stress.in
        judgment-day: cannot start ./missing: (not found|No such file or directory)
        2
        $
        """;

    [LinuxFact(WithDash + " true")]
    public Task Under_dash_only_a_program_that_starts_is_blamed() => AssertEachStart(WithDash);

    [LinuxFact(WithBash + " true")]
    public Task Under_bash_only_a_program_that_starts_is_blamed() => AssertEachStart(WithBash);

    [LinuxFact]
    public Task A_file_in_this_folder_is_told_that_it_is_not_on_the_PATH() => Script.Gives(
        "cd $scratch; printf '#!/bin/sh\\n' > mine; chmod +x mine; jd stress mine",
        code: 2,
        message: "cannot start mine: it is not on the PATH; write ./mine for the file in this folder");

    [LinuxTheory]
    [InlineData(@"#!/bin/sh\nexit 1\n", "1\n")]
    [InlineData(@"#!/none\n", "2\n")]
    public Task A_failed_program_from_the_PATH_is_told_from_a_file_of_its_name_in_this_folder(string script, string code) => Script.Gives(
        $"""
        cd $scratch; mkdir bin; printf '{script}' > bin/mine; chmod +x bin/mine; echo text > mine
        PATH=bin:$PATH jd stress mine > report 2> said
        echo $?; tail -n 1 said
        """,
        output: $"{code}judgment-day: note: bin/mine was taken from the PATH; write ./mine for the file in this folder\n");

    [LinuxTheory]
    [InlineData("jd stress ./mine")]
    [InlineData("PATH=$scratch:$PATH jd stress mine")]
    [InlineData("jd stress false")]
    public Task Nothing_is_said_of_the_PATH_if_no_file_was_passed_over(string line) => Script.Gives(
        $"cd $scratch; printf '#!/bin/sh\\nexit 1\\n' > mine; chmod +x mine; {line} > report", code: 1);

    /// <summary>The shell would pass over the first folder of the PATH, whose file has no run bit.</summary>
    [LinuxTheory]
    [InlineData("", "./bin/mine", "it is text, and no program")]
    [InlineData("", "mine", "it is text, and no program")]
    [InlineData(@"\357\273\277#!/bin/cat\n", "./bin/mine", "a byte-order mark stands before its #! line: save it as UTF-8 without the mark")]
    [InlineData(@"\357\273\277#!/bin/cat\n", "mine", "a byte-order mark stands before its #! line: save it as UTF-8 without the mark")]
    public Task Text_is_not_run_as_a_shell_script_though_it_has_the_run_bit(string start, string program, string cause) => Script.Gives(
        $"""
        cd $scratch; mkdir first bin
        printf '#!/bin/sh\n' > first/mine
        printf '{start}touch ran\n' > bin/mine; chmod +x bin/mine
        PATH=$scratch/first:$scratch/bin:$PATH jd stress {program} 2> first/log
        echo $? *; head -n 1 first/log
        """,
        output: $"2 bin first\njudgment-day: cannot start {program}: {cause}\n");

    private static async Task AssertEachStart(string withShell)
    {
        using var folder = new Folder();
        Result result = await Executable.Bash(
            $"cd {folder.Path}; run() {{ LC_ALL=${{locale:-C}} {withShell} {Executable.Quoted} \"$@\"; }}\n{EachStart}");
        Assert.Matches(EachVerdict, result.Output);
    }
}
