using System;
using System.Reflection;
using JudgmentDay.Shell;

namespace JudgmentDay.Commands;

/// <summary>A command's entry and help, and how it ends when something stops it.</summary>
internal sealed record Command(
    Func<Arguments, Streams, int> Run, string Help, int FailureCode = 2, string FailurePrefix = Streams.Prefix)
{
    public static string Version => Assembly.GetExecutingAssembly().GetName().Version!.ToString(3);
}
