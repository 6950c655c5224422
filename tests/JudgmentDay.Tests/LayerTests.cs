using System.Text.RegularExpressions;

namespace JudgmentDay.Tests;

public class LayerTests
{
    private static readonly string Source = Path.Combine(AppContext.BaseDirectory, "src");

    /// <summary>C# finds another folder's type only by that folder's name, in a using or before a dot.</summary>
    [Fact]
    public void Each_folder_uses_only_those_in_lower_rows_of_the_manuals_table()
    {
        Dictionary<string, int> rowOf = File.ReadLines(Path.Combine(Source, "README.md")).Index()
            .SelectMany(line => Regex.Matches(line.Item, @"(?<=^\|[^|]*)`(\w+)/`").Select(name => (name.Groups[1].Value, line.Index)))
            .ToDictionary();
        DirectoryInfo[] folders = new DirectoryInfo(Path.Combine(Source, "JudgmentDay")).GetDirectories();
        Assert.Equal(rowOf.Keys.Order(), folders.Select(folder => folder.Name).Order());
        Assert.All(folders.SelectMany(folder => folder.GetFiles()), file =>
        {
            string folder = file.Directory.Name, code = Regex.Replace(File.ReadAllText(file.FullName), "//.*", "");
            Assert.Matches($@"namespace JudgmentDay\.{folder}\b", code);
            string[] above = ["Program", .. rowOf.Keys.Where(other => other != folder && rowOf[other] <= rowOf[folder])];
            Assert.All(above, other => Assert.DoesNotMatch($@"JudgmentDay\.{other}\b|(?<![\w.]){other}\.[A-Z]", code));
        });
    }

    [Fact]
    public void No_type_is_public() => Assert.Empty(typeof(Program).Assembly.GetExportedTypes());
}
