using System;
using System.Globalization;
using System.IO;
using System.Text;
using System.Text.RegularExpressions;

namespace JudgmentDay.Shell;

/// <summary>What stops a command, in one line that is ready for the user.</summary>
internal sealed partial class Failure(string message) : Exception(message)
{
    /// <summary>The HResult for a name that Windows gives no file, such as a pattern that cmd left as it was.</summary>
    private const int ImpossibleName = unchecked((int)0x8007007B);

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
            { HResult: ImpossibleName } => "no such file",
            UnauthorizedAccessException => Directory.Exists(path) ? "it is a directory" : "permission denied",
            PathTooLongException => "the name is too long",
            _ => Quote(QuotedPath().Replace(cause.Message, "")),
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

    /// <summary>As in "Too many open files : '/a/b'", or "cannot access the file 'C:\a\b' because ...".</summary>
    [GeneratedRegex("( :)? '.*'", RegexOptions.Singleline)]
    private static partial Regex QuotedPath();
}
