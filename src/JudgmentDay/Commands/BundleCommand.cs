using JudgmentDay.Bundling;
using JudgmentDay.Shell;

namespace JudgmentDay.Commands;

internal static class BundleCommand
{
    private const string Help = """
        Usage: judgment-day bundle

        Prints the solver as one C# 6 source file of under 30,000 bytes, for an online
        judge. It compiles with Mono's mcs and with .NET, and ignores whatever follows
        the last case.

        Example:
          judgment-day bundle > Main.cs

        """;

    public static Command Command => new(Run, Help);

    private static int Run(Arguments arguments, Streams streams)
    {
        arguments.Files(0);
        streams.Print(Bundle.Text(Command.Version));
        return 0;
    }
}
