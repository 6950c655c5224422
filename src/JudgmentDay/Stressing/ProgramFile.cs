using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

/// <summary>Finds text that is given as a program. A Unix shell would run its lines as its own commands.</summary>
internal static class ProgramFile
{
    private const string InterpreterMark = "#!";

    private const string HowToStart = """
        A source file must be compiled first, and a script needs its interpreter:
          g++ -O2 -o mine mine.cpp
          judgment-day stress ./mine
          judgment-day stress python3 mine.py
        On Windows, write py for python3.
        """;

    private const UnixFileMode AnyExecute =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    /// <summary>The file that a Unix shell would run for the name, or null. On Windows it is always null.</summary>
    public static string? Find(string name)
    {
        if (OperatingSystem.IsWindows()) return null;
        if (name.Contains('/')) return name;
        foreach (string folder in Environment.GetEnvironmentVariable("PATH")?.Split(':') ?? [])
        {
            string path = Path.Combine(folder, name);
            if (Files.Resolve(path) is { Exists: true } file && (file.UnixFileMode & AnyExecute) != 0) return path;
        }
        return null;
    }

    /// <summary>Why the file is text that the system cannot start, or null if it is no such text.</summary>
    public static string? ObjectionTo(string path)
    {
        string? text = Files.StartOf(path);
        if (string.IsNullOrEmpty(text) || text.Contains('\0')) return null;
        if (!NamesInterpreter(text)) return $"it is text, and no program\n{HowToStart}";
        if (NamesInterpreter(Files.ReadStart(path, asBytes: true))) return null;
        return "a byte-order mark stands before its #! line: save it as UTF-8 without the mark";
    }

    private static bool NamesInterpreter(string? text) =>
        text is not null && text.StartsWith(InterpreterMark, StringComparison.Ordinal);
}
