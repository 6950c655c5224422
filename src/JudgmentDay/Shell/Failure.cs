namespace JudgmentDay.Shell;

/// <summary>What stops a command, in one line that is ready for the user.</summary>
internal sealed class Failure(string message) : Exception(message)
{
    /// <summary>Such a line for any exception. A failed read, or write of a named file, is a Failure.</summary>
    public static string Describe(Exception thrown) => thrown switch
    {
        Failure => thrown.Message,
        OutOfMemoryException => "out of memory",
        IOException or UnauthorizedAccessException or NotSupportedException =>
            $"cannot write the output: {thrown.GetBaseException().Message}",
        _ => $"internal error: {Wording.Printable(thrown.Message)}",
    };

    /// <summary>Whether .NET throws this when a file cannot be opened, read or written.</summary>
    public static bool IsOfFile(Exception thrown) =>
        thrown is IOException or UnauthorizedAccessException or ArgumentException;

    /// <summary>For a folder, .NET would say that access is denied.</summary>
    public static Failure Cannot(string verb, string path, Exception cause) => new(
        $"cannot {verb} {Wording.Printable(path)}: "
        + (Directory.Exists(path) ? "it is a folder" : Wording.Printable(cause.Message)));
}
