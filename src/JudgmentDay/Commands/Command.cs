using System;
using System.Reflection;
using JudgmentDay.Shell;

namespace JudgmentDay.Commands;

/// <summary>A command's entry and help, and how it ends when something stops it.</summary>
internal sealed record Command(
    Func<Arguments, Streams, int> Run, string Help, int FailureCode = 2, string FailurePrefix = Streams.Prefix)
{
    /// <summary>For a command that runs a program: the options that take a value, which is then no program.</summary>
    public string[]? OptionsBeforeProgram { get; init; }

    public static string Version => Assembly.GetExecutingAssembly().GetName().Version!.ToString(3);
}
