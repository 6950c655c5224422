using System;
using System.IO;
using System.Reflection;
using JudgmentDay.Shell;
using JudgmentDay.Solving;

namespace JudgmentDay.Commands;

/// <summary>Picks the command, and turns whatever stops it into one line and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Streams streams)
    {
        var arguments = new Arguments(args, "judgment-day --help");
        try
        {
            if (arguments.Flag("--help") || arguments.Flag("-h")) streams.Print("Usage: judgment-day [--threads N] [FILE]\n");
            else if (arguments.Flag("--version")) streams.Print($"judgment-day {Version()}\n");
            else return SolveCommand.Run(arguments, streams);
            return 0;
        }
        catch (Exception fault)
        {
            if (Describe(fault) is { } message) streams.Say(message);
            return 2;
        }
    }

    /// <summary>The message for a fault, or null when the output's reader has simply gone away.</summary>
    public static string? Describe(Exception fault) => fault switch
    {
        Failure => fault.Message,
        OutOfMemoryException => "out of memory",
        IOException { HResult: Descriptor.BrokenPipe } => null,
        IOException => $"cannot write the output: {fault.Message}", // A failed read is a Failure by now.
        _ => $"internal error: {Failure.Quote(fault.Message)}",
    };

    private static string Version() => Assembly.GetExecutingAssembly().GetName().Version!.ToString(3);
}
