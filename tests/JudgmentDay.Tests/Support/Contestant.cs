using System.Diagnostics;

namespace JudgmentDay.Tests;

/// <summary>The tests' own assembly is also a program, which misbehaves as its first argument says.</summary>
internal static class Contestant
{
    public static string[] Command(params string[] args) => [Executable.Dotnet, Path.Combine(App.Build, "JudgmentDay.Tests.dll"), .. args];

    public static int Main(string[] args)
    {
        switch (args)
        {
            case ["print", string text]:
                Console.Write(text);
                return 0;
            case ["crash", .. string[] words]:
                Console.Error.Write($"{new string('x', 1 << 20)}\n{string.Join('|', words)}\n");
                return 7;
            case ["flood", string stream]:
                return Flood(stream == "output" ? Console.OpenStandardOutput() : Console.OpenStandardError());
            case ["hang"]:
                Thread.Sleep(2 * Executable.HangLimit);
                return 0;
            case ["leave", string idFile, .. string[] then]:
                // The child inherits both pipes.
                using (Process child = Process.Start(Executable.Dotnet, Command("hang")[1..])) File.WriteAllText($"{idFile}.new", $"{child.Id}");
                File.Move($"{idFile}.new", idFile, overwrite: true);
                return Main(then);
            default:
                return 0;
        }
    }

    private static int Flood(Stream stream)
    {
        byte[] block = [.. Enumerable.Repeat((byte)'y', 1 << 16)];
        while (true) stream.Write(block);
    }
}
