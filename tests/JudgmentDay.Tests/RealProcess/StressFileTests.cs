namespace JudgmentDay.Tests.RealProcess;

/// <summary>Where `stress` saves a failure, and which files it keeps.</summary>
public sealed class StressFileTests : StressFolder
{
    [Fact]
    public async Task The_input_is_saved_where_output_says_even_over_the_replayed_file()
    {
        Result result = await Stress(["--input", Folder.Put("my file", Tiny.Input), "--output", "my file", .. Silent]);
        Assert.EndsWith("--explain \"my file\"\n", result.Output);
        Assert.Equal(Smallest, File.ReadAllText(Assert.Single(Directory.GetFiles(Folder.Path))));
    }

    [Fact]
    public async Task The_report_is_shown_even_if_the_input_cannot_be_saved()
    {
        Result result = await Stress(["--output", "none/x", .. Silent]);
        Assert.Equal(2, result.Code);
        Assert.StartsWith("judgment-day: cannot write none/x: ", result.Error);
        Assert.StartsWith("wrong format: case 1: expected 'Case 1:', found the end of the output\n", result.Output);
    }

    [Fact]
    public async Task A_replayed_stress_in_is_kept_and_the_new_failure_gets_another_name()
    {
        Folder.Put("stress.in", Tiny.Input);
        Folder.Put("stress-2.in", App.Sample);
        Result result = await Stress(["--input", "./stress.in", .. Silent]);
        Assert.Contains("stress.in is kept, so the new failure goes to stress-2.in.\n", result.Output);
        Assert.EndsWith("--explain stress-2.in\n", result.Output);
        Assert.Equal((Tiny.Input, Smallest), (File.ReadAllText(Folder["stress.in"]), File.ReadAllText(Folder["stress-2.in"])));
    }

    [Fact]
    public async Task An_earlier_stress_in_that_is_not_replayed_is_replaced()
    {
        Folder.Put("stress.in", App.Sample);
        Assert.Equal(1, (await Stress(["--input", Folder.Put("given", Tiny.Input), .. Silent])).Code);
        Assert.Equal(Smallest, File.ReadAllText(Folder["stress.in"]));
    }

    [LinuxTheory]
    [InlineData("ln -s stress.in link; jd stress --input link true")]
    [InlineData("ln stress.in link; jd stress --input link true")]
    [InlineData("mv stress.in given; ln -s given stress.in; jd stress --input given true")]
    [InlineData("cat stress.in | jd stress --input - true")]
    public Task The_replayed_file_is_kept_however_it_was_given(string line) => Script.Gives(
        $"""
        cp sample.in $scratch/stress.in; cd $scratch
        {line} | tail -n 1
        cmp stress.in $OLDPWD/sample.in
        """,
        output: "  judgment-day --explain stress-2.in\n");

    [LinuxFact]
    public Task A_file_that_appears_during_the_work_is_kept() => Script.Gives(
        "cd $scratch; jd stress sh -c 'echo my log > stress.in' > report; cat stress.in",
        output: "my log\n",
        message: "stress.in is not an input, so it is not replaced: delete it, or choose another name");
}
