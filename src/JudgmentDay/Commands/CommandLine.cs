using System;
using System.IO;
using JudgmentDay.Bundling;
using JudgmentDay.Checking;
using JudgmentDay.Generating;
using JudgmentDay.Shell;
using JudgmentDay.Solving;

namespace JudgmentDay.Commands;

/// <summary>Picks the command, and turns whatever stops it into one line and an exit code.</summary>
internal static class CommandLine
{
    public static int Run(string[] args, Streams streams)
    {
        Command? named = args switch
        {
            ["check", ..] => new(CheckCommand.Run, Help.Check, (int)Outcome.Fail, "FAIL "),
            ["validate", ..] => new(Validator.Run, Help.Validate, (int)Outcome.Fail),
            ["generate", ..] => new(GenerateCommand.Run, Help.Generate),
            ["bundle", ..] => new(BundleCommand.Run, Help.Bundle),
            _ => null,
        };
        Command command = named ?? new(SolveCommand.Run, Help.Solve);
        Arguments arguments = named is null
            ? new(args, "judgment-day --help")
            : new(args[1..], $"judgment-day {args[0]} --help");
        try
        {
            if (arguments.Flag("--help") || arguments.Flag("-h")) streams.Print(command.Help);
            else if (arguments.Flag("--version")) streams.Print($"judgment-day {Help.Version}\n");
            else return command.Run(arguments, streams);
            return 0;
        }
        catch (IOException fault) when (fault.HResult == Descriptor.BrokenPipe)
        {
            return command.FaultCode;
        }
        catch (Exception fault)
        {
            streams.WriteError($"{command.FaultPrefix}{Failure.Describe(fault)}\n");
            return command.FaultCode;
        }
    }

    private sealed record Command(
        Func<Arguments, Streams, int> Run, string Help, int FaultCode = 2, string FaultPrefix = Streams.Prefix);
}
