using System.Text;
using System.Text.RegularExpressions;
using JudgmentDay.Core;
using JudgmentDay.Input;
using JudgmentDay.Input.Explaining;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests.Input.Explaining;

/// <summary>What holds for the list of causes as a whole.</summary>
public class CausesTests
{
    [Theory]
    [InlineData("4 $1,500 6", "$1,500")]
    [InlineData("4;$ 1,500.00;6", "$ 1,500.00")]
    [InlineData("4,\"$1,500\",6", "$1,500")]
    public void A_new_cause_for_a_cell_gets_the_whole_cell_and_its_place_with_no_work(string scores, string cell) => Assert.Equal(
        new Result(2, "", $"<stdin>:3: case 1, participant 2: score '{cell}' has a sign before {cell[1..]}"),
        RunWith([Causes.OfCell(text => text is ['$', .. var rest] ? $"has a sign before {rest}" : null)], $"{Tiny.Top}{scores}\n"));

    [Fact]
    public void With_no_causes_every_exit_code_and_answer_is_the_same()
    {
        var random = new Random(13);
        int reworded = 0;
        foreach (string text in Enumerable.Range(0, 1000).SelectMany(_ => new[] { FuzzTests.Mutated(random), EditTests.AnyEdit(random) }))
        {
            Result usual = App.Run(text, "--threads", "1"), bare = RunWith([], text);
            Assert.Equal((text, usual.Code, usual.Output), (text, bare.Code, bare.Output));
            if (!usual.Error.Contains(bare.Error, StringComparison.Ordinal)) reworded++;
        }
        Assert.InRange(reworded, 500, 2000);
    }

    [Fact]
    public void Every_cause_stands_in_the_list() => Assert.Equal(
        typeof(Causes).Assembly.GetTypes().Where(type => type != typeof(Causes) && type.Name.EndsWith("Causes", StringComparison.Ordinal))
            .SelectMany(type => type.GetMethods().Where(method => method.IsStatic).Select(method => $"{type.Name}.{method.Name}")).Order(),
        Regex.Matches(File.ReadAllText(Path.Combine(App.Build, "src/JudgmentDay/Input/Explaining/Causes.cs")), @"(?m)(?<=^ +(OfCell\()?)\w+Causes\.\w+")
            .Select(name => name.Value).Order());

    private static Result RunWith(Cause[] causes, string text)
    {
        var (solver, writer, output) = (new Solver(), new Writer(), new MemoryStream());
        (int code, string error) = (0, "");
        try
        {
            var input = new InputFile(new Source("-", new Streams(new MemoryStream(Encoding.UTF8.GetBytes(text)), null, null)), causes: causes);
            while (input.Next() is [_, ..] cases)
            {
                foreach (Answer answer in cases.Select(ready => solver.Solve(ready.Case, withPotentials: false)))
                {
                    writer.Answer(answer);
                    if (answer.Uncovered > 0) code = 1;
                }
            }
        }
        catch (Failure failure)
        {
            (code, error) = (2, failure.Message);
        }
        writer.MoveTo(output);
        return new Result(code, Encoding.ASCII.GetString(output.ToArray()), error);
    }
}
