using System.Runtime.CompilerServices;
using JudgmentDay.Core;

namespace JudgmentDay.Input.Deciding;

/// <summary>How a line's count of numbers compares with the record that was due.</summary>
internal enum Fit
{
    /// <summary>One record, or some of the scores, which may wrap.</summary>
    Right,
    Miscounted,

    /// <summary>Miscounted too: it follows a finished case, and would be a judge of that case.</summary>
    ExtraJudge,
}

/// <summary>The latest lines, above some line, that held each of these. Last is for any number at all.</summary>
internal record struct Landmarks(long Judges, long Participants, long FirstScore, long Last);

/// <summary>
/// A line of numbers, and where it stands among the records. A record is the number of cases, a header "J C", the
/// scores, or a judge.
/// </summary>
internal struct Line
{
    public long Number, Count;

    /// <summary>How far the input had been read when the line began.</summary>
    public Place Start;

    public Landmarks Above;

    /// <summary>The line's first numbers, as far as Count goes.</summary>
    public ThreeNumbers Numbers;

    public readonly bool IsHeaderAlone => Start.Expected == Field.Judges && Count == 2;

    public readonly bool ContinuesScores => Start.Expected == Field.Score && Start.ScoresRead > 0;

    /// <summary>Three numbers in the middle of the scores are more likely a judge, below too few scores.</summary>
    public readonly bool IsJudgeAmongScores => ContinuesScores && Count == 3;

    /// <summary>Whether the first two numbers are a range of the latest case's participants.</summary>
    public readonly bool StartsWithRange =>
        Count >= 2 && Numbers[0] >= 1 && Numbers[0] <= Numbers[1] && Numbers[1] <= Start.Participants;

    /// <summary>Whether the numbers would make a judge of the latest case, wherever the line stands.</summary>
    public readonly bool LooksLikeJudge => Count == 3 && StartsWithRange && Numbers[2] is >= 0 and <= Limits.Value;

    /// <summary>Whether the line stands where a judge is due, and has just that judge's numbers.</summary>
    public readonly bool HoldsOneJudge => Start.Expected == Field.First && Count == 3;

    /// <summary>How many numbers the line should hold.</summary>
    public readonly long Due
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Start.Expected switch
        {
            Field.Cases => 1,
            Field.Judges => 2,
            Field.Score => Start.Participants - Start.ScoresRead,
            _ => 3,
        };
    }

    public readonly Fit Fit
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Start.Expected switch
        {
            Field.Judges or Field.Nothing when LooksLikeJudge => Fit.ExtraJudge,
            Field.Nothing => Fit.Right,
            Field.Score => Count > Due || IsJudgeAmongScores ? Fit.Miscounted : Fit.Right,
            _ => Count == Due ? Fit.Right : Fit.Miscounted,
        };
    }

    /// <summary>
    /// Whether the line, which was read up to that end, holds only part of one record beside numbers of another. With
    /// two scores due, "4 5 1" does, but "4" and "4 5 1 2 7" do not.
    /// </summary>
    public readonly bool Straddles(in Place end)
    {
        long restOfRecord = Start.Expected switch
        {
            Field.Participants or Field.Generosity => 1,
            Field.Last => 2,
            _ => Due,
        };
        return Count > restOfRecord && !(IsBetweenRecords(Start) && IsBetweenRecords(end));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long value)
    {
        if ((ulong)Count < 3) Numbers[(int)Count] = value;
        Count++;
    }

    /// <summary>Makes this line a landmark for the counts and scores that it holds, when read up to that end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void NoteLandmarks(in Place end)
    {
        bool endsInLaterCase = end.CasesRead != Start.CasesRead && end.Expected is not (Field.Judges or Field.Nothing);
        if (Start.Expected <= Field.Judges || endsInLaterCase) Above.Judges = Number;
        if (Start.Expected <= Field.Participants || endsInLaterCase) Above.Participants = Number;
        if (!ContinuesScores) Above.FirstScore = Number;
    }

    /// <summary>Becomes the next line, after one that held numbers and was read up to that end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void MoveOn(in Place end)
    {
        Above.Last = Number;
        Start = end;
        Count = 0;
        Number++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsBetweenRecords(in Place place) =>
        place.Expected is Field.Cases or Field.Judges or Field.First or Field.Nothing
        || (place.Expected == Field.Score && place.ScoresRead == 0);

    [InlineArray(3)]
    public struct ThreeNumbers
    {
        private long first;
    }
}
