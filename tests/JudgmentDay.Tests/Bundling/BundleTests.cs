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
        Assert.DoesNotMatch(@"[^\n -~]|unsafe|Thread|Debug|Diagnostics|namespace|.{121}|//|\n ", bundle.Split('\n', 3)[2]);
    }
}
