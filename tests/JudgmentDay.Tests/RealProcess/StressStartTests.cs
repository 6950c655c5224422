namespace JudgmentDay.Tests.RealProcess;

/// <summary>What `stress` says on Unix about a program that cannot start.</summary>
public class StressStartTests
{
    // A mount that only the command sees puts another shell in the place of /bin/sh.
    private const string WithDash = "unshare -rm sh -c 'mount --bind $(command -v dash) /bin/sh && exec \"$@\"' -";
    private const string WithBash = "unshare -rm sh -c 'mount --bind $(command -v bash) /bin/sh && exec \"$@\"' -";

    /// <summary>Byte 18 of an ELF file names its processor. The last two programs do start, and their codes are their own.</summary>
    private const string EachStart = """
        cp $(type -P true) no-run-bit; chmod -x no-run-bit
        mkdir folder
        cp $(type -P true) foreign; printf '\376' | dd of=foreign bs=1 seek=18 conv=notrunc 2> /dev/null
        printf '#!/none\n' > no-interpreter
        printf '#!/bin/sh\nexit 126\n' > exits-126
        printf '#!/bin/sh\nno-such-command\n' > exits-127
        chmod +x no-interpreter exits-12?
        for name in no-run-bit folder foreign no-interpreter missing exits-126 exits-127; do
            said=$(run stress ./$name 2>&1)
            echo $? "${said%%$'\n'*}" $(find stress.in -print -delete 2> /dev/null)
        done
        """;

    private const string EachVerdict = """
        ^2 judgment-day: cannot start ./no-run-bit: Permission denied
        2 judgment-day: cannot start ./folder: (Permission denied|Is a directory)
        2 judgment-day: cannot start ./foreign: Exec format error
        2 judgment-day: cannot start ./no-interpreter: (.*not found|No such file or directory)
        2 judgment-day: cannot start ./missing: (not found|No such file or directory)
        1 crash: it ended with exit code 126 stress.in
        1 crash: it ended with exit code 127 stress.in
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
            $"cd {folder.Path}; run() {{ LC_ALL=C {withShell} {Executable.Quoted} \"$@\"; }}\n{EachStart}");
        Assert.Matches(EachVerdict, result.Output);
    }
}
