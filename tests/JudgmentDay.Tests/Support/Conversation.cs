using System.Text;

namespace JudgmentDay.Tests;

/// <summary>A pipe whose writer sends a message, and sends the next only when that has been answered with a line.</summary>
internal sealed class Conversation(string[] messages, bool canSeek = false) : MemoryStream
{
    private int sent;

    public AnswerCounter Output { get; } = new();

    /// <summary>How many answers had been written when each read began. One that is missing came during the read.</summary>
    public List<int> AnswersAtEachRead { get; } = [];

    public override bool CanSeek => canSeek;

    public override int Read(byte[] buffer, int offset, int count)
    {
        AnswersAtEachRead.Add(Output.Answers);
        Assert.True(SpinWait.SpinUntil(() => Output.Answers >= sent, Executable.HangLimit), "No answer came.");
        return sent == messages.Length ? 0 : Encoding.UTF8.GetBytes(messages[sent++], buffer.AsSpan(offset));
    }

    public sealed class AnswerCounter : MemoryStream
    {
        private int answers;

        public int Answers => Volatile.Read(ref answers);

        public override void Write(byte[] buffer, int offset, int count)
        {
            base.Write(buffer, offset, count);
            Interlocked.Add(ref answers, buffer.AsSpan(offset, count).Count((byte)'\n'));
        }
    }
}

/// <summary>A pipe that gives one piece a read, and never keeps its reader waiting.</summary>
internal sealed class Pipe(params string[] pieces) : MemoryStream
{
    private int sent;

    public Encoding Encoding { get; init; } = Encoding.UTF8;

    public override bool CanSeek => false;

    public override int Read(byte[] buffer, int offset, int count) =>
        sent == pieces.Length ? 0 : Encoding.GetBytes(pieces[sent++], buffer.AsSpan(offset));
}
