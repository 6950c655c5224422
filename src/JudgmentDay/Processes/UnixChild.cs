using System.Collections;
using System.Runtime.InteropServices;
using JudgmentDay.Shell;
using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Processes;

/// <summary>
/// A program on Linux or macOS. It leads a process group, so that one signal ends all that it starts.
/// </summary>
internal class UnixChild : Child
{
    private const short NewGroup = 2, DefaultSignals = 4;

    // libc keeps the layout of these structures to itself. The largest takes 336 bytes.
    private const int StructureSize = 1024;

    public UnixChild(string[] command, SafeFileHandle input)
    {
        int[] output = Pipe(), error = Pipe();
        Output = UnixStream.Owning(new SafeFileHandle(output[0], ownsHandle: true));
        Error = UnixStream.Owning(new SafeFileHandle(error[0], ownsHandle: true));
        int[] standardStreams = [(int)input.DangerousGetHandle(), output[1], error[1]];
        int failure = Spawn(command, standardStreams, toClose: [.. output, .. error], out int id);
        Id = id;
        _ = close(output[1]);
        _ = close(error[1]);
        if (failure == 0) return;
        Dispose();
        throw new IOException(Marshal.GetPInvokeErrorMessage(failure));
    }

    public override SystemStream Output { get; }
    public override SystemStream Error { get; }

    protected int Id { get; }

    /// <summary>From then on, the Id may be another process's.</summary>
    protected bool IsReaped { get; private set; }

    public override bool HasExited(out string? crash) => IsReaped = UnixProcess.TryReap(Id, out crash);

    /// <summary>POSIX has no call that tells.</summary>
    public override bool HoldsMoreThan(long bytes) => false;

    public override void Kill()
    {
        UnixProcess.KillGroup(Id);
        if (!IsReaped) IsReaped = UnixProcess.KillAndReap(Id);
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

    [DllImport("libc", SetLastError = true)]
    private static extern int pipe([Out] int[] ends);

    [DllImport("libc")]
    private static extern int close(int descriptor);
}
