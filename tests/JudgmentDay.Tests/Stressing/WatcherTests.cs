using System.Text;
using JudgmentDay.Processes;
using JudgmentDay.Shell;
using JudgmentDay.Stressing;

namespace JudgmentDay.Tests.Stressing;

public class WatcherTests
{
    [Fact]
    public void What_is_still_in_the_pipes_when_the_program_exits_is_read()
    {
        using var child = new ExitedChild();
        var watcher = new Watcher(child, Allowance.Default);
        Execution execution = watcher.Watch(CancellationToken.None);
        Assert.Equal(("Case 1: 5\n", "late"), (Encoding.ASCII.GetString(execution.Output), Assert.Single(execution.Error)));
    }

    [Fact]
    public void An_interruption_ends_the_program_and_gives_no_verdict()
    {
        using var child = new ExitedChild();
        var watcher = new Watcher(child, Allowance.Default);
        Assert.Throws<OperationCanceledException>(() => watcher.Watch(new CancellationToken(canceled: true)));
        Assert.True(child.IsKilled);
    }

    private sealed class ExitedChild : Child
    {
        public override SystemStream Output { get; } = new Conversation(["Case ", "1: ", "5\n"], new MemoryStream(), gap: 0);
        public override SystemStream Error { get; } = new Conversation(["l", "a", "t", "e"], new MemoryStream(), gap: 0);
        public bool IsKilled { get; private set; }

        public override bool HasExited(out string crash)
        {
            crash = null;
            return true;
        }

        public override bool HoldsMoreThan(long bytes) => false;

        public override void Kill() => IsKilled = true;
    }
}
