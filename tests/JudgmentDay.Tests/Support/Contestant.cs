using System.Diagnostics;
using System.Runtime.InteropServices;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests;

/// <summary>The tests' own assembly is also a program, which does as its arguments say, one step after another.</summary>
internal static class Contestant
{
    public static string[] Command(params string[] args) => [Executable.Dotnet, Path.Combine(App.Build, "JudgmentDay.Tests.dll"), .. args];

    public static ProcessStartInfo With(params string[] args) => new(Executable.Dotnet, Command(args)[1..]);

    public static int Main(string[] args)
    {
        switch (args)
        {
            case ["print", string text]:
                Console.Write(text);
                return 0;
            case ["solve"]:
                return Program.Run([], Streams.OfProcess());
            case ["say", string text, .. string[] then]:
                Console.Error.Write(Environment.ExpandEnvironmentVariables(text));
                return Main(then);
            case ["log", string file, .. string[] then]:
                File.AppendAllText(file, Console.In.ReadToEnd());
                return Main(then);
            case ["hang-in-run", string number, .. string[] then]:
                return Main(CountRun() == number ? ["hang"] : then);
            case ["interrupt-run-2-of", .. string[] stress]:
                using (Process child = Process.Start(Executable.With(stress)))
                {
                    while (new FileInfo("runs") is not { Exists: true, Length: 2 }) Thread.Sleep(20);
                    Host.Current.Interrupt(child);
                    child.WaitForExit();
                }
                return 0;
            case ["on-console", string line]:
                return WindowsHost.RunOnConsole(line);
            case ["start-solver-after", string file]:
                while (!File.Exists(file)) Thread.Sleep(20);
                using (Process child = Process.Start(Executable.With()))
                {
                    child.WaitForExit();
                    return child.ExitCode;
                }
            case ["wrong-in-run", string number]:
                return Main(CountRun() == number ? [] : ["solve"]);
            case ["reserve", string megabytes, .. string[] then]:
                Marshal.AllocHGlobal(int.Parse(megabytes, provider: null) << 20);
                Thread.Sleep(200);
                return Main(then);
            case ["fill", string megabytes]:
                byte[] memory = new byte[int.Parse(megabytes, provider: null) << 20];
                Array.Fill(memory, (byte)1);
                return Main(["hang"]) + memory[^1];
            case ["wait-for", .. string[] other]:
                using (Process child = Process.Start(With(other))) child.WaitForExit();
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
                using (Process child = Process.Start(With("hang"))) File.WriteAllText($"{idFile}.new", $"{child.Id}");
                File.Move($"{idFile}.new", idFile, overwrite: true);
                return Main(then);
            default:
                return 0;
        }
    }

    /// <summary>The file "runs" gets a byte for each run. Returns this run's number.</summary>
    private static string CountRun()
    {
        File.AppendAllText("runs", "x");
        return $"{new FileInfo("runs").Length}";
    }

    private static int Flood(Stream stream)
    {
        byte[] block = [.. Enumerable.Repeat((byte)'y', 1 << 16)];
        while (true) stream.Write(block);
    }
}
