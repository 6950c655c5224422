using System.Runtime.CompilerServices;

namespace JudgmentDay.Input;

/// <summary>
/// Counts the lines that are no record by their own shape, however they were read. A slip spoils one or two lines, and
/// a layout spoils more. These lines are records, and any other line of numbers is a stray:
/// the first lone number; three numbers that start with a range; and a line "J C" together with a line of C numbers.
/// </summary>
internal struct Strays
{
    public const int MostOfOneSlip = 2;

    private bool hasLoneNumber;

    // The latest stray, while a later line may still pair with it. Its length is 0 if there is none.
    private int unpairedLength, unpairedLastNumber;

    public long Count { get; private set; }

    /// <summary>How many numbers the first stray has.</summary>
    public int LengthOfFirst { get; private set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(ReadOnlySpan<int> line)
    {
        if (PairsWith(line))
        {
            Count--;
            unpairedLength = 0;
        }
        else if (line.Length == 1 && !hasLoneNumber)
        {
            hasLoneNumber = true;
        }
        else if (!MayBeJudge(line))
        {
            if (Count == 0) LengthOfFirst = line.Length;
            Count++;
            unpairedLength = line.Length;
            unpairedLastNumber = line[^1];
        }
    }

    /// <summary>How many strays there are above this next line, which may show that the latest is none.</summary>
    public readonly long CountAbove(ReadOnlySpan<int> line) => PairsWith(line) ? Count - 1 : Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool MayBeJudge(ReadOnlySpan<int> line) =>
        line is [int first, int last, _] && 1 <= first && first <= last;

    /// <summary>Scores may also stand above their header, if they are too many to be another record.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool PairsWith(ReadOnlySpan<int> line)
    {
        if (unpairedLength == 0) return false;
        bool isScoresOfHeader = unpairedLength == 2 && line.Length == unpairedLastNumber;
        bool isHeaderOfScores = unpairedLength > 3 && line is [_, int participants] && participants == unpairedLength;
        return isScoresOfHeader || isHeaderOfScores;
    }
}
