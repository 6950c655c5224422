using JudgmentDay.Generating;

namespace JudgmentDay.Tests.Generating;

public class SecretDataTests
{
    [Fact]
    public void Each_file_keeps_to_the_statement_and_each_family_is_among_them()
    {
        using var folder = new Folder();
        Assert.Equal(new Result(0, "", ""), App.Run("", "generate", "--secret", folder.Path));
        Assert.Equal(SecretData.Files().Count(), Directory.GetFiles(folder.Path).Length);
        Assert.All(Directory.GetFiles(folder.Path), file => Assert.Equal(new Result(0, "", ""), App.Run("", "validate", file)));
        Assert.All(
            ["mixed", .. Generated.Families],
            family => Assert.Equal(App.Generate($"--family {family}"), File.ReadAllText(folder[$"{family}.in"])));
    }

    [Fact]
    public void Zadehs_network_has_doubling_supplies_and_prices() => Assert.Equal(
        "1\n\n7 5\n5 8 9 7 5\n3 3 1\n3 4 2\n3 5 4\n2 3 2\n2 5 4\n1 3 4\n1 4 4\n", Problem.Format(Problem.Of(Extremes.Zadeh(3))));
}
