namespace JudgmentDay.Input.Explaining;

/// <summary>The line that a message leads with, and what it says.</summary>
internal sealed record Message(long Line, string Text)
{
    private const string ThisLine = "this line ";

    /// <summary>What the reader saw: a line with the wrong count of numbers, or else what stopped it.</summary>
    public static Message Fact(Fault fault) => Miscount.Of(fault) ?? Symptom.Of(fault);

    public Message Then(string clause) => this with { Text = $"{Text}; {clause}" };

    /// <summary>The message with another line in the lead, so that its words must now name their own line.</summary>
    public Message LedBy(long line)
    {
        if (line == Line || StartsWith("the input ends")) return this with { Line = line };
        return new(line, StartsWith(ThisLine) ? $"line {Line} {Text[ThisLine.Length..]}" : $"on line {Line}, {Text}");
    }

    private bool StartsWith(string words) => Text.StartsWith(words, StringComparison.Ordinal);
}
