using System.Collections.Generic;
using System.Linq;
using JudgmentDay.Core;

namespace JudgmentDay.Input.Deciding;

/// <summary>Why a line may have been misread though the counts fit. It becomes a warning.</summary>
internal abstract record Doubt(long Line)
{
    public sealed record SplitCell(long Line, string Cell) : Doubt(Line);

    public sealed record StraddlingLine(long Line) : Doubt(Line);

    public sealed record LostCount(long Line) : Doubt(Line);

    public sealed record CodePage(long Line) : Doubt(Line);
}

/// <summary>A case that has been read. It has Names only if they were asked for.</summary>
internal readonly record struct ReadCase(Case Case, List<string?>? Names, Doubt[] Doubts);

/// <summary>
/// Finished cases on their way to an answer, in order. A case is first held. If all its lines were right, it then
/// waits for the next line. Once it is ready, it will be answered whatever follows.
/// </summary>
internal sealed class HeldCases
{
    // So many cases in a row show that the reading is in step, and that bounds the memory.
    private const int MostHeld = 4, MostHeldIfCountIsLost = 200;

    // The ready cases come first, then any that waits, then the held ones.
    private readonly List<ReadCase> cases = [];
    private int firstWaiting, firstHeld;
    private Doubt? straddle;
    private bool hasStraddled;

    public int Ready => firstWaiting;
    public bool AnyWaiting => firstHeld > firstWaiting;
    public bool AnyHeld => cases.Count > firstHeld;
    public bool IsFull => cases.Count - firstHeld == (MayHaveLostCount ? MostHeldIfCountIsLost : MostHeld);

    /// <summary>Whether the file seems to have no number of cases, and no case has moved on since.</summary>
    public bool MayHaveLostCount => straddle is Doubt.LostCount;

    /// <summary>The first since a case last moved on. It goes with the next that does.</summary>
    public Doubt.SplitCell? Split { get; set; }

    /// <summary>Only a file's first such line counts, since a file that wraps its records has many.</summary>
    public void NoteStraddle(long line)
    {
        if (!hasStraddled) straddle = new Doubt.StraddlingLine(line);
        hasStraddled = true;
    }

    /// <summary>That line straddles the number of cases and a header, and this is the likelier reason.</summary>
    public void NoteLostCount(long line) => straddle = new Doubt.LostCount(line);

    public void Hold(Case finished) => cases.Add(new ReadCase(finished, Names: null, Doubts: []));

    public void LetWait()
    {
        if (AnyHeld && (Split is not null || straddle is not null)) AttachDoubts();
        firstHeld = cases.Count;
    }

    public void ReleaseWaiting() => firstWaiting = firstHeld;

    public void ReleaseAll()
    {
        LetWait();
        ReleaseWaiting();
    }

    public List<ReadCase> TakeReady(int count)
    {
        List<ReadCase> ready = cases[..count];
        cases.RemoveRange(0, count);
        firstHeld -= count;
        firstWaiting -= count;
        return ready;
    }

    private void AttachDoubts()
    {
        Doubt?[] doubts = [Split, straddle];
        cases[firstHeld] = cases[firstHeld] with { Doubts = [.. doubts.OfType<Doubt>()] };
        Split = null;
        straddle = null;
    }
}
