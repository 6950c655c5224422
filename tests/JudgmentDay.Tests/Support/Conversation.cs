using System.Text;

namespace JudgmentDay.Tests;

/// <summary>A pipe that gives one message a read, and notes how many answers had been written by then.</summary>
internal sealed class Conversation(string[] messages, MemoryStream output) : MemoryStream
{
    public List<int> AnswersAtEachRead { get; } = [];

    public override bool CanSeek => false;

    public override int Read(byte[] buffer, int offset, int count)
    {
        string message = messages.ElementAtOrDefault(AnswersAtEachRead.Count) ?? "";
        AnswersAtEachRead.Add(output.ToArray().Count(symbol => symbol == '\n'));
        return Encoding.Latin1.GetBytes(message, buffer.AsSpan(offset, count));
    }
}
