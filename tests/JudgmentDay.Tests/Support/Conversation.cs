using System.Text;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests;

/// <summary>
/// A pipe that gives one message a read and is silent in between. It notes how many answers had been written by then.
/// </summary>
/// <param name="gap">How many milliseconds each silence lasts. By default the writer waits until it is read from.</param>
internal sealed class Conversation(IEnumerable<string> messages, MemoryStream output, int gap = int.MaxValue) : SystemStream
{
    private readonly IEnumerator<string> next = messages.GetEnumerator();
    private long waited;

    public List<int> AnswersAtEachRead { get; } = [];

    public override StreamKind Kind => StreamKind.Pipe;

    public override string EndKeys => throw new NotSupportedException();

    protected override bool AwaitInput(int milliseconds) => (waited += milliseconds) >= gap;

    protected override int ReadSome(Span<byte> buffer)
    {
        waited = 0;
        AnswersAtEachRead.Add(output.ToArray().Count(symbol => symbol == '\n'));
        return Encoding.Latin1.GetBytes(next.MoveNext() ? next.Current : "", buffer);
    }

    protected override int WriteSome(ReadOnlySpan<byte> bytes) => throw new NotSupportedException();
}
