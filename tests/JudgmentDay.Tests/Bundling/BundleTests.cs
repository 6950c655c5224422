namespace JudgmentDay.Tests.Bundling;

public class BundleTests
{
    [Fact]
    public void The_bundle_is_under_29500_bytes_of_ASCII_with_its_line_breaks_and_a_header()
    {
        string bundle = App.Run("", "bundle").Output;
        Assert.InRange(bundle.ReplaceLineEndings("\r\n").Length, 10_000, 29_499); // A web form sends CRLF.
        Assert.Matches(@"^// Judgment Day .*\n// .*src/README\.md explains the method.*\nusing System;\n", bundle);
        Assert.Contains("\npublic static int Main()=>Run(Console.OpenStandardInput(),Console.OpenStandardOutput());\n", bundle);
        Assert.DoesNotMatch(@"[^\n -~]|unsafe|Thread|[Dd]ebug|[Pp]refetch|Diagnostics|namespace|.{121}|//|\n ", bundle.Split('\n', 3)[2]);
    }
}
