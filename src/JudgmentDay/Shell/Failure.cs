namespace JudgmentDay.Shell;

/// <summary>What stops a command, in one line that is ready for the user.</summary>
internal sealed class Failure(string message) : Exception(message)
{
    /// <summary>Such a line for any exception.</summary>
    public static string Describe(Exception thrown) => thrown switch
    {
        Failure => thrown.Message,
        OutOfMemoryException => "out of memory",
        IOException => $"cannot write the output: {thrown.Message}", // A failed read is a Failure by now.
        _ => $"internal error: {Wording.Printable(thrown.Message)}",
    };
}
