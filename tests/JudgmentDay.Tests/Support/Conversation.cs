using System.Text;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests;

/// <summary>
/// A pipe that gives one message a read and is silent in between. It notes how many answers had been written by then.
/// </summary>
internal sealed class Conversation(IEnumerable<string> messages, MemoryStream output) : SystemStream
{
    private readonly IEnumerator<string> next = messages.GetEnumerator();

    public List<int> AnswersAtEachRead { get; } = [];

    public override StreamKind Kind => StreamKind.Pipe;

    public override string EndKeys => throw new NotSupportedException();

    protected override bool AwaitInput(int milliseconds) => false;

    protected override int ReadSome(Span<byte> buffer)
    {
        AnswersAtEachRead.Add(output.ToArray().Count(symbol => symbol == '\n'));
        return Encoding.Latin1.GetBytes(next.MoveNext() ? next.Current : "", buffer);
    }

    protected override int WriteSome(ReadOnlySpan<byte> bytes) => throw new NotSupportedException();
}
