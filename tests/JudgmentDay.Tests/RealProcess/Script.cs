namespace JudgmentDay.Tests.RealProcess;

internal static class Script
{
    /// <summary>The bash script, which has an empty folder as $scratch, ends so.</summary>
    public static async Task Gives(string script, int code = 0, string output = "", string message = null)
    {
        using var scratch = new Folder();
        Assert.Equal(Result.Saying(code, output, message), await Executable.Bash($"scratch={scratch.Path}\n{script}"));
    }
}
