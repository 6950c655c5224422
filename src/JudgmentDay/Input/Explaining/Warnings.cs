using JudgmentDay.Input.Deciding;

namespace JudgmentDay.Input.Explaining;

/// <summary>The words for a doubt about a case that is answered all the same.</summary>
internal static class Warnings
{
    public static string About(Doubt doubt) => doubt is Doubt.SplitCell split
        ? $"warning: {Phrases.Quoted(split.Cell)} was read as separate numbers, but may be one"
        : "warning: this line holds part of a header, scores or judge beside other numbers: are the lines in order?";
}
