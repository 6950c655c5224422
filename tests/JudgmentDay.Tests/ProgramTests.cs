using JudgmentDay.Commands;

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

    [Fact]
    public void Each_option_of_a_command_stands_in_its_help() => Assert.All(
        [SolveCommand.Command, StressCommand.Command, CheckCommand.Command, ValidateCommand.Command, GenerateCommand.Command, BundleCommand.Command],
        command => Assert.All(command.Options.All, option => Assert.Contains(option.Name, command.Help, StringComparison.OrdinalIgnoreCase)));

    [Theory]
    [InlineData("stres ./mine")]
    [InlineData("stres --seed 7 ./mine")]
    [InlineData("stres")]
    public void A_mistyped_command_is_said_to_be_none(string args) =>
        Refusal.OfCall(args, 2, "judgment-day: there is no such command or file as 'stres' (see judgment-day --help)");

    [Fact]
    public void Version_is_printed() => Assert.Matches(@"^judgment-day \d+\.\d+\.\d+\n$", App.Run("", "--version").Output);
}
