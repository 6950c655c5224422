using System.Diagnostics;
using JudgmentDay.Bundling;

namespace JudgmentDay.Tests.Bundling;

public class BundleTests
{
    [Fact]
    public void The_bundle_is_under_30000_bytes_of_ASCII_with_its_line_breaks_and_a_header()
    {
        string bundle = App.Run("", "bundle").Output;
        Assert.InRange(bundle.ReplaceLineEndings("\r\n").Length, 10_000, 29_999); // A web form sends CRLF.
        Assert.Matches(@"^// Judgment Day .*\n// .*src/README\.md explains the method.*\nusing System;\n", bundle);
        Assert.Contains("\npublic static int Main()=>Run(Console.OpenStandardInput(),Console.OpenStandardOutput());\n", bundle);
        Assert.DoesNotMatch(@"[^\n -~]|unsafe|Thread|region|namespace|.{121}|//|\n ", bundle.Split('\n', 3)[2]);
    }

    /// <summary>A project for .NET defines NET, and Mono's compiler does not.</summary>
    [Theory]
    [InlineData("NET")]
    [InlineData("MONO")]
    public async Task The_bundle_compiles_as_CSharp_6_and_answers_as_the_command_does(string symbol)
    {
        using var folder = new Folder();
        string source = folder.Put("Main.cs", App.Run("", "bundle").Output);
        await Compiler.Compile(folder, $"-define:{symbol}", source);
        string[] inputs =
        [
            .. Directory.GetFiles(App.Samples, "*.in").Select(File.ReadAllText),
            .. Generated.Families.Append("mixed").Select(family => App.Generate($"--family {family} --cases 50")),
            App.Generate("--family near --scores waves --cases 1 --judges 30000 --participants 3000"), // It is scaled.
            App.Generate("--family proportional --scores daily --cases 1 --judges 30000 --participants 300"), // Its prices tie.
        ];
        foreach (string input in inputs) Assert.Equal(App.Run(input), await Compiler.Run(folder, input));
    }

    [Fact]
    public async Task Its_sources_are_CSharp_6_too_with_all_that_it_leaves_out()
    {
        using var folder = new Folder();
        string source = Path.Combine(App.Build, "src", "JudgmentDay");
        await Compiler.Compile(
            folder, ["-target:library", .. Directory.GetFiles(Path.Combine(source, "Core")), .. Directory.GetFiles(Path.Combine(source, "Flow"))]);
    }

    [Theory]
    [InlineData("A();\nDebug.Assert(x, \"Why.\");\nB();", "A();\nB();")]
    [InlineData("if (x)\nDebug.Assert(y);\nB();", "if(x)\nDebug.Assert(y);\nB();")]
    [InlineData("if (x) A();\nelse\nDebug.Assert(y);\nB();", "if(x)A();\nelse\nDebug.Assert(y);\nB();")]
    [InlineData("A();\nDebug.Assert(x); B();", "A();\nDebug.Assert(x);B();")]
    [InlineData("A();\nDebug.Assert(\ny);", "A();\nDebug.Assert(\ny);")]
    public void An_assert_goes_only_where_that_changes_no_other_code(string code, string bundled) =>
        Assert.Equal($"{bundled}\n", Bundled(code));

    [Fact]
    public void Only_a_marked_region_is_left_out_whatever_the_names() => Assert.Equal(
        "int debugged=prefetches;\nB();\n", Bundled("int debugged = prefetches;\n#region Left out of the bundle\nA();\n#endregion\nB();"));

    [Fact]
    public void A_region_that_is_left_out_may_not_start_inside_a_statement() =>
        Assert.Throws<UnreachableException>(() => Bundled("if (x)\n#region Left out of the bundle\nA();\n#endregion\nB();"));

    private static string Bundled(string code) => Bundle.Join([$"namespace N\n{{\n    {code.Replace("\n", "\n    ")}\n}}\n"]);
}
