using System.Reflection;
using JudgmentDay.Shell;

namespace JudgmentDay.Commands;

/// <summary>A command's entry, options and help, and how it ends when something stops it.</summary>
internal sealed record Command(
    Func<Arguments, Streams, int> Run,
    OptionSet Options,
    string Help,
    int FailureCode = 2,
    string FailurePrefix = Streams.Prefix)
{
    /// <summary>The options that every command has.</summary>
    public static readonly OptionSet Common = new();

    private static readonly Option
        LongHelp = Common.Flag("--help"),
        ShortHelp = Common.Flag("-h"),
        ShowVersion = Common.Flag("--version");

    public static string Version => Assembly.GetExecutingAssembly().GetName().Version!.ToString(3);

    /// <summary>Whether the first word that is no option is a program, and all after it its arguments.</summary>
    public bool RunsProgram { get; init; }

    /// <summary>Runs the command, unless its help or the version is asked for, and returns the exit code.</summary>
    public int Call(Arguments arguments, Streams streams)
    {
        if (arguments.Has(LongHelp) || arguments.Has(ShortHelp)) streams.Print(Help);
        else if (arguments.Has(ShowVersion)) streams.Print($"judgment-day {Version}\n");
        else return Run(arguments, streams);
        return 0;
    }
}
