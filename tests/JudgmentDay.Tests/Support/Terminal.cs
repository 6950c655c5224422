using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace JudgmentDay.Tests;

/// <summary>A keyboard and a screen, with a shell's line running on them.</summary>
public sealed class Terminal(Process process, Stream keys, Stream screen, Action close = null) : IDisposable
{
    private readonly StreamReader reader = new(screen, Encoding.UTF8);
    private string shown = "";

    /// <summary>Runs a line that means the same in sh and in cmd, with the program as jd.</summary>
    public static Terminal Run(string line, Folder folder) => Host.Current.OpenTerminal(Executable.Expand(line), folder.Path);

    /// <summary>A line feed stands for the Enter key.</summary>
    public void Type(string text)
    {
        keys.Write(Encoding.UTF8.GetBytes(text.Replace('\n', '\r')));
        keys.Flush();
    }

    /// <summary>Waits until the text has appeared, and returns all that has.</summary>
    public async Task<string> Shows(string text)
    {
        using var limit = new CancellationTokenSource(Executable.HangLimit);
        char[] block = new char[4096];
        while (!Plain().Contains(text, StringComparison.Ordinal))
        {
            Task<int> read = Executable.OnItsOwnThread(() => reader.Read(block));
            await Task.WhenAny(read, Task.Delay(Timeout.Infinite, limit.Token));
            Assert.True(read.IsCompletedSuccessfully && await read > 0, $"'{text}' is not on the screen: {Plain()}");
            shown += new string(block, 0, await read);
        }
        return Plain();
    }

    public async Task<int> ExitCode()
    {
        await process.WaitForExitAsync().WaitAsync(Executable.HangLimit);
        return process.ExitCode;
    }

    public void Dispose()
    {
        if (!process.HasExited) process.Kill(entireProcessTree: true);
        keys.Dispose();
        reader.Dispose();
        close?.Invoke();
        process.Dispose();
    }

    /// <summary>What has appeared, without escape sequences. A console may draw a space by moving the cursor to the right.</summary>
    private string Plain() => Regex.Replace(shown, @"\e\[[0-9;?]*[A-Za-z]", escape => escape.Value.EndsWith('C') ? " " : "");
}
