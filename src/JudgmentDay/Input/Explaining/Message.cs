namespace JudgmentDay.Input.Explaining;

/// <summary>Something that the reader saw, and the line on which it saw that.</summary>
internal sealed record Fact(long Line, string Text);

/// <summary>One or two facts, each printed behind its own line's number, and at most one guess.</summary>
internal sealed record Message(Fact First, Fact? Second = null)
{
    public Message(long line, string text) : this(new Fact(line, text))
    {
    }

    /// <summary>Skipped titles, which are quoted after the first fact.</summary>
    public Fact? Titles { get; init; }

    /// <summary>A guess at the first fact's cause.</summary>
    public string? Guess { get; init; }

    /// <summary>What the reader saw: the line with a wrong count of numbers, if any, and what stopped it.</summary>
    public static Message Of(Fault fault) =>
        Miscount.Of(fault) is { } miscount ? new(miscount, Symptom.OfCounts(fault)) : new(Symptom.Of(fault));

    /// <summary>This fact in the lead, and then the last one that the message had.</summary>
    public Message LedBy(Fact fact) => new(fact, Second ?? First);

    public Fact[] AsPrinted()
    {
        string?[] clauses = [First.Text, Titles?.Text, Guess];
        Fact first = First with { Text = string.Join("; ", clauses.OfType<string>()) };
        return Second is null ? [first] : [first, Second];
    }
}
