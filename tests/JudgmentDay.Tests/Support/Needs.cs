using System.Collections.Concurrent;
using System.Diagnostics;

namespace JudgmentDay.Tests;

/// <summary>A test is skipped where the machine lacks what it needs. Each need is a line that must succeed in sh.</summary>
internal static class Needs
{
    public const string Bash = "bash -c :", Signals = "env --default-signal true";
    public const string Terminal = $"script -qec true /dev/null && {Signals}";

    private static readonly ConcurrentDictionary<string, bool> IsMet = new();

    /// <summary>The reason to skip, or null.</summary>
    public static string OnLinux(params string[] needs) =>
        !OperatingSystem.IsLinux() ? "Needs Linux."
        : needs.FirstOrDefault(need => !IsMet.GetOrAdd(need, Succeeds)) is { } unmet ? $"Needs this to work: {unmet}"
        : null;

    private static bool Succeeds(string line)
    {
        using Process shell = Process.Start("/bin/sh", ["-c", $"({line}) < /dev/null > /dev/null 2>&1"]);
        shell.WaitForExit();
        return shell.ExitCode == 0;
    }
}

internal sealed class LinuxFactAttribute : FactAttribute
{
    public LinuxFactAttribute(params string[] needs) => Skip = Needs.OnLinux([Needs.Bash, .. needs]);
}

internal sealed class LinuxTheoryAttribute : TheoryAttribute
{
    public LinuxTheoryAttribute(params string[] needs) => Skip = Needs.OnLinux([Needs.Bash, .. needs]);
}

internal sealed class WindowsFactAttribute : FactAttribute
{
    public WindowsFactAttribute() => Skip = OperatingSystem.IsWindows() ? null : "Needs Windows.";
}

/// <summary>Only Windows and Linux have a way here to open a terminal.</summary>
internal sealed class TerminalFactAttribute : FactAttribute
{
    public TerminalFactAttribute() => Skip = OperatingSystem.IsWindows() ? null : Needs.OnLinux(Needs.Terminal);
}

internal sealed class MemoryLimitTheoryAttribute : TheoryAttribute
{
    public MemoryLimitTheoryAttribute() => Skip = OperatingSystem.IsMacOS() ? "The limit is not enforced on macOS." : null;
}
