using System;
using System.IO;
using System.Text.RegularExpressions;

namespace JudgmentDay.Shell;

internal static partial class FileErrors
{
    /// <summary>The HResult for a name that Windows gives no file, such as a pattern that cmd left as it was.</summary>
    private const int ImpossibleName = unchecked((int)0x8007007B);

    /// <summary>Says why a file could not be used, without the full path that .NET puts in its messages.</summary>
    public static Failure OfFile(string action, string path, Exception cause)
    {
        string reason = cause switch
        {
            FileNotFoundException or DirectoryNotFoundException or ArgumentException => "no such file",
            { HResult: ImpossibleName } => "no such file",
            UnauthorizedAccessException => Directory.Exists(path) ? "it is a directory" : "permission denied",
            PathTooLongException => "the name is too long",
            _ => Wording.Printable(QuotedPath().Replace(cause.Message, "")),
        };
        return new Failure($"cannot {action} {Wording.Printable(path)}: {reason}");
    }

    public static bool IsAboutFile(Exception cause) =>
        cause is IOException or UnauthorizedAccessException or ArgumentException;

    /// <summary>As in "Too many open files : '/a/b'", or "cannot access the file 'C:\a\b' because ...".</summary>
    [GeneratedRegex("( :)? '.*'", RegexOptions.Singleline)]
    private static partial Regex QuotedPath();
}
