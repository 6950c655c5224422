using System;
using System.Collections.Generic;
using System.Text;

namespace JudgmentDay.Input.Deciding;

/// <summary>
/// Gathers the judges' names, for --names. A comment on the line where a judge's numbers end is that judge's name. If
/// several judges end there, the last takes it.
/// </summary>
internal sealed class Names
{
    private const int LongestComment = 200;

    private static readonly char[] Padding = [.. Separators.Spaces, .. Separators.BetweenCells];

    private readonly StringBuilder comment = new();
    private List<string?> ofCurrentCase = [];
    private bool startsInQuotes;

    /// <summary>The names whose last one a comment on this line may still give, or null.</summary>
    public List<string?>? Unfinished { get; private set; }

    public void AddJudge()
    {
        ofCurrentCase.Add(null);
        Unfinished = ofCurrentCase;
    }

    /// <summary>Gives an entry for each judge of the case, which is null if the judge has no name.</summary>
    public List<string?> EndCase()
    {
        List<string?> names = ofCurrentCase;
        ofCurrentCase = [];
        return names;
    }

    /// <summary>Takes the next piece of a line's text from its # on.</summary>
    public void AddComment(ReadOnlySpan<char> piece, bool isInQuotes)
    {
        if (comment.Length == 0) startsInQuotes = isInQuotes;
        comment.Append(piece[..Math.Min(piece.Length, LongestComment - comment.Length)]);
    }

    public void EndLine()
    {
        if (Unfinished is not null && comment.Length > 0) Unfinished[^1] = NameInComment();
        DropLine();
    }

    /// <summary>No name comes from this line.</summary>
    public void DropLine()
    {
        Unfinished = null;
        comment.Clear();
    }

    private string? NameInComment()
    {
        // The cut may have fallen inside a character that takes two places.
        if (char.IsHighSurrogate(comment[^1])) comment.Length--;
        string text = startsInQuotes ? Unquoted($"{comment}") : $"{comment}";
        return text.TrimStart('#').Trim(Padding) is [_, ..] name ? name : null;
    }

    /// <summary>Undoes quoting from inside a quoted cell, so that [# 12"" pizza",""] gives [# 12" pizza,].</summary>
    private static string Unquoted(string text)
    {
        var plain = new StringBuilder();
        bool isInQuotes = true;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] != '"') plain.Append(text[i]);
            else if (isInQuotes && text.AsSpan(i).StartsWith("\"\"")) plain.Append(text[++i]);
            else isInQuotes = !isInQuotes;
        }
        return $"{plain}";
    }
}
