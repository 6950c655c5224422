namespace JudgmentDay.Tests.RealProcess;

/// <summary>Which memory counts against the limit of `stress`.</summary>
public sealed class StressMemoryTests : StressFolder
{
    [MemoryLimitTheory]
    [InlineData("fill 300")]
    [InlineData("wait-for fill 300")]
    public async Task A_run_whose_processes_hold_too_much_memory_is_stopped(string behaviour)
    {
        Result result = await Stress(["--memory-limit", "250", .. Contestant.Command(behaviour.Split(' '))]);
        Assert.Equal((1, ""), (result.Code, result.Error));
        Assert.StartsWith("memory limit exceeded: it held over 250 MB\n", result.Output);
    }

    /// <summary>
    /// dd fills a buffer of the given size, and takes about 2 MB besides. `stress` is stopped meanwhile, so no look at
    /// the running processes can see that.
    /// </summary>
    [LinuxTheory]
    [InlineData("126M", 124, "memory limit exceeded: it held over 124 MB")]
    [InlineData("118M", 124, "passed")]
    [InlineData("1", 6, "passed")]
    public async Task A_short_peak_behind_a_wrapper_counts_and_our_own_memory_does_not(string size, int limit, string verdict)
    {
        Folder.Put("mine", $"kill -STOP $PPID; dd if=/dev/zero of=/dev/null bs={size} count=1; kill -CONT $PPID; echo Case 1: 1");
        Result result = await Stress(["--memory-limit", $"{limit}", "--input", Folder.Put("given", Smallest), "sh", "mine"]);
        Assert.StartsWith(verdict, result.Output);
    }

    /// <summary>Each dd keeps its full buffer, since nothing reads what it writes.</summary>
    [LinuxFact("test -e /proc/self/smaps_rollup")]
    public async Task Processes_that_each_keep_to_the_limit_may_pass_it_together()
    {
        Folder.Put("mine", "hold() { dd if=/dev/zero bs=70M count=1 | sleep 5; }; hold & hold; wait; echo Case 1: 1");
        Result result = await Stress(["--memory-limit", "110", "--input", Folder.Put("given", Smallest), "sh", "mine"]);
        Assert.StartsWith("memory limit exceeded: it held over 110 MB\n", result.Output);
    }

    [LinuxFact]
    public async Task An_earlier_runs_peak_is_not_blamed_on_a_later_one()
    {
        const string TwoJudges = "1\n\n2 1\n1\n1 1 1\n1 1 1\n";
        Folder.Put("mine", "read t; read blank; read j c; [ $j = 1 ] || exec dd if=/dev/zero of=/dev/null bs=150M count=99; echo Case 1: 1");
        Result result = await Stress(["--memory-limit", "110", "--input", Folder.Put("given", TwoJudges), "sh", "mine"]);
        Assert.StartsWith("memory limit exceeded", result.Output);
        Assert.Equal(TwoJudges, File.ReadAllText(Folder["stress.in"]));
    }

    [Fact]
    public async Task Memory_that_is_only_reserved_does_not_count()
    {
        Folder.Put("given", App.Sample);
        Assert.StartsWith("passed", (await Stress(["--memory-limit", "250", "--input", "given", .. Contestant.Command("reserve", "1000", "solve")])).Output);
    }

    /// <summary>Each of the eleven shells has the same 10 MB of text, and no more than a few copies of it.</summary>
    [LinuxFact("test -e /proc/self/smaps_rollup")]
    public async Task Memory_that_processes_share_counts_once()
    {
        const string Forks = "text=$(printf %10000000s x); for i in 0 1 2 3 4 5 6 7 8 9; do (sleep 0.2; :) & done; wait";
        Assert.StartsWith("wrong format", (await Stress(["--memory-limit", "90", "bash", "-c", Forks])).Output);
    }
}
