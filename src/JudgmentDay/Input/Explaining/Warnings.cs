using JudgmentDay.Input.Deciding;

namespace JudgmentDay.Input.Explaining;

/// <summary>The words for a doubt about a case that is answered all the same.</summary>
internal static class Warnings
{
    public static string About(Doubt doubt) => "warning: " + doubt switch
    {
        Doubt.SplitCell split => $"{Phrases.Quoted(split.Cell)} was read as separate numbers, but may be one",
        Doubt.LostCount => "the number of cases may be missing: this line looks like a header (J C), "
            + "but its first number was read as the number of cases",
        Doubt.CodePage => "this name is not UTF-8, and was read as Windows-1252: "
            + "if names look wrong, save the file as CSV UTF-8",
        _ => "this line holds part of a header, scores or judge beside other numbers: are the lines in order?",
    };
}
