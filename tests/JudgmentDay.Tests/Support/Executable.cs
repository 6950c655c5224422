using System.Diagnostics;

namespace JudgmentDay.Tests;

/// <summary>The real program: the one that JUDGMENT_DAY names, or else the one built with the tests.</summary>
internal static class Executable
{
    /// <summary>Only a hang lasts this long.</summary>
    public static readonly TimeSpan HangLimit = TimeSpan.FromMinutes(2);

    private static readonly string[] Command = Environment.GetEnvironmentVariable("JUDGMENT_DAY") is { } path
        ? [path]
        : [Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet", Path.Combine(AppContext.BaseDirectory, "judgment-day.dll")];

    public static Process Start(params string[] args) => Launch([.. Command, .. args]);

    /// <summary>Runs a bash script in the samples folder, with the program as jd.</summary>
    public static Task<Result> Bash(string script)
    {
        string function = $"jd() {{ {string.Join(' ', Command.Select(word => $"'{word}'"))} \"$@\"; }}; export -f jd; ";
        return Finish(Launch(["bash", "-c", function + script]));
    }

    public static async Task<Result> Finish(Process process)
    {
        using (process)
        {
            try
            {
                process.StandardInput.Close();
                Task<string> output = process.StandardOutput.ReadToEndAsync(), error = process.StandardError.ReadToEndAsync();
                await process.WaitForExitAsync().WaitAsync(HangLimit);
                return new(process.ExitCode, await output, await error);
            }
            finally
            {
                process.Kill(entireProcessTree: true);
            }
        }
    }

    private static Process Launch(string[] words) => Process.Start(new ProcessStartInfo(words[0], words[1..])
    {
        WorkingDirectory = App.Samples,
        RedirectStandardInput = true,
        RedirectStandardOutput = true,
        RedirectStandardError = true,
    });
}

internal sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute(string needs = "/bin/bash") =>
        Skip = OperatingSystem.IsLinux() && File.Exists(needs) ? null : $"Needs Linux and {needs}.";
}

internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute(string needs = "/bin/bash") => Skip = new LinuxTheoryAttribute(needs).Skip;
}
