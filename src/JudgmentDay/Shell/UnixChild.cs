using System;
using System.Collections;
using System.Collections.Generic;
using System.IO;
using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Shell;

/// <summary>
/// A program on Linux or macOS. It leads a process group, so that one signal ends all that it starts.
/// </summary>
internal sealed class UnixChild : Child
{
    private const int KillSignal = 9, Interrupted = 4, DoNotWait = 1;
    private const short NewGroup = 2, DefaultSignals = 4;

    // libc keeps the layout of these structures to itself. The largest takes 336 bytes.
    private const int StructureSize = 1024;

    private readonly LinuxOrphans? orphans;
    private readonly int id;
    private bool isReaped;

    public UnixChild(string[] command, SafeFileHandle input, LinuxOrphans? orphans)
    {
        this.orphans = orphans;
        int[] output = Pipe(), error = Pipe();
        Output = UnixStream.Owning(new SafeFileHandle(output[0], ownsHandle: true));
        Error = UnixStream.Owning(new SafeFileHandle(error[0], ownsHandle: true));
        int[] standardStreams = [(int)input.DangerousGetHandle(), output[1], error[1]];
        int failure = Spawn(command, standardStreams, toClose: [.. output, .. error], out id);
        _ = close(output[1]);
        _ = close(error[1]);
        if (failure == 0) return;
        Dispose();
        throw new IOException(Marshal.GetPInvokeErrorMessage(failure));
    }

    public override SystemStream Output { get; }
    public override SystemStream Error { get; }

    /// <summary>Ends a child of this process and waits for it, unless the system forbids that.</summary>
    public static bool KillAndReap(int child)
    {
        if (kill(child, KillSignal) != 0) return false;
        while (waitpid(child, out _, 0) < 0 && Marshal.GetLastPInvokeError() == Interrupted) continue;
        return true;
    }

    public override bool HasExited(out string? crash)
    {
        isReaped = waitpid(id, out int status, DoNotWait) != 0;
        int signal = status & 0x7F, code = status >> 8 & 0xFF;
        crash = signal != 0 ? $"signal {signal} ({Marshal.PtrToStringUTF8(strsignal(signal))})"
            : code != 0 ? $"exit code {code}"
            : null;
        return isReaped;
    }

    public override void Kill()
    {
        _ = kill(-id, KillSignal);
        if (!isReaped) isReaped = KillAndReap(id);
        orphans?.Kill();
    }

    /// <summary>The end to read from, and the end to write to.</summary>
    private static int[] Pipe()
    {
        int[] ends = new int[2];
        return pipe(ends) == 0 ? ends : throw new IOException(Marshal.GetLastPInvokeErrorMessage());
    }

    /// <summary>Returns 0, or the number of the error.</summary>
    private static int Spawn(string[] command, int[] standardStreams, int[] toClose, out int id)
    {
        nint actions = Marshal.AllocHGlobal(StructureSize), attributes = Marshal.AllocHGlobal(StructureSize);
        _ = posix_spawn_file_actions_init(actions);
        for (int n = 0; n < 3; n++) _ = posix_spawn_file_actions_adddup2(actions, standardStreams[n], n);
        foreach (int descriptor in toClose) _ = posix_spawn_file_actions_addclose(actions, descriptor);

        // .NET ignores the signal for a closed pipe, and the program would inherit that.
        byte[] allSignals = new byte[StructureSize];
        _ = sigfillset(allSignals);
        _ = posix_spawnattr_init(attributes);
        _ = posix_spawnattr_setsigdefault(attributes, allSignals);
        _ = posix_spawnattr_setflags(attributes, NewGroup | DefaultSignals);

        nint[] words = CStrings(command), variables = CStrings(EnvironmentLines());
        int failure = posix_spawnp(out id, words[0], actions, attributes, words, variables);

        _ = posix_spawn_file_actions_destroy(actions);
        _ = posix_spawnattr_destroy(attributes);
        Marshal.FreeHGlobal(actions);
        Marshal.FreeHGlobal(attributes);
        foreach (nint text in (nint[])[.. words, .. variables]) Marshal.FreeCoTaskMem(text);
        return failure;
    }

    private static string[] EnvironmentLines()
    {
        var lines = new List<string>();
        foreach (DictionaryEntry entry in Environment.GetEnvironmentVariables())
        {
            lines.Add($"{entry.Key}={entry.Value}");
        }
        return [.. lines];
    }

    private static nint[] CStrings(string[] texts) => [.. Array.ConvertAll(texts, Marshal.StringToCoTaskMemUTF8), 0];

    [DllImport("libc")]
    private static extern int posix_spawnp(
        out int id, nint file, nint actions, nint attributes, nint[] words, nint[] variables);

    [DllImport("libc")]
    private static extern int posix_spawn_file_actions_init(nint actions);

    [DllImport("libc")]
    private static extern int posix_spawn_file_actions_adddup2(nint actions, int descriptor, int copy);

    [DllImport("libc")]
    private static extern int posix_spawn_file_actions_addclose(nint actions, int descriptor);

    [DllImport("libc")]
    private static extern int posix_spawn_file_actions_destroy(nint actions);

    [DllImport("libc")]
    private static extern int posix_spawnattr_init(nint attributes);

    [DllImport("libc")]
    private static extern int posix_spawnattr_setsigdefault(nint attributes, byte[] signals);

    [DllImport("libc")]
    private static extern int posix_spawnattr_setflags(nint attributes, short flags);

    [DllImport("libc")]
    private static extern int posix_spawnattr_destroy(nint attributes);

    [DllImport("libc")]
    private static extern int sigfillset([Out] byte[] signals);

    [DllImport("libc")]
    private static extern nint strsignal(int signal);

    [DllImport("libc", SetLastError = true)]
    private static extern int pipe([Out] int[] ends);

    [DllImport("libc")]
    private static extern int close(int descriptor);

    [DllImport("libc")]
    private static extern int kill(int id, int signal);

    [DllImport("libc", SetLastError = true)]
    private static extern int waitpid(int id, out int status, int options);
}
