using System.Diagnostics;
using System.Runtime.InteropServices;

namespace JudgmentDay.Tests;

internal sealed class UnixHost : Host
{
    private const int InterruptSignal = 2;

    public override (string Typed, string Name) EndKeys => ("\x04", "Ctrl-D");

    public override ProcessStartInfo Shell(string line) => new("sh", ["-c", line]);

    public override string Nested(string line) => $"sh -c '{line}'";

    public override Terminal OpenTerminal(string line, string folder)
    {
        var start = new ProcessStartInfo("script", ["-qec", line, "/dev/null"]) { Environment = { ["SHELL"] = "/bin/sh" } };
        Process process = Executable.Launch(start, folder);
        return new Terminal(process, process.StandardInput.BaseStream, process.StandardOutput.BaseStream);
    }

    public override void Interrupt(Process process) => _ = kill(process.Id, InterruptSignal);

    public override (string Path, Task<Stream> Writer) NamedPipe(Folder folder)
    {
        string path = folder["pipe"];
        using (Process maker = Process.Start("mkfifo", [path])) maker.WaitForExit();
        return (path, Executable.OnItsOwnThread<Stream>(() => new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0)));
    }

    [DllImport("libc")]
    private static extern int kill(int id, int signal);
}
