namespace JudgmentDay.Commands;

internal sealed record Option(string Name, bool TakesValue);

/// <summary>
/// A command's options. Declaring one adds it here, and gives the Option by which the command reads it. Whatever else
/// depends on a command's options is derived from this set.
/// </summary>
internal sealed class OptionSet
{
    private readonly List<Option> declared = [];

    public IReadOnlyList<Option> All => declared;

    public Option Flag(string name) => Declare(new Option(name, TakesValue: false));

    public Option WithValue(string name) => Declare(new Option(name, TakesValue: true));

    /// <summary>Declares options that another tool passes with a value, and that change nothing.</summary>
    public OptionSet Ignoring(params string[] names)
    {
        foreach (string name in names) WithValue(name);
        return this;
    }

    private Option Declare(Option option)
    {
        declared.Add(option);
        return option;
    }
}
