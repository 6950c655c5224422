namespace JudgmentDay.Tests.Shell;

public class SourceTests
{
    [Theory]
    [InlineData(".", 2, "judgment-day: cannot read .: Is a directory")]
    [InlineData("validate --kattis none", 3, "judgment-day: cannot read none: No such file or directory")]
    public void A_file_that_cannot_be_read_is_named_with_the_reason(string args, int code, string message) =>
        Refusal.OfCall(args, code, message);

    /// <summary>The reason differs by system: Windows allows no such name.</summary>
    [Fact]
    public void A_file_name_stays_text() =>
        Assert.Matches(@"^judgment-day: cannot read no\\u001B\\u000A\\u202Efile: [ -~]+\n$", App.Run("", "no\e\n\u202Efile").Error);
}
