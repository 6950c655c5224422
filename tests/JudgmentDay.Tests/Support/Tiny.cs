namespace JudgmentDay.Tests;

/// <summary>Pieces of input that many tests build on.</summary>
internal static class Tiny
{
    public const string Case = "1 1\n5\n1 1 1\n", Input = "1\n" + Case, Answer = "Case 1: 5\n";

    /// <summary>The first two lines of a file. Three scores and one judge are due.</summary>
    public const string Top = "1\n1 3\n";

    /// <summary>An input that repeats the case, and is read in pieces of at most so many bytes.</summary>
    public static Pieces Cases(int count, int piece = int.MaxValue) =>
        new(System.Text.Encoding.ASCII.GetBytes($"{count}\n{string.Concat(Enumerable.Repeat(Case, count))}"), () => piece);
}
