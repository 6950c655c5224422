using System.Collections.Generic;
using System.Linq;
using JudgmentDay.Core;

namespace JudgmentDay.Input.Deciding;

/// <summary>Why a line may have been misread though the counts fit. It becomes a warning.</summary>
internal abstract record Doubt(long Line)
{
    public sealed record SplitCell(long Line, string Cell) : Doubt(Line);

    public sealed record StraddlingLine(long Line) : Doubt(Line);
}

/// <summary>
/// Finished cases on their way to an answer, in order. A case is first held. If all its lines were right, it then
/// waits for the next line. Once it is ready, it will be answered whatever follows.
/// </summary>
internal sealed class HeldCases
{
    private const int MostHeld = 4;

    // The ready cases come first, then any that waits, then the held ones.
    private readonly List<(Case Case, Doubt[] Doubts)> cases = [];
    private int firstWaiting, firstHeld;
    private Doubt.StraddlingLine? straddle;
    private bool hasStraddled;

    public bool AnyReady => firstWaiting > 0;
    public bool AnyWaiting => firstHeld > firstWaiting;
    public bool AnyHeld => cases.Count > firstHeld;
    public bool IsFull => cases.Count - firstHeld == MostHeld;

    /// <summary>The first since a case last moved on. It goes with the next that does.</summary>
    public Doubt.SplitCell? Split { get; set; }

    /// <summary>Only a file's first such line counts, since a file that wraps its records has many.</summary>
    public void NoteStraddle(long line)
    {
        if (!hasStraddled) straddle = new Doubt.StraddlingLine(line);
        hasStraddled = true;
    }

    public void Hold(Case finished) => cases.Add((finished, []));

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

    public List<(Case Case, Doubt[] Doubts)> TakeReady()
    {
        var ready = cases[..firstWaiting];
        cases.RemoveRange(0, firstWaiting);
        firstHeld -= firstWaiting;
        firstWaiting = 0;
        return ready;
    }

    private void AttachDoubts()
    {
        Doubt?[] doubts = [Split, straddle];
        cases[firstHeld] = (cases[firstHeld].Case, [.. doubts.OfType<Doubt>()]);
        Split = null;
        straddle = null;
    }
}
