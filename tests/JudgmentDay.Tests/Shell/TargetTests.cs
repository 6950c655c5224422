using System.Text;

namespace JudgmentDay.Tests.Shell;

public class TargetTests
{
    [Theory]
    [InlineData("generate")]
    [InlineData("bundle")]
    public void Output_replaces_a_file_with_the_bytes_that_would_be_printed(string command)
    {
        using var folder = new Folder();
        Result printed = App.Run("", command);
        Assert.Equal(new Result(0, "", ""), App.Run("", command, "--output", folder.Put("out", $"{printed.Output} and more")));
        Assert.Equal(Encoding.ASCII.GetBytes(printed.Output), File.ReadAllBytes(folder["out"]));
        Assert.Equal(printed, App.Run("", command, "--output", "-"));
    }

    [Theory]
    [InlineData("generate")]
    [InlineData("bundle")]
    public void Bad_usage_leaves_the_output_file_as_it_was(string command)
    {
        using var folder = new Folder();
        Assert.Equal(2, App.Run("", command, "--output", folder.Put("out", "kept"), "--fast").Code);
        Assert.Equal("kept", File.ReadAllText(folder["out"]));
    }

    [Theory]
    [InlineData("bundle --output .", "cannot write .: it is a folder")]
    [InlineData("bundle --output=", "--output needs a file's name (see judgment-day bundle --help)")]
    [InlineData("generate --output --sed 3", "--output needs a file's name (see judgment-day generate --help)")]
    public void An_output_that_cannot_be_written_is_named(string args, string message) =>
        Refusal.OfCall(args, 2, $"judgment-day: {message}");
}
