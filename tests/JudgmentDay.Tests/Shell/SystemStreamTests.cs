using System.Diagnostics;
using System.Runtime.InteropServices;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests.Shell;

/// <summary>Waiting on a real pipe. A slow machine can only lengthen a wait, and that fails none of these.</summary>
public sealed class SystemStreamTests : IDisposable
{
    private const int WindowChanged = 28; // SIGWINCH, which harms nothing.

    private static readonly int Long = (int)Executable.HangLimit.TotalMilliseconds;

    private readonly Folder folder = new();
    private readonly SystemStream reader;
    private readonly Stream writer;

    public SystemStreamTests()
    {
        var (path, opened) = Host.Current.NamedPipe(folder);
        reader = Platform.Open(path, FileAccess.Read);
        writer = opened.Result;
    }

    public void Dispose()
    {
        reader.Dispose();
        writer.Dispose();
        folder.Dispose();
    }

    [NamedPipeFact]
    public void A_pipe_is_silent_only_after_the_whole_time()
    {
        var clock = Stopwatch.StartNew();
        Assert.True(reader.StaysSilent(200));
        Assert.True(clock.ElapsedMilliseconds >= 180, $"it waited {clock.ElapsedMilliseconds} ms"); // Windows counts in 16 ms.
    }

    [NamedPipeFact]
    public void A_pipe_with_something_to_read_is_not_silent()
    {
        writer.WriteByte(1);
        Assert.False(reader.StaysSilent(0));
    }

    [NamedPipeFact]
    public void A_pipe_that_closes_during_the_wait_is_not_silent()
    {
        using var closer = new Timer(_ => writer.Dispose(), null, 50, Timeout.Infinite);
        Assert.False(reader.StaysSilent(Long));
    }

    [LinuxFact]
    public void A_signal_is_not_taken_for_silence()
    {
        using var handler = PosixSignalRegistration.Create((PosixSignal)WindowChanged, _ => { });
        nuint waiter = pthread_self();
        var disturber = new Thread(() =>
        {
            for (int sent = 0; sent < 10; sent++)
            {
                Thread.Sleep(20);
                _ = pthread_kill(waiter, WindowChanged);
            }
            writer.WriteByte(1);
        });
        disturber.Start();
        bool isSilent = reader.StaysSilent(Long);
        disturber.Join();
        Assert.False(isSilent);
    }

    [DllImport("libc")]
    private static extern nuint pthread_self();

    [DllImport("libc")]
    private static extern int pthread_kill(nuint thread, int signal);
}
