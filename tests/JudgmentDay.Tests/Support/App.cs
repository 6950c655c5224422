using System.Text;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests;

public sealed record Result(int Code, string Output, string Error)
{
    /// <summary>The message, if there is one, is the program's one line on standard error.</summary>
    public static Result Saying(int code, string output, string message) =>
        new(code, output, message is null ? "" : $"judgment-day: {message}\n");
}

/// <summary>Runs the whole command line inside the test's process.</summary>
internal static class App
{
    /// <summary>The folder that the tests were built into. A runner may have another as its base directory.</summary>
    public static readonly string Build = Path.GetDirectoryName(typeof(App).Assembly.Location);

    public static readonly string Samples = Path.Combine(Build, "samples");
    public static readonly string Sample = File.ReadAllText(Path.Combine(Samples, "sample.in"));
    public static readonly string SampleAnswer = File.ReadAllText(Path.Combine(Samples, "sample.out"));

    public static Result Run(string input, params string[] args) => Run(Encoding.UTF8.GetBytes(input), args);

    public static Result Run(byte[] input, params string[] args) => Run(new MemoryStream(input), args);

    public static Result Run(Stream input, params string[] args)
    {
        MemoryStream output = new(), error = new();
        int code = Program.Run(args, new Streams(input, output, error));
        return new(code, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(error.ToArray()));
    }

    public static string Generate(string options) => Run("", $"generate {options}".Trim().Split(' ')).Output;
}

/// <summary>Hands out its bytes in pieces, and is never silent between them.</summary>
internal sealed class Pieces(byte[] bytes, Func<int> size) : MemoryStream(bytes)
{
    public override int Read(byte[] buffer, int offset, int count) => base.Read(buffer, offset, Math.Min(count, size()));
}

/// <summary>Calls the action in place of each write.</summary>
internal sealed class WatchedOutput(Action onWrite) : MemoryStream
{
    public override void Write(byte[] buffer, int offset, int count) => onWrite();
}

public sealed class Folder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory().FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public string Put(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
