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
    public bool ErrorIsTerminal { get; init; }

    public static Streams OfProcess()
    {
        if (OperatingSystem.IsWindows()) return OfConsole();
        Descriptor input = new(0), error = new(2);
        return new(input, new Descriptor(1), error)
        {
            InputIsTerminal = input.IsTerminal,
            ErrorIsTerminal = error.IsTerminal,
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
            ErrorIsTerminal = !Console.IsErrorRedirected,
        };

    private static void Write(Stream stream, string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        stream.Write(bytes, 0, bytes.Length);
    }
}
