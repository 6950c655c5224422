using System;
using System.Text;

namespace JudgmentDay.Input.Deciding;

/// <summary>A judge's name, and whether any of its characters was read as Windows-1252.</summary>
internal readonly record struct Name(string Text, bool IsWindows1252);

/// <summary>Keeps the start of the comment or cell that follows a line's numbers, and finds the name in it.</summary>
internal sealed class NameText
{
    private const int Longest = 200;

    private static readonly char[] Padding = [.. Separators.Spaces, .. Separators.BetweenCells];

    private readonly StringBuilder kept = new();
    private SheetCell? cell;
    private bool startsInQuotes;

    // How many characters have been added, and how many had been at the first that was read as Windows-1252.
    private long added;
    private long? addedAtWindows1252;

    /// <summary>The text to come is such a cell, and no comment.</summary>
    public void BeginCell(SheetCell opened) => cell = opened;

    public void Add(ReadOnlySpan<char> piece, bool isInQuotes)
    {
        if (added == 0) startsInQuotes = isInQuotes;
        kept.Append(piece[..Math.Min(piece.Length, Longest - kept.Length)]);
        added += piece.Length;
    }

    /// <summary>The line's latest character was read as Windows-1252.</summary>
    public void NoteWindows1252()
    {
        if (added > 0) addedAtWindows1252 ??= added;
    }

    /// <summary>Null if there is nothing but hashes and padding.</summary>
    public Name? Find()
    {
        if (added == 0) return null;

        // The cut may have fallen inside a character that takes two places.
        string text = kept.ToString(0, kept.Length - (char.IsHighSurrogate(kept[^1]) ? 1 : 0));
        int length = text.Length;
        string name = cell is { } opened
            ? opened.Cut(text, out length).TrimEnd()
            : (startsInQuotes ? Unquoted(text) : text).TrimStart('#').Trim(Padding);
        return name == "" ? null : new Name(name, IsWindows1252: addedAtWindows1252 <= length);
    }

    public void Clear()
    {
        kept.Clear();
        cell = null;
        added = 0;
        addedAtWindows1252 = null;
    }

    /// <summary>Undoes quoting from inside a quoted cell, so that [# 12"" pizza",""] gives [# 12" pizza,].</summary>
    private static string Unquoted(string comment)
    {
        var plain = new StringBuilder();
        bool isInQuotes = true;
        for (int i = 0; i < comment.Length; i++)
        {
            if (comment[i] != '"') plain.Append(comment[i]);
            else if (isInQuotes && comment.AsSpan(i).StartsWith("\"\"")) plain.Append(comment[++i]);
            else isInQuotes = !isInQuotes;
        }
        return $"{plain}";
    }
}
