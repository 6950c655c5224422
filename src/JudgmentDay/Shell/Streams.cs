namespace JudgmentDay.Shell;

/// <summary>The three standard streams.</summary>
internal sealed class Streams(Stream input, Stream output, Stream error)
{
    public const string Prefix = "judgment-day: ";

    public Stream Input => input;
    public Stream Output => output;

    /// <summary>Standard error is a terminal, and no program that reads our output may be writing there too.</summary>
    public bool OwnsScreen =>
        error is SystemStream { Kind: StreamKind.Terminal } && output is not SystemStream { Kind: StreamKind.Pipe };

    public bool IsInBackground => error is SystemStream { IsInBackground: true };

    public static Streams OfProcess() =>
        new(Platform.StandardStream(0), Platform.StandardStream(1), Platform.StandardStream(2));

    public void Print(string text) => output.WriteText(text);

    /// <summary>One line on standard error, after the program's name.</summary>
    public void Say(string message) => WriteError($"{Prefix}{message}\n");

    public void WriteError(string text)
    {
        try
        {
            error.WriteText(text);
        }
        catch (IOException)
        {
            // There is nowhere left to complain, and the exit code still tells.
        }
    }
}
