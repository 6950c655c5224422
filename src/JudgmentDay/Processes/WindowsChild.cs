using System.Runtime.InteropServices;
using System.Text;
using JudgmentDay.Shell;
using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Processes;

/// <summary>A program on Windows. It runs in a job of its own, with all that it starts.</summary>
internal sealed class WindowsChild : Child
{
    private const int Suspended = 0x4, DeafToCtrlC = 0x200, UseStandardHandles = 0x100, Inheritable = 1;
    private const int NoErrorDialogs = 0x8003, PipeSize = 1 << 18, MillisecondsToDie = 5000;

    private readonly WindowsJob job = new();
    private readonly SafeFileHandle? process;

    public WindowsChild(string[] command, SafeFileHandle input)
    {
        // The program inherits this mode, so a missing DLL gives an exit code and not a dialog that waits for a click.
        _ = SetErrorMode(NoErrorDialogs);
        Output = Pipe(out SafeFileHandle output);
        Error = Pipe(out SafeFileHandle error);
        try
        {
            Require(job.TrySetUp());
            var startup = new StartupInfo
            {
                Size = Marshal.SizeOf<StartupInfo>(),
                Flags = UseStandardHandles,
                Input = Inherited(input),
                Output = Inherited(output),
                Error = Inherited(error),
            };

            // The program starts suspended, so that it joins the job before it can start others.
            char[] line = [.. CommandLine([ProgramFile(command[0]), .. command[1..]]), '\0'];
            Require(CreateProcessW(0, line, 0, 0, true, Suspended | DeafToCtrlC, 0, 0, ref startup, out var started));
            process = new SafeFileHandle(started.Process, ownsHandle: true);
            using var thread = new SafeFileHandle(started.Thread, ownsHandle: true);
            job.Add(process);
            _ = ResumeThread(thread);
        }
        catch (IOException)
        {
            Dispose();
            throw;
        }
        finally
        {
            output.Dispose();
            error.Dispose();
        }
    }

    public override SystemStream Output { get; }
    public override SystemStream Error { get; }

    /// <summary>
    /// A program gets its words as one line, and splits that by the C library's rules: a backslash is special only in
    /// a run that ends at a quote. So the word a\"b is written "a\\\"b".
    /// </summary>
    public static string CommandLine(string[] words) => string.Join(' ', Array.ConvertAll(words, word =>
    {
        if (word != "" && !word.AsSpan().ContainsAny(" \t\n\v\"")) return word;
        var quoted = new StringBuilder("\"");
        int backslashes = 0;
        foreach (char symbol in word)
        {
            if (symbol == '"') quoted.Append('\\', backslashes + 1);
            backslashes = symbol == '\\' ? backslashes + 1 : 0;
            quoted.Append(symbol);
        }
        return quoted.Append('\\', backslashes).Append('"').ToString();
    }));

    /// <summary>Windows's own codes, such as 0xC0000005 for a bad address, are known in hexadecimal.</summary>
    public override bool HasExited(out string? crash)
    {
        crash = null;
        if (WaitForSingleObject(process!, 0) != 0 || !GetExitCodeProcess(process!, out int code)) return false;
        if (code != 0) crash = code < 0 ? $"exit code 0x{code:X8}" : $"exit code {code}";
        return true;
    }

    public override bool HoldsMoreThan(long bytes) => job.BytesInUse() > bytes;

    /// <summary>
    /// The program is ended by itself too, in case a job that holds this process kept it out of ours.
    /// </summary>
    public override void Kill()
    {
        job.Kill();
        _ = TerminateProcess(process!, 1);
        _ = WaitForSingleObject(process!, MillisecondsToDie);
    }

    public override void Dispose()
    {
        process?.Dispose();
        job.Dispose();
        base.Dispose();
    }

    /// <summary>Windows adds ".exe" to a bare name, but does not promise that for a path such as ./mine.</summary>
    private static string ProgramFile(string name)
    {
        string path = name.Replace('/', '\\');
        return path.Contains('\\') && File.Exists($"{path}.exe") ? $"{path}.exe" : path;
    }

    private static WindowsStream Pipe(out SafeFileHandle writingEnd)
    {
        Require(CreatePipe(out SafeFileHandle readingEnd, out writingEnd, 0, PipeSize));
        return WindowsStream.Owning(readingEnd);
    }

    private static nint Inherited(SafeFileHandle handle)
    {
        Require(SetHandleInformation(handle, Inheritable, Inheritable));
        return handle.DangerousGetHandle();
    }

    /// <summary>Some messages have "%1" where the file's name belongs.</summary>
    private static void Require(bool succeeded)
    {
        if (!succeeded) throw new IOException(Marshal.GetLastPInvokeErrorMessage().Replace("%1", "it").TrimEnd('.'));
    }

    [DllImport("kernel32")]
    private static extern int SetErrorMode(int mode);

    [DllImport("kernel32", SetLastError = true)]
    private static extern bool CreatePipe(
        out SafeFileHandle reading, out SafeFileHandle writing, nint security, int size);

    [DllImport("kernel32", SetLastError = true)]
    private static extern bool SetHandleInformation(SafeFileHandle handle, int mask, int flags);

    [DllImport("kernel32", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern bool CreateProcessW(
        nint program, char[] line, nint processSecurity, nint threadSecurity, bool inherits, int flags,
        nint environment, nint folder, ref StartupInfo startup, out Started started);

    [DllImport("kernel32")]
    private static extern int ResumeThread(SafeFileHandle thread);

    [DllImport("kernel32")]
    private static extern int WaitForSingleObject(SafeFileHandle process, int milliseconds);

    [DllImport("kernel32")]
    private static extern bool GetExitCodeProcess(SafeFileHandle process, out int code);

    [DllImport("kernel32")]
    private static extern bool TerminateProcess(SafeFileHandle process, int code);

    /// <summary>The fields of a 64-bit STARTUPINFO that are not zero.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 104)]
    private struct StartupInfo
    {
        [FieldOffset(0)] public int Size;
        [FieldOffset(60)] public int Flags;
        [FieldOffset(80)] public nint Input;
        [FieldOffset(88)] public nint Output;
        [FieldOffset(96)] public nint Error;
    }

    private struct Started
    {
        public nint Process, Thread;
        public int Id, ThreadId;
    }
}
