using System;
using System.Linq;
using System.Text.RegularExpressions;
using JudgmentDay.Core;
using JudgmentDay.Input.Deciding;
using JudgmentDay.Shell;

namespace JudgmentDay.Input.Explaining;

/// <summary>How messages show a file's text.</summary>
internal static class Phrases
{
    public const string NotWhole = "is not a whole number";

    /// <summary>In quotes, text from the file cannot be taken for a count or for the message's own words.</summary>
    public static string Quoted(string text) => $"'{Shortened(text)}'";

    public static string Shortened(string text) =>
        Wording.Printable(text.Replace(Characters.NoBreakSpace, ' ').TrimEnd(), Tokenizer.LongestText);

    public static string[] Words(string text) =>
        text.Split([.. Separators.All], StringSplitOptions.RemoveEmptyEntries);

    /// <summary>How to write a whole number such as 1,500 or 7,00 without its marks. Null for any other cell.</summary>
    public static string? HowToWrite(string cell)
    {
        Match match = SplitNumber.OneNumber().Match(cell);
        if (!match.Success || match.Groups["fraction"].Value.Trim('0') != "") return null;
        string whole = match.Groups["whole"].Value, digits = string.Concat(whole.Where(char.IsAsciiDigit));
        string mark = whole == digits ? "has a decimal comma" : "looks like a thousands separator";
        return $"{mark}: write {Shortened(digits)}";
    }

    /// <summary>Quotes a cell that was read as several numbers, and says what is wrong with it.</summary>
    public static string Complaint(string cell) => $"{Quoted(cell)} {HowToWrite(cell) ?? NotWhole}";
}
