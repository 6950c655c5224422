using JudgmentDay.Shell;

namespace JudgmentDay.Tests.Shell;

public class ProgressTests
{
    [Fact]
    public async Task Progress_keeps_quiet_for_its_first_second()
    {
        TaskCompletionSource<int> asked = new(TaskCreationOptions.RunContinuationsAsynchronously);
        TaskCompletionSource passed = new(), drawn = new(TaskCreationOptions.RunContinuationsAsynchronously);
        using var progress = new Progress(new Streams(Stream.Null, Stream.Null, new WatchedOutput(() => drawn.TrySetResult())), Sleep);
        Assert.Equal(1000, await asked.Task.WaitAsync(Executable.HangLimit));
        progress.Update("half done");
        Assert.False(drawn.Task.IsCompleted);
        passed.SetResult();
        await drawn.Task.WaitAsync(Executable.HangLimit);

        void Sleep(int milliseconds)
        {
            asked.SetResult(milliseconds);
            passed.Task.Wait();
        }
    }
}
