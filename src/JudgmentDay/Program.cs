using JudgmentDay.Commands;
using JudgmentDay.Shell;

namespace JudgmentDay;

/// <summary>Picks the command, and turns whatever stops it into a message and an exit code.</summary>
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
            ["stress", ..] => StressCommand.Command,
            _ => null,
        };
        Command command = named ?? SolveCommand.Command;
        try
        {
            Arguments arguments = named is null
                ? new(args, command, "judgment-day --help")
                : new(args[1..], command, $"judgment-day {args[0]} --help");
            if (named is null && args is [[_, ..] word, ..] && word.All(char.IsAsciiLetter) && !Path.Exists(word))
            {
                throw arguments.Misuse($"there is no such command or file as '{Wording.Printable(word, 40)}'");
            }
            return command.Call(arguments, streams);
        }
        catch (Exception thrown)
        {
            foreach (string part in Failure.PartsOf(thrown)) streams.WriteError($"{command.FailurePrefix}{part}\n");
            return command.FailureCode;
        }
    }

    private static int Main(string[] args) => Run(args, Streams.OfProcess());
}
