using System.Collections.Generic;

namespace JudgmentDay.Input.Deciding;

/// <summary>
/// Gathers the judges' names, for --names. The text that ends a line names the last judge whose numbers end there. So a
/// case's last name may come after the case itself is finished, and the names stay here until the case is taken.
/// </summary>
internal sealed class Names
{
    // An entry for each case that has not been taken. The last is for the case that is being read.
    private readonly List<CaseNames> cases = [new()];

    // The entry whose last judge ended on this line, and so may still get a name.
    private int? unfinished;
    private bool hasWarned;

    /// <summary>What follows the numbers on the line that is being read.</summary>
    public NameText Text { get; } = new();

    /// <summary>How many of the next cases to be taken have all the names that they will get.</summary>
    public int CompleteCases => unfinished ?? cases.Count - 1;

    public void AddJudge()
    {
        cases[^1].OfJudges.Add(null);
        unfinished = cases.Count - 1;
    }

    public void EndCase() => cases.Add(new CaseNames());

    /// <summary>Only a file's first name in Windows-1252 gets a warning.</summary>
    public void EndLine(long line)
    {
        if (unfinished is int k && Text.Find() is { } name)
        {
            cases[k].OfJudges[^1] = name.Text;
            if (name.IsWindows1252 && !hasWarned) cases[k].Doubts = [new Doubt.CodePage(line)];
            hasWarned |= name.IsWindows1252;
        }
        DropLine();
    }

    /// <summary>No name comes from this line.</summary>
    public void DropLine()
    {
        unfinished = null;
        Text.Clear();
    }

    /// <summary>Hands over the names of the next few cases, which must be complete.</summary>
    public List<ReadCase> AddTo(List<ReadCase> taken)
    {
        var named = new List<ReadCase>(taken.Count);
        for (int k = 0; k < taken.Count; k++)
        {
            named.Add(new ReadCase(taken[k].Case, cases[k].OfJudges, [.. taken[k].Doubts, .. cases[k].Doubts]));
        }
        cases.RemoveRange(0, taken.Count);
        unfinished -= taken.Count;
        return named;
    }

    private sealed class CaseNames
    {
        /// <summary>Null for a judge who has no name.</summary>
        public List<string?> OfJudges { get; } = [];

        public Doubt[] Doubts { get; set; } = [];
    }
}
