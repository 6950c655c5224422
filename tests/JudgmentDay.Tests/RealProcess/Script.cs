namespace JudgmentDay.Tests.RealProcess;

internal static class Script
{
    /// <summary>The bash script, which has an empty folder as $scratch, ends so. The message is the program's one line.</summary>
    public static async Task Gives(string script, int code = 0, string output = "", string message = null)
    {
        using var scratch = new Folder();
        Assert.Equal(
            new Result(code, output, message is null ? "" : $"judgment-day: {message}\n"),
            await Executable.Bash($"scratch={scratch.Path}\n{script}"));
    }
}
