using JudgmentDay.Shell;

namespace JudgmentDay.Tests.Shell;

public class SourceTests
{
    [Fact]
    public void A_folder_is_said_to_be_one() => Refusal.OfCall(".", 2, "judgment-day: cannot read .: it is a folder");

    [Fact]
    public void An_empty_name_is_an_ordinary_failure_to_read() =>
        Assert.Equal(Result.Saying(2, "", "cannot read '': the file's name is empty"), App.Run("", ""));

    /// <summary>A terminal can seek on macOS. The second case is typed only once the first has its answer.</summary>
    [Fact]
    public void A_terminal_may_pause_even_if_it_can_seek()
    {
        var keyboard = new Conversation([$"2\n{Tiny.Case}", Tiny.Case], canSeek: true);
        Assert.Equal(0, Program.Run([], new Streams(keyboard, keyboard.Output, Stream.Null) { IsInputTerminal = true }));
        Assert.Equal(2, keyboard.Output.Answers);
    }

    /// <summary>The reason is in .NET's words, and differs by system.</summary>
    [Theory]
    [InlineData("none.in", "none.in")]
    [InlineData("no\e\n\u202Efile", @"no\\u001B\\u000A\\u202Efile")]
    public void A_file_that_cannot_be_read_is_named_on_one_line_of_plain_text(string path, string shown) =>
        Assert.Matches($"^judgment-day: cannot read {shown}: [ -~]+\n$", App.Run("", path).Error);
}
