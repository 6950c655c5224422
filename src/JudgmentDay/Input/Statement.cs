using JudgmentDay.Core;

namespace JudgmentDay.Input;

/// <summary>The contest statement's limits, which lie far inside the solver's. Each range starts at 1.</summary>
internal static class Statement
{
    public const int Cases = 200, Judges = 100, Participants = 100;

    /// <summary>For a score and for a generosity.</summary>
    public const int Value = 1_000_000;

    public static int Most(Field field) => field switch
    {
        Field.Cases => Cases,
        Field.Judges => Judges,
        Field.Score or Field.Generosity => Value,
        _ => Participants,
    };

    /// <summary>The statement also promises that every case can be solved.</summary>
    public static string NoSolution(int caseNumber, int participant) =>
        $"case {caseNumber} has no solution: no judge covers participant {participant}";
}
