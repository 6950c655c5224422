using System.Diagnostics;

namespace JudgmentDay.Tests;

public class ProcessTests
{
    // The test host ignores SIGPIPE, so the producers would complain when the program has gone.
    private const string Endless = "{ echo 2000000000; yes '1 1 5 1 1 1'; } 2>/dev/null";
    private const string Slow = "{ echo 1; echo 1 1; sleep 3; echo 5 1 1 1; }";
    private const string Long = @"long() { head -c 50M /dev/zero | tr '\0' $1; };";
    private const string SmallHeap = "export DOTNET_GCHeapHardLimit=2000000;"; // In hexadecimal: 32 MB.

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

    [LinuxTheory]
    [InlineData(Endless + " | jd --threads 1 | head -1; exit ${PIPESTATUS[1]}", 2, "Case 1: 5\n", "")]
    [InlineData(Endless + " | jd --threads 4 | head -1; exit ${PIPESTATUS[1]}", 2, "Case 1: 5\n", "")]
    [InlineData("jd generate --cases 2000000000 | head -1; exit ${PIPESTATUS[0]}", 2, "2000000000\n", "")]
    [InlineData("jd sample.in > /dev/full", 2, "", "cannot write the output: No space left on device")]
    [InlineData("jd < .", 2, "", "cannot read <stdin>: Is a directory")]
    [InlineData("jd <&-", 2, "", "cannot read <stdin>: Bad file descriptor")]
    [InlineData("jd sample.in >&-", 2, "", "cannot write the output: Bad file descriptor")]
    [InlineData("jd sample.in <&- >&- 2>&-", 2, "", "")]
    [InlineData("f=$(mktemp); cp tie.in $f; flock $f bash -c \"jd $f\"; rm $f", 0, "Case 1: 1 3 2\n", "")]
    [InlineData(@"f=$(mktemp); { echo 9 9; cat tie.in; } > $f; { read -r skipped; jd; } < $f; rm $f", 0, "Case 1: 1 3 2\n", "")]
    [InlineData(@"printf '2\n1 1\n5 1 1 1\n' | jd 2>/dev/null", 2, "", "")]
    [InlineData(SmallHeap + "{ echo 2000000; echo 1 1; yes '5;1,1 1;1;1' | head -c 23999995; } 2>/dev/null | jd 2>/dev/null | wc -l", 0, "2000000\n", "")]
    [InlineData("jd none 2> /dev/full", 2, "", "")]
    [InlineData("f=$(mktemp); { echo a; jd tie.in; echo b; } > $f; cat $f; rm $f", 0, "a\nCase 1: 1 3 2\nb\n", "")]
    [InlineData("unset LC_ALL; LANG=sv_SE.UTF-8 jd generate --seed x 2>&1 | grep -o 'from ..'", 0, "from -9\n", "")]
    [InlineData(SmallHeap + "jd generate --cases 20000 | jd | wc -l", 0, "20000\n", "")]
    [InlineData(SmallHeap + Long + "{ long x; echo; long 0; cat tie.in; } | jd", 0, "Case 1: 1 3 2\n", "")]
    [InlineData(SmallHeap + Long + "{ echo -n \\\"; long x; echo \\\"; echo -n 1 1 1 5.; long 0; echo -n e; long 0; echo -n ' #'; long x; echo; echo 1 1 1; } | jd", 0, "Case 1: 5\n", "")]
    [InlineData(SmallHeap + Long + "{ echo -n 1e; long 9; } | jd", 2, "", "<stdin>:1: number of cases 1e9999999999999999999999... is above the limit of 2147483647")]
    [InlineData(SmallHeap + "{ echo -n 1; tr '\\0' 0 < /dev/zero; } 2>/dev/null | jd", 2, "", "<stdin>:1: number of cases 100000000000000000000000... is above the limit of 2147483647")]
    [InlineData(SmallHeap + @"printf '1\n10000000 1\n5' | jd", 2, "", "<stdin>:3: the input ends in case 1 after 0 of the 10000000 judges that line 2 declares")]
    [InlineData(SmallHeap + "jd < /dev/zero", 2, "", @"<stdin>:1: number of cases '\u0000\u0000\u0000\u0000...' is not a whole number")]
    [InlineData(SmallHeap + "{ echo 2 1 1 5 1 1 1 10000000 1 5; yes 1 1 1; } 2>/dev/null | jd", 2, "Case 1: 5\n", "out of memory")]
    public async Task It_behaves_in_a_shell(string script, int code, string output, string message) => Assert.Equal(
        new Result(code, output, message == "" ? "" : $"judgment-day: {message}\n"), await Executable.Bash(script));

    [LinuxTheory("/usr/bin/python3")]
    [InlineData(0, "{ sleep 1; jd generate; }", "cat")]
    [InlineData(1, "jd generate", "{ sleep 1; cat; }")]
    public async Task A_stream_that_would_block_is_waited_for(int stream, string producer, string consumer) => Assert.Equal(
        new Result(0, "200\n", ""),
        await Executable.Bash($"{producer} | {{ /usr/bin/python3 -c 'import os; os.set_blocking({stream}, False)'; jd --json; }} | {consumer} | wc -l"));

    [LinuxTheory("/usr/bin/script")]
    [InlineData("jd", "^judgment-day: waiting for input from the keyboard; Ctrl-D ends it")]
    [InlineData(Slow + " | jd", @"\rjudgment-day: solved 0 of 1 cases, \d+ s\r +\rCase 1: 5\r\n\r[^\r]+\r +\r$")]
    [InlineData(Slow + " | jd | cat", @"^Case 1: 5\r\n$")]
    [InlineData(Slow + " | jd 2>&1 | cat", @"^Case 1: 5\r\n$")]
    [InlineData("set -m; " + Slow + " | jd & set +m; wait", @"^Case 1: 5\r\n")]
    [InlineData("{ echo 1; echo 1 1; sleep 3; kill -INT 0; sleep 1; } | { trap : INT; jd; }; :", @"\d s\r +\r$")]
    public async Task A_terminal_shows_progress_only_where_it_leaves_no_mess(string command, string screen) =>
        Assert.Matches(screen, (await Executable.Bash($"SHELL=bash script -qc 'trap : INT; {command}' /dev/null")).Output);
}
