using System.Text;
using JudgmentDay.Input.Deciding;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests.Input.Deciding;

public class TranscoderTests
{
    [Fact]
    public void Half_a_last_character_is_not_dropped() => Assert.EndsWith(
        "generosity '1\uFFFD' is not a whole number\n", App.Run(Encoding.Unicode.GetBytes("1 1 1 5 1 1 12")[..^1]).Error);

    /// <summary>Until the encoding shows, nothing is read as text, so a writer who waits would get no answer.</summary>
    [Fact]
    public void Four_bytes_of_any_plain_layout_show_that_the_text_has_8_bits() => Assert.All("0123456789 \t\r\n,;+\".\u00A0", symbol =>
    {
        var input = new Conversation([$"1{symbol}1{symbol}"], new MemoryStream());
        _ = new Transcoder(new Source("-", new Streams(input, null, null)));
        Assert.Single(input.AnswersAtEachRead);
    });
}
