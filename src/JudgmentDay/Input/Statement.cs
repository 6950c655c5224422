namespace JudgmentDay.Input;

/// <summary>The contest statement's limits, which lie far inside the solver's. Each range starts at 1.</summary>
internal static class Statement
{
    public const int Cases = 200, Judges = 100, Participants = 100;

    /// <summary>For a score and for a generosity.</summary>
    public const int Value = 1_000_000;
}
