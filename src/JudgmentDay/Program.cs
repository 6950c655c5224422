using JudgmentDay.Commands;
using JudgmentDay.Shell;

namespace JudgmentDay;

internal static class Program
{
    private static int Main(string[] args) => CommandLine.Run(args, Streams.OfProcess());
}
