using System.Diagnostics;

namespace JudgmentDay.Tests.RealProcess;

/// <summary>What `stress` stops, what it leaves behind, and what it leaves alone.</summary>
public sealed class StressHarmTests : StressFolder
{
    [Theory]
    [InlineData("flood output", "100", "wrong format: it printed over 8 MB\n")]
    [InlineData("flood error", "0.25", "time limit exceeded: it was stopped after 0.5 s; the limit is 0.25 s\n")]
    public async Task A_program_that_never_ends_is_stopped_in_bounded_memory(string behaviour, string limit, string verdict)
    {
        ProcessStartInfo start = Executable.With(["stress", "--time-limit", limit, .. Contestant.Command(behaviour.Split(' '))]);
        start.Environment["DOTNET_GCHeapHardLimit"] = "6000000";
        Result result = await Executable.Finish(Executable.Launch(start, Folder.Path));
        Assert.Equal((1, ""), (result.Code, result.Error));
        Assert.StartsWith(verdict, result.Output);
    }

    [Fact]
    public async Task A_run_ends_with_its_program_though_an_orphan_holds_the_pipes()
    {
        Folder.Put("given", Tiny.Input);
        using Process stress = Start(["--input", "given", .. Contestant.Command("leave", "id", "print", Tiny.Answer)]);
        string line = await stress.NextLine();
        await Until(() => stress.HasExited);
        using Process orphan = Process.GetProcessById(int.Parse(File.ReadAllText(Folder["id"]), provider: null));
        orphan.Kill();
        await orphan.WaitForExitAsync();
        Assert.StartsWith("passed 1 case", line);
    }

    [Fact]
    public async Task A_time_out_ends_the_children_too()
    {
        Result result = await WithRisingLimit(Contestant.Command("leave", "id", "hang"), _ => File.Exists(Folder["id"]));
        Assert.StartsWith("time limit", result.Output);
        await ChildHasEnded();
    }

    [TerminalFact]
    public async Task A_terminal_shows_progress_and_Ctrl_C_ends_the_children_and_blames_nobody()
    {
        ProcessStartInfo stress = Executable.With(["stress", "--time-limit", "100", .. Contestant.Command("leave", "id", "hang")]);
        using Terminal terminal = OnTerminal([stress.FileName, .. stress.ArgumentList]);
        await terminal.Shows("judgment-day: passed 0 cases, ");
        await Until(() => File.Exists(Folder["id"]));
        terminal.Type("\x03");
        await ChildHasEnded();
        await terminal.ExitCode();
        Assert.False(File.Exists(Folder["stress.in"]));
    }

    [LinuxTheory("setsid true")]
    [InlineData("sleep 300 & echo $! > id; touch left")]
    [InlineData("(until [ -e began ]; do :; done; (setsid sleep 300 & echo $! > id); touch left) &")]
    public Task A_process_that_the_shell_passed_on_is_spared_and_so_is_its_orphan(string earlier) => Script.Gives(
        $"""
        cd $scratch; echo 'touch began; until [ -e left ]; do :; done' > mine
        bash -c '{earlier}
            exec {Executable.Quoted} stress --time-limit 100 sh mine' > report 2>&1
        grep -c 'State:.[DRS]' /proc/$(cat id)/status; kill $(cat id)
        """,
        output: "1\n");

    [LinuxTheory(Needs.Signals)]
    [InlineData("TERM", 143)]
    [InlineData("HUP", 129)]
    public Task A_signal_ends_the_program_and_then_stress_itself(string signal, int code) => Script.Gives(
        $"""
        cd $scratch; exec 3>&2 2> /dev/null
        env --default-signal {Executable.Quoted} stress --time-limit 100 sh -c 'echo $$ > id; kill -{signal} $PPID; exec sleep 300' 2>&3
        echo $?; ls; kill $(cat id)
        """,
        code: 1,
        output: $"{code}\nid\n");

    /// <summary>The solution gets its signal first, and the one for `stress` comes only after the solution has ended.</summary>
    [LinuxFact]
    public Task A_run_that_a_signal_ended_is_no_failure_though_stress_learns_of_that_late() => Script.Gives(
        $"""
        cd $scratch; exec 2> /dev/null
        echo 'stress=$PPID; (while kill -0 $$; do :; done; sleep 0.02; kill $stress) > /dev/null 2>&1 & kill $$' > mine
        {Executable.Quoted} stress --time-limit 100 sh mine
        echo $?; ls
        """,
        output: "143\nmine\n");

    [LinuxFact]
    public Task A_signal_during_the_shrinking_still_ends_stress_by_that_signal() => Script.Gives(
        $"""
        cd $scratch; exec 2> /dev/null
        {Executable.Quoted} stress --time-limit 100 --input "{App.Samples}/sample.in" \
            sh -c '[ -e ran ] && kill $PPID && exec sleep 300; touch ran' > report
        echo $?; tail -n 1 report
        """,
        output: "143\n  judgment-day --explain stress.in\n");

    /// <summary>A run may look before the other ends of its own three pipes have been closed.</summary>
    [LinuxFact]
    public async Task No_pipe_stays_open_from_run_to_run()
    {
        await Stress(["sh", "-c", "ls -l /proc/$PPID/fd | grep -c pipe: >> counts"]);
        int[] counts = [.. File.ReadLines(Folder["counts"]).Select(int.Parse)];
        Assert.Equal(8, counts.Length);
        Assert.InRange(counts.Max() - counts.Min(), 0, 6);
    }

    [Fact]
    public async Task No_temporary_file_stays()
    {
        using var temporary = new Folder();
        ProcessStartInfo start = Executable.With(["stress", "--time-limit", "100", .. Silent]);
        start.Environment["TMPDIR"] = start.Environment["TMP"] = temporary.Path;
        start.Environment["DOTNET_EnableDiagnostics"] = "0"; // The runtime would keep files of its own there.
        Assert.Equal(1, (await Executable.Finish(Executable.Launch(start, Folder.Path))).Code);
        Assert.Empty(Directory.GetFileSystemEntries(temporary.Path));
    }

    private Task ChildHasEnded()
    {
        int id = int.Parse(File.ReadAllText(Folder["id"]), provider: null);
        return Until(() => Process.GetProcesses().All(process => process.Id != id));
    }
}
