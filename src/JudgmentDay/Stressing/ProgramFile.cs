using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

/// <summary>
/// Finds a file that is given as a program and is none. A Unix shell would run its lines as its own commands, or would
/// blame the wrong file.
/// </summary>
internal static class ProgramFile
{
    private const string InterpreterMark = "#!";

    // Machine code has a zero among its first bytes. Bash looks at 80 of them, which always hold so many characters.
    private const int StartOfMachineCode = 20;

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

    /// <summary>Why the file's start shows that the system cannot start it, or null.</summary>
    public static string? ObjectionTo(string path)
    {
        string? text = Files.StartOf(path);
        if (string.IsNullOrEmpty(text)) return null;
        if (IsScript(text) && !OperatingSystem.IsWindows()) return ObjectionToScript(path, FirstLine(text));
        if (!text.Contains('\0')) return $"it is text, and no program\n{HowToStart}";
        if (FirstLine(text).Take(StartOfMachineCode).Contains('\0')) return null;
        return "it is neither machine code nor a script; if it is a .jar, put java -jar before it";
    }

    /// <summary>Says that the interpreter which a script names is missing, or gives null.</summary>
    public static string? MissingInterpreter(string path)
    {
        if (Files.StartOf(path) is not { } text || !IsScript(text)) return null;
        return InterpreterWords(FirstLine(text)) switch
        {
            [string file, ..] when Files.Resolve(file) is not { Exists: true } =>
                $"its #! line names {Wording.Printable(file)}, and there is no such file",
            [string file, [not '-', ..] name] when Path.GetFileName(file) == "env" && Find(name) is null =>
                $"its #! line names {Wording.Printable(name)}, which is not on the PATH",
            _ => null,
        };
    }

    private static string? ObjectionToScript(string path, string firstLine)
    {
        bool hasByteOrderMark = !IsScript(Files.ReadStart(path, asBytes: true));
        if (hasByteOrderMark) return "a byte-order mark stands before its #! line: save it as UTF-8 without the mark";
        if (firstLine.Contains('\r')) return "its #! line ends in a carriage return: save it with LF line ends";
        return InterpreterWords(firstLine) is [] ? "its #! line names no interpreter" : null;
    }

    private static bool IsScript(string? text) =>
        text is not null && text.StartsWith(InterpreterMark, StringComparison.Ordinal);

    private static string FirstLine(string text) => text.Split('\n', 2)[0];

    private static string[] InterpreterWords(string firstLine) =>
        firstLine[InterpreterMark.Length..].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
}
