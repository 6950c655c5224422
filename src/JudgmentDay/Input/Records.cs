using JudgmentDay.Core;

namespace JudgmentDay.Input;

/// <summary>How a line that was read from the start to the end fits the records that were due.</summary>
/// <param name="IsTidy">Whether it holds one record or whole cases.</param>
/// <param name="Straddles">Whether it holds part of one record beside another.</param>
internal readonly record struct Fit(bool IsTidy, bool Straddles, bool LooksLikeJudge)
{
    public static Fit OfOneJudge => new(IsTidy: true, Straddles: false, LooksLikeJudge: true);
}

/// <summary>
/// Compares one line with the records that are due. A record is the number of cases, a header, the scores or a judge.
/// </summary>
internal static class Records
{
    // "0 1 500" is a case with no judges, but may as well be a judge with a slip.
    private const int FewestInLineOfCases = 4;

    /// <summary>How many numbers remain of the record that is due.</summary>
    public static int NumbersDue(in Place at) => at.Expected switch
    {
        Field.Cases or Field.Participants or Field.Generosity => 1,
        Field.Judges or Field.Last => 2,
        Field.First => 3,
        Field.Score => at.Participants - at.ScoresRead,
        _ => 0,
    };

    public static bool IsBetweenCases(in Place at) => at.Expected is Field.Judges or Field.Nothing;

    public static bool IsBetweenRecords(in Place at) => at.Expected switch
    {
        Field.Cases or Field.Judges or Field.First or Field.Nothing => true,
        Field.Score => at.ScoresRead == 0,
        _ => false,
    };

    /// <summary>Whether so many numbers are exactly the record that is due.</summary>
    public static bool IsOneRecord(int numbers, in Place start) =>
        IsBetweenRecords(start) && numbers == NumbersDue(start);

    public static Fit FitOf(Row row, in Place start, in Place end)
    {
        bool isWholeCases = start.Expected == Field.Judges && IsBetweenCases(end) && row.Count >= FewestInLineOfCases;
        bool isWholeRecords = IsBetweenRecords(start) && IsBetweenRecords(end);
        return new(
            IsTidy: IsOneRecord(row.Count, start) || isWholeCases,
            Straddles: row.Count > NumbersDue(start) && !isWholeRecords,
            LooksLikeJudge(row, start));
    }

    /// <summary>Whether the numbers start with a range of the latest case's participants.</summary>
    public static bool StartsWithRange(ReadOnlySpan<int> numbers, in Place at) =>
        numbers is [int first, int last, ..] && 1 <= first && first <= last && last <= at.Participants;

    public static bool LooksLikeJudge(Row row, in Place at) => row.Count == 3 && StartsWithRange(row.Numbers, at);

    /// <summary>Whether the row is a header, or whole cases by its own counts.</summary>
    public static bool StartsCase(Row row, in Place at)
    {
        // Where no header is due, "1,2," is more likely a judge without a generosity.
        if (row.Count == 2) return row.DoubleTab is null && !(at.Expected == Field.Nothing && row.EndsWithSeparator);

        // Each step adds under 2^34 to a sum that was under 2^31.
        ReadOnlySpan<int> numbers = row.Numbers;
        long next = 0;
        while (next + 1 < numbers.Length) next += 2L + numbers[(int)next + 1] + 3L * numbers[(int)next];
        return numbers.Length >= FewestInLineOfCases && next == numbers.Length;
    }
}
