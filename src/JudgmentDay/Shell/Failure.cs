using System;
using System.Globalization;
using System.IO;
using System.Text;

namespace JudgmentDay.Shell;

/// <summary>What stops a command, in one line that is ready for the user.</summary>
internal sealed class Failure(string message) : Exception(message)
{
    public static string Describe(Exception fault) => fault switch
    {
        Failure => fault.Message,
        OutOfMemoryException => "out of memory",
        IOException => $"cannot write the output: {fault.Message}", // A failed read is a Failure by now.
        _ => $"internal error: {Quote(fault.Message)}",
    };

    /// <summary>Says why a file could not be used, without the full path that .NET puts in its messages.</summary>
    public static Failure OfFile(string action, string path, Exception cause)
    {
        string reason = cause switch
        {
            FileNotFoundException or DirectoryNotFoundException or ArgumentException => "no such file",
            UnauthorizedAccessException => Directory.Exists(path) ? "it is a directory" : "permission denied",
            PathTooLongException => "the name is too long",
            _ => Quote(cause.Message.Split(" : '")[0]),
        };
        return new Failure($"cannot {action} {Quote(path)}: {reason}");
    }

    public static bool IsAboutFile(Exception cause) =>
        cause is IOException or UnauthorizedAccessException or ArgumentException;

    /// <summary>Makes a user's text safe to show: cut short, with whatever does not print as an escape.</summary>
    public static string Quote(string text, int longest = 200)
    {
        var quoted = new StringBuilder();
        foreach (Rune rune in text.EnumerateRunes())
        {
            if (quoted.Length >= longest) return quoted + "...";
            bool hidden = Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format
                or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
                or UnicodeCategory.PrivateUse or UnicodeCategory.OtherNotAssigned;
            quoted.Append(hidden ? Escape(rune.Value) : rune.ToString());
        }
        return quoted.ToString();
    }

    public static string Counted(long count, string noun) => $"{count} {noun}{(count == 1 ? "" : "s")}";

    public static string Escape(int codePoint) => codePoint <= 0xFFFF ? $"\\u{codePoint:X4}" : $"\\U{codePoint:X8}";
}
