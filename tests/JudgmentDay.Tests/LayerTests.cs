using System.Text.RegularExpressions;

namespace JudgmentDay.Tests;

/// <summary>C# finds another folder's type only by that folder's name, in a using or before a dot.</summary>
public class LayerTests
{
    private static readonly string Source = Path.Combine(App.Build, "src");

    [Fact]
    public void Each_folder_uses_only_those_in_lower_rows_of_the_manuals_table()
    {
        Dictionary<string, int> rowOf = File.ReadLines(Path.Combine(Source, "README.md")).Index()
            .SelectMany(line => Regex.Matches(line.Item, @"(?<=^\|[^|]*)`(\w+)/`").Select(name => (name.Groups[1].Value, line.Index)))
            .ToDictionary();
        Assert.Equal(rowOf.Keys.Order(), Directory.GetDirectories(Path.Combine(Source, "JudgmentDay")).Select(Path.GetFileName).Order());
        Assert.All(rowOf.Keys, folder => Assert.All(CodeIn(folder), code =>
        {
            Assert.Matches($@"namespace JudgmentDay\.{folder}\b", code);
            string[] above = ["Program", .. rowOf.Keys.Where(other => other != folder && rowOf[other] <= rowOf[folder])];
            Assert.All(above, other => Assert.DoesNotMatch($@"JudgmentDay\.{other}\b|(?<![\w.]){other}\.[A-Z]", code));
        }));
    }

    [Fact]
    public void The_flow_uses_nothing_else_of_ours_and_knows_nothing_of_the_problem() => Assert.All(CodeIn("Flow"), code =>
    {
        Assert.DoesNotMatch(@"JudgmentDay\.(?!Flow\b)|\bCore\.", code);
        Assert.DoesNotMatch("(?i)judge|participant|score|generosity", code);
    });

    [Fact]
    public void No_type_is_public() => Assert.Empty(typeof(Program).Assembly.GetExportedTypes());

    /// <summary>Each file in the folder or below it, without comments.</summary>
    private static string[] CodeIn(string folder)
    {
        string[] files = Directory.GetFiles(Path.Combine(Source, "JudgmentDay", folder), "*.cs", SearchOption.AllDirectories);
        Assert.NotEmpty(files);
        return [.. files.Select(file => Regex.Replace(File.ReadAllText(file), "//.*", ""))];
    }
}
