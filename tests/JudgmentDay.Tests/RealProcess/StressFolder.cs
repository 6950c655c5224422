using System.Diagnostics;

namespace JudgmentDay.Tests.RealProcess;

/// <summary>Runs `stress` in an empty folder. Only the tests of a time-out have a limit that a run can reach.</summary>
public abstract class StressFolder : IDisposable
{
    protected const string Smallest = "1\n\n1 1\n1\n1 1 1\n";

    /// <summary>A program that starts at once and prints nothing.</summary>
    protected static string[] Silent => OperatingSystem.IsWindows() ? ["cmd", "/c", "exit"] : ["true"];

    protected Folder Folder { get; } = new();

    public void Dispose()
    {
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected static async Task Until(Func<bool> condition)
    {
        using var limit = new CancellationTokenSource(Executable.HangLimit);
        while (!condition()) await Task.Delay(20, limit.Token);
    }

    protected Task<Result> Call(string[] args) => Executable.Finish(Executable.Launch(Executable.With(args), Folder.Path));

    protected Process Start(string[] args) => Executable.Launch(Executable.With(["stress", "--time-limit", "100", .. args]), Folder.Path);

    protected Task<Result> Stress(string[] args) => Executable.Finish(Start(args));

    /// <summary>On a busy machine, a short limit can pass before the program has done what the test needs.</summary>
    protected async Task<Result> WithRisingLimit(string[] args, Func<Result, bool> wasEnough)
    {
        for (decimal limit = 0.25m; ; limit *= 3)
        {
            File.Delete(Folder["runs"]);
            Result result = await Stress(["--time-limit", $"{limit}", .. args]);
            if (wasEnough(result)) return result;
            Assert.True(limit < 20, result.Output);
        }
    }

    protected Terminal OnTerminal(string[] command)
    {
        // Whoever started the tests may ignore Ctrl-C, as a script's background job does.
        string heeding = OperatingSystem.IsLinux() ? "exec env --default-signal=INT " : "";
        return Terminal.Run($"{heeding}{string.Join(' ', command.Select(word => $"\"{word}\""))}", Folder);
    }
}
