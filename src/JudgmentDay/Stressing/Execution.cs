namespace JudgmentDay.Stressing;

/// <summary>What one run of a solution may use.</summary>
internal readonly record struct Allowance(long Milliseconds, long Megabytes)
{
    /// <summary>Kattis's default. A right output takes under 1 MB.</summary>
    public const int OutputMegabytes = 8;

    /// <summary>The problem package states the same time. The memory is DOMjudge's default.</summary>
    public static Allowance Default => new(Milliseconds: 5000, Megabytes: 2048);
}

/// <summary>Why a run ended: the program exited, or it was stopped for using more than it was allowed.</summary>
internal enum Ending { Exited, OutOfTime, OutOfMemory, TooMuchOutput }

/// <summary>What a solution did in one run.</summary>
/// <param name="Crash">Words such as "exit code 3", unless the program exited with 0 or was stopped.</param>
/// <param name="Error">The lines of its standard error, as ErrorLines shows them.</param>
/// <param name="Alarm">The first line of its standard error that a sanitizer wrote, or null.</param>
internal sealed record Execution(
    Ending Ending, string? Crash, byte[] Output, string[] Error, long Milliseconds, string? Alarm = null)
{
    /// <summary>It is 0 for a program that was stopped.</summary>
    public int ExitCode { get; init; }
}

/// <summary>Runs a solution on an input, and stops it once it passes the allowance.</summary>
internal delegate Execution Solution(byte[] input, Allowance allowance);
