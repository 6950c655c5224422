using JudgmentDay.Bundling;
using JudgmentDay.Shell;

namespace JudgmentDay.Commands;

internal static class BundleCommand
{
    private const string Help = """
        Usage: judgment-day bundle [--output FILE]

        Prints the solver as one C# 6 source file of under 30,000 bytes, for an online
        judge. It compiles with Mono's mcs and with .NET, and ignores whatever follows
        the last case. --output writes it to FILE, whose bytes no shell can change.
        It replaces a file only if that is empty or is a bundle.

        Example:
          judgment-day bundle --output Main.cs

        """;

    private static readonly OptionSet Options = new();

    private static readonly Option Output = Options.WithValue("--output");

    public static Command Command => new(Run, Options, Help);

    private static int Run(Arguments arguments, Streams streams)
    {
        string path = arguments.FileToWrite(Output) ?? "-";
        arguments.ExpectNoFiles();
        string bundle = Bundle.Text(Command.Version);
        Target.Write(path, Bundle.Kind, streams, output => output.WriteText(bundle));
        return 0;
    }
}
