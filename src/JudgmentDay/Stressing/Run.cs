namespace JudgmentDay.Stressing;

/// <summary>
/// Why a run ended: the program exited, or it was stopped for its time or for the size of its output.
/// </summary>
internal enum Ending { Exited, OutOfTime, TooMuchOutput }

/// <summary>What a solution did on one input.</summary>
/// <param name="Crash">Words such as "exit code 3", unless the program exited with 0 or was stopped.</param>
/// <param name="Error">The end of its standard error.</param>
internal sealed record Run(Ending Ending, string? Crash, byte[] Output, byte[] Error, long Milliseconds);

/// <summary>Runs a solution on an input, and stops it after so many milliseconds.</summary>
internal delegate Run Solution(byte[] input, long milliseconds);
