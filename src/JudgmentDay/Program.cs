using System;
using JudgmentDay.Commands;
using JudgmentDay.Shell;

namespace JudgmentDay;

/// <summary>Picks the command, and turns whatever stops it into one line and an exit code.</summary>
internal static class Program
{
    public static int Run(string[] args, Streams streams)
    {
        Command? named = args switch
        {
            ["check", ..] => CheckCommand.Command,
            ["validate", ..] => ValidateCommand.Command,
            ["generate", ..] => GenerateCommand.Command,
            ["bundle", ..] => BundleCommand.Command,
            ["stress", ..] when !SolveCommand.StartsWithFile(args) => StressCommand.Command,
            _ => null,
        };
        Command command = named ?? SolveCommand.Command;
        string[] words = named is null ? args : args[1..];
        if (command.OptionsBeforeProgram is { } options) words = Arguments.EndOptionsAtProgram(words, options);
        var arguments = new Arguments(words, named is null ? "judgment-day --help" : $"judgment-day {args[0]} --help");
        try
        {
            if (arguments.Flag("--help") || arguments.Flag("-h")) streams.Print(command.Help);
            else if (arguments.Flag("--version")) streams.Print($"judgment-day {Command.Version}\n");
            else return command.Run(arguments, streams);
            return 0;
        }
        catch (ClosedPipeException)
        {
            return command.FailureCode;
        }
        catch (Exception thrown)
        {
            streams.WriteError($"{command.FailurePrefix}{Failure.Describe(thrown)}\n");
            return command.FailureCode;
        }
    }

    private static int Main(string[] args) => Run(args, Streams.OfProcess());
}
