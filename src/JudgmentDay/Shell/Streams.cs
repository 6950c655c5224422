using System;
using System.IO;
using System.Text;

namespace JudgmentDay.Shell;

/// <summary>The three standard streams.</summary>
internal sealed class Streams(Stream input, Stream output, Stream error)
{
    public const string Prefix = "judgment-day: ";

    public Stream Input => input;
    public Stream Output => output;
    public bool InputIsTerminal { get; init; }

    /// <summary>Standard error is a terminal, and no program that reads our output may be writing there too.</summary>
    public bool OwnsScreen { get; init; }

    public bool IsInBackground => error is Descriptor { IsInBackground: true };

    public static Streams OfProcess()
    {
        if (OperatingSystem.IsWindows()) return OfConsole();
        Descriptor input = new(0), output = new(1), error = new(2);
        return new(input, output, error)
        {
            InputIsTerminal = input.IsTerminal,
            OwnsScreen = error.IsTerminal && !output.IsPipe,
        };
    }

    public void Print(string text) => Write(output, text);

    /// <summary>One line on standard error, after the program's name.</summary>
    public void Say(string message) => WriteError($"{Prefix}{message}\n");

    public void WriteError(string text)
    {
        try
        {
            Write(error, text);
        }
        catch (IOException)
        {
            // There is nowhere left to complain, and the exit code still tells.
        }
    }

    private static Streams OfConsole() =>
        new(Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.OpenStandardError())
        {
            InputIsTerminal = !Console.IsInputRedirected,
            OwnsScreen = !Console.IsErrorRedirected && !Console.IsOutputRedirected,
        };

    private static void Write(Stream stream, string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        stream.Write(bytes, 0, bytes.Length);
    }
}
