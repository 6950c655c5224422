using System.Diagnostics;
using System.Text;

namespace JudgmentDay.Tests;

/// <summary>The real program: the one that JUDGMENT_DAY names, or else the one built with the tests.</summary>
internal static class Executable
{
    /// <summary>Only a hang lasts this long.</summary>
    public static readonly TimeSpan HangLimit = TimeSpan.FromMinutes(2);

    public static readonly string Dotnet = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH")
        ?? (Path.GetFileNameWithoutExtension(Environment.ProcessPath) == "dotnet" ? Environment.ProcessPath : "dotnet");

    private static readonly string[] Command = Environment.GetEnvironmentVariable("JUDGMENT_DAY") is { } path
        ? [path]
        : [Dotnet, Path.Combine(App.Build, "judgment-day.dll")];

    /// <summary>The command as any shell takes it.</summary>
    public static readonly string Quoted = string.Join(' ', Command.Select(word => $"\"{word}\""));

    public static ProcessStartInfo With(params string[] args) => new(Command[0], [.. Command[1..], .. args]);

    /// <summary>Starts the program in the samples folder, with a pipe for each standard stream.</summary>
    public static Process Start(params string[] args) => Launch(With(args), App.Samples);

    /// <summary>Runs a line that means the same in sh and in cmd, with the program as jd.</summary>
    public static Task<Result> Shell(string line, Folder folder) => Finish(Launch(Host.Current.Shell(Expand(line)), folder.Path));

    /// <summary>Runs a bash script in the samples folder, with the program as jd.</summary>
    public static Task<Result> Bash(string script) =>
        Finish(Launch(new("bash", ["-c", $"jd() {{ {Quoted} \"$@\"; }}; export -f jd; {script}"]), App.Samples));

    public static string Expand(string line) => line.Replace("jd ", $"{Quoted} ");

    public static Process Launch(ProcessStartInfo start, string folder)
    {
        start.WorkingDirectory = folder;
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        start.StandardInputEncoding = start.StandardOutputEncoding = start.StandardErrorEncoding = new UTF8Encoding();
        return Process.Start(start);
    }

    /// <summary>A read or a write of a pipe may block, and would then hold up other tests in the thread pool.</summary>
    public static Task<T> OnItsOwnThread<T>(Func<T> work) => Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);

    public static Task<string> NextLine(this Process process) => OnItsOwnThread(process.StandardOutput.ReadLine).WaitAsync(HangLimit);

    /// <summary>Starts to write the pieces, and then ends the input.</summary>
    public static void Feed(this Process process, IEnumerable<string> pieces)
    {
        Stream input = process.StandardInput.BaseStream;
        new Thread(() => WriteAndClose(input, pieces)) { IsBackground = true }.Start();
    }

    /// <summary>Gives the program the rest of its input, and collects the rest of its output.</summary>
    public static async Task<Result> Finish(Process process, params IEnumerable<string> input)
    {
        using (process)
        {
            Task<string> output = OnItsOwnThread(process.StandardOutput.ReadToEnd);
            process.Feed(input);
            (int code, string error) = await Exit(process);
            return new(code, await output, error);
        }
    }

    public static async Task<(int Code, string Error)> Exit(Process process)
    {
        try
        {
            Task<string> error = OnItsOwnThread(process.StandardError.ReadToEnd);
            await process.WaitForExitAsync().WaitAsync(HangLimit);
            return (process.ExitCode, await error);
        }
        finally
        {
            if (!process.HasExited) process.Kill(entireProcessTree: true);
        }
    }

    private static void WriteAndClose(Stream input, IEnumerable<string> pieces)
    {
        try
        {
            using (input)
            {
                foreach (string piece in pieces)
                {
                    input.Write(Encoding.UTF8.GetBytes(piece));
                    input.Flush();
                }
            }
        }
        catch (Exception cause) when (cause is IOException or ObjectDisposedException)
        {
            // The program has stopped reading, and its exit code and message tell why.
        }
    }
}
