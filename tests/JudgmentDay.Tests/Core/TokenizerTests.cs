using JudgmentDay.Core;

namespace JudgmentDay.Tests.Core;

public class TokenizerTests
{
    [Fact]
    public void The_bundles_tokenizer_counts_every_kind_of_line_end()
    {
        var tokens = new Tokenizer(new MemoryStream("1\n2\r\n3\r4\n\r5"u8.ToArray()));
        Assert.Equal([(1, 1), (2, 2), (3, 3), (4, 4), (5, 6)], Enumerable.Range(0, 5).Select(_ => (tokens.Next(), tokens.Line)));
    }
}
