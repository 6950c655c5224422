namespace JudgmentDay.Shell;

/// <summary>What stops a command, in words that are ready for the user. Its Message has them on one line.</summary>
internal sealed class Failure(params string[] parts) : Exception(string.Join("; ", parts))
{
    private const string TooLarge = "File too large";

    private string[] Parts => parts;

    /// <summary>What is to be printed for any exception. Each part gets a line, behind the program's name.</summary>
    public static string[] PartsOf(Exception thrown) => thrown is Failure failure ? failure.Parts : [Describe(thrown)];

    /// <summary>One line for any exception. A failed read, or write of a named file, is a Failure.</summary>
    public static string Describe(Exception thrown) => thrown switch
    {
        Failure => thrown.Message,
        OutOfMemoryException => "out of memory",
        _ when IsPastSizeLimit(thrown) => $"cannot write the output: {TooLarge}",
        IOException or UnauthorizedAccessException or NotSupportedException =>
            $"cannot write the output: {thrown.GetBaseException().Message}",
        _ => $"internal error: {Wording.Printable(thrown.Message)}",
    };

    /// <summary>Whether .NET throws this when a file cannot be opened, read or written.</summary>
    public static bool IsOfFile(Exception thrown) =>
        thrown is IOException or UnauthorizedAccessException or ArgumentException;

    /// <summary>.NET would speak of a parameter for an empty path, and say that access to a folder is denied.</summary>
    public static Failure Cannot(string verb, string path, Exception cause)
    {
        if (path == "") return new($"cannot {verb} '': the file's name is empty");
        string reason = IsPastSizeLimit(cause) ? TooLarge : Wording.Printable(cause.Message);
        return new($"cannot {verb} {Wording.Printable(path)}: {(Directory.Exists(path) ? "it is a folder" : reason)}");
    }

    /// <summary>This is how .NET reports a write past the limit that `ulimit -f` or a file system sets.</summary>
    private static bool IsPastSizeLimit(Exception thrown) =>
        thrown is ArgumentOutOfRangeException { ParamName: "value" };
}
