using System;
using System.Diagnostics;
using System.IO;
using System.Threading;
using JudgmentDay.Shell;
using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Stressing;

/// <summary>
/// Runs any program in bounded time and memory, and leaves nothing of it behind. Its input is a file, as on a judge, so
/// it need not read. Its pipes are read only when they have bytes, so a process that holds one open delays nothing.
/// </summary>
internal sealed class Runner : IDisposable
{
    /// <summary>Kattis's default. A right output takes under 1 MB.</summary>
    public const int MostOutputMegabytes = 8;

    private const int MostOutput = MostOutputMegabytes << 20, ErrorKept = 1 << 12;

    // Enough reads to empty any pipe, once its writers have ended.
    private const int LastReads = 64;

    private readonly object gate = new();
    private readonly byte[] block = new byte[1 << 16];
    private readonly string[] command;
    private readonly Signals? signals;
    private Child? running;
    private bool isInterrupted;

    public Runner(string[] command)
    {
        this.command = command;
        signals = Signals.TryWatch(Interrupt);
    }

    public Run Run(byte[] input, long milliseconds)
    {
        using SafeFileHandle file = NamelessFile(input);
        using Child child = Guarded(() => running = Start(file));
        using var output = new MemoryStream();
        byte[] error = [];
        string? crash = null;
        Ending? ending = null;
        var clock = Stopwatch.StartNew();
        try
        {
            while (ending is null)
            {
                if (!ReadPipes()) Thread.Sleep(1);
                ending = output.Length > MostOutput ? Ending.TooMuchOutput
                    : Guarded(() => child.HasExited(out crash)) ? Ending.Exited
                    : clock.ElapsedMilliseconds > milliseconds ? Ending.OutOfTime
                    : null;
            }
            clock.Stop();
        }
        finally
        {
            KillRunning();
        }
        for (int reads = 0; reads < LastReads && ReadPipes(); reads++) continue;
        return new Run(ending.Value, crash, output.ToArray(), error, clock.ElapsedMilliseconds);

        bool ReadPipes()
        {
            int printed = ReadWaiting(child.Output);
            output.Write(block, 0, printed);
            int said = ReadWaiting(child.Error);
            if (said > 0) error = Last(ErrorKept, [.. error, .. Last(ErrorKept, block.AsSpan(0, said))]).ToArray();
            return printed + said > 0;
        }
    }

    public void Dispose() => signals?.Dispose();

    private static ReadOnlySpan<byte> Last(int count, ReadOnlySpan<byte> bytes) =>
        bytes[Math.Max(0, bytes.Length - count)..];

    /// <summary>The file is deleted as soon as it is open, so that not even Ctrl-C leaves it behind.</summary>
    private static SafeFileHandle NamelessFile(byte[] bytes)
    {
        try
        {
            string path = Path.GetTempFileName();
            try
            {
                File.WriteAllBytes(path, bytes);
                return File.OpenHandle(path, share: FileShare.Read | FileShare.Delete);
            }
            finally
            {
                File.Delete(path);
            }
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw new Failure($"cannot write a temporary file in {Wording.Printable(Path.GetTempPath())}");
        }
    }

    private int ReadWaiting(SystemStream pipe) => pipe.StaysSilent(0) ? 0 : pipe.Read(block, 0, block.Length);

    private Child Start(SafeFileHandle input)
    {
        try
        {
            return Platform.Start(command, input);
        }
        catch (IOException cause)
        {
            string name = Wording.Printable(command[0]);
            string interpreter = "a script needs its interpreter, as in: judgment-day stress python3 mine.py";
            string advice = !Platform.FileExists(command[0]) ? ""
                : Path.GetFileName(command[0]) == command[0] ? $"; write ./{name} for a program here, but {interpreter}"
                : $"; {interpreter}";
            throw new Failure($"cannot start {name}: {cause.Message}{advice}");
        }
    }

    private void KillRunning()
    {
        lock (gate)
        {
            running?.Kill();
            running = null;
        }
    }

    private void Interrupt()
    {
        lock (gate)
        {
            isInterrupted = true;
            KillRunning();
        }
    }

    /// <summary>
    /// After a signal, no program may start, and the one that the signal ended must not be blamed for a crash. The
    /// signal is about to end this process too, unless it is a container's first.
    /// </summary>
    private T Guarded<T>(Func<T> step)
    {
        lock (gate)
        {
            if (!isInterrupted) return step();
        }
        Thread.Sleep(1000);
        throw new Failure("interrupted");
    }
}
