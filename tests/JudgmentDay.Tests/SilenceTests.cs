using System.Diagnostics;
using System.IO.Pipes;
using System.Runtime.InteropServices;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests;

/// <summary>Waiting on a real pipe. A slow machine can only lengthen a wait, and that fails none of these.</summary>
public sealed class SilenceTests : IDisposable
{
    private const int WindowChanged = 28; // SIGWINCH, which harms nothing.

    private readonly AnonymousPipeServerStream writer = new(PipeDirection.Out);

    private int Reader => (int)writer.ClientSafePipeHandle.DangerousGetHandle();

    public void Dispose()
    {
        writer.ClientSafePipeHandle.Dispose();
        writer.Dispose();
    }

    [LinuxFact]
    public void A_pipe_is_silent_only_after_the_whole_time()
    {
        var clock = Stopwatch.StartNew();
        Assert.True(Descriptor.StaysSilent(Reader, 200));
        Assert.True(clock.ElapsedMilliseconds >= 190, $"it waited {clock.ElapsedMilliseconds} ms");
    }

    [LinuxFact]
    public void A_pipe_with_something_to_read_is_not_silent()
    {
        writer.WriteByte(1);
        Assert.False(Descriptor.StaysSilent(Reader, 0));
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
        bool isSilent = Descriptor.StaysSilent(Reader, (int)Executable.HangLimit.TotalMilliseconds);
        disturber.Join();
        Assert.False(isSilent);
    }

    [DllImport("libc")]
    private static extern nuint pthread_self();

    [DllImport("libc")]
    private static extern int pthread_kill(nuint thread, int signal);
}
