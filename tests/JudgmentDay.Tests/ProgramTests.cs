using JudgmentDay.Commands;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests;

public class ProgramTests
{
    [Theory]
    [InlineData("--help")]
    [InlineData("check --help")]
    [InlineData("validate -h")]
    [InlineData("generate --help")]
    [InlineData("bundle --help")]
    [InlineData("stress --help")]
    public void Help_fits_a_terminal_and_has_an_example(string args)
    {
        Result result = App.Run("", args.Split(' '));
        Assert.Equal((0, ""), (result.Code, result.Error));
        Assert.StartsWith($"Usage: judgment-day {args.Split('-')[0]}".TrimEnd(), result.Output);
        Assert.Contains("Example:", result.Output);
        Assert.All(Problem.Lines(result.Output), line => Assert.True(line.Length <= 80));
    }

    /// <summary>Single quotes mean nothing to cmd, PowerShell has no &lt;, and its &gt; may change the bytes.</summary>
    [Theory]
    [InlineData("--help")]
    [InlineData("check --help")]
    [InlineData("validate --help")]
    [InlineData("generate --help")]
    [InlineData("bundle --help")]
    [InlineData("stress --help")]
    public void An_example_uses_nothing_that_differs_between_shells(string args) =>
        Assert.DoesNotMatch("['<>&$]", App.Run("", args.Split(' ')).Output.Split("Example:")[1]);

    [Theory]
    [InlineData("--help", 2)]
    [InlineData("generate", 2)]
    [InlineData("bundle", 2)]
    [InlineData("check --help", 3)]
    [InlineData("validate --version", 3)]
    public void A_closed_pipe_gives_the_commands_own_code_for_failure_and_no_message(string args, int code)
    {
        MemoryStream error = new(), closed = new WatchedOutput(() => throw new ClosedPipeException());
        Assert.Equal((code, 0), (Program.Run(args.Split(' '), new Streams(Stream.Null, closed, error)), error.Length));
    }

    [Fact]
    public void Each_option_of_a_command_stands_in_its_help() => Assert.All(
        [SolveCommand.Command, StressCommand.Command, CheckCommand.Command, ValidateCommand.Command, GenerateCommand.Command, BundleCommand.Command],
        command => Assert.All(command.Options.All, option => Assert.Contains(option.Name, command.Help, StringComparison.OrdinalIgnoreCase)));

    [Fact]
    public void Version_is_printed() => Assert.Matches(@"^judgment-day \d+\.\d+\.\d+\n$", App.Run("", "--version").Output);
}
