using JudgmentDay.Shell;

namespace JudgmentDay.Tests.Shell;

public class SystemStreamWriteTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(4096)]
    public void A_pipe_that_takes_all_of_a_request_or_nothing_gets_every_byte(int room)
    {
        byte[] bytes = [.. Enumerable.Range(0, 100_000).Select(i => (byte)(i % 251))];
        using var pipe = new AllOrNothing(room, mostCalls: 20 + 3 * bytes.Length / room);
        pipe.Write(bytes, 0, bytes.Length);
        Assert.Equal(bytes, pipe.Written);
    }

    /// <summary>As a Windows pipe in PIPE_NOWAIT mode, whose reader empties it after each write.</summary>
    private sealed class AllOrNothing(int room, int mostCalls) : SystemStream
    {
        public List<byte> Written { get; } = [];

        public override StreamKind Kind => StreamKind.Pipe;

        public override string EndKeys => throw new NotSupportedException();

        protected override bool AwaitInput(int milliseconds) => throw new NotSupportedException();

        protected override int ReadSome(Span<byte> buffer) => throw new NotSupportedException();

        protected override int WriteSome(ReadOnlySpan<byte> bytes)
        {
            Assert.True(mostCalls-- > 0, "too many writes");
            if (bytes.Length > room) return 0;
            Written.AddRange(bytes);
            return bytes.Length;
        }
    }
}
