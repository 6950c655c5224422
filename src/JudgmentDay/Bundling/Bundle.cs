using System.Diagnostics;
using System.Reflection;
using System.Text.RegularExpressions;
using JudgmentDay.Shell;

namespace JudgmentDay.Bundling;

/// <summary>
/// Joins the embedded sources, Submission.cs, Core/ and Flow/, into one file. Some online judges take no more than
/// 30,000 bytes, so it leaves out namespaces, comments, spare spaces, asserts, and each region that is marked as left
/// out. No string in the sources may contain two slashes.
/// </summary>
internal static partial class Bundle
{
    private const string LeftOutStart = "#region Left out of the bundle", LeftOutEnd = "#endregion";

    /// <summary>Every release starts its bundle in this way.</summary>
    public static FileKind Kind => new("a bundle", FirstLine().IsMatch);

    public static string Text(string version)
    {
        Assembly assembly = Assembly.GetExecutingAssembly();
        IEnumerable<string> sources = assembly.GetManifestResourceNames().Order(StringComparer.Ordinal).Select(name =>
        {
            using var source = new StreamReader(assembly.GetManifestResourceStream(name)!);
            return source.ReadToEnd();
        });
        return $"// Judgment Day {version}: a min-cost flow by successive shortest paths. C# 6 or later.\n"
            + "// Judgment Day's src/README.md explains the method. Its Core/ and Flow/ have this code with comments.\n"
            + Join(sources);
    }

    /// <summary>Each source has its usings, and then one namespace whose braces stand at the starts of lines.</summary>
    public static string Join(IEnumerable<string> sources)
    {
        var usings = new SortedSet<string>(StringComparer.Ordinal);
        var body = new List<string>();
        foreach (string source in sources)
        {
            bool inNamespace = false;
            foreach (string line in KeptLines(source))
            {
                if (line.StartsWith("using System", StringComparison.Ordinal)) usings.Add(line.TrimEnd(';'));
                else if (line is "{" or "}") inNamespace = line == "{";
                else if (inNamespace) AddLine(body, line.Trim());
            }
        }
        return string.Concat(usings.Select(line => $"{line};").Concat(body).Select(line => $"{line}\n"));
    }

    /// <summary>
    /// The lines of code, without comments. Code may go only from between two statements, or else an "if" above it
    /// would capture the statement below. An assert anywhere else stays, and a release build drops it.
    /// </summary>
    private static List<string> KeptLines(string source)
    {
        List<string> kept = [];
        bool isLeftOut = false;
        foreach (string line in source.Split('\n').Select(line => line.Split("//")[0].TrimEnd()))
        {
            string code = line.TrimStart();
            bool isBetweenStatements = kept is [] or [.., [.., ';' or '{' or '}']];
            if (isLeftOut) isLeftOut = code != LeftOutEnd;
            else if (code == LeftOutStart)
            {
                if (!isBetweenStatements) throw new UnreachableException($"a region starts inside '{kept[^1].Trim()}'");
                isLeftOut = true;
            }
            else if (code != "" && !(isBetweenStatements && LoneAssert().IsMatch(code))) kept.Add(line);
        }
        return kept;
    }

    /// <summary>
    /// A lone brace joins the line above, unless that is a directive such as #endif. Every other line stays a line, so
    /// that a compiler's message can be traced to the source.
    /// </summary>
    private static void AddLine(List<string> body, string code)
    {
        if (code is "{" or "}" && !body[^1].StartsWith('#')) body[^1] += code;
        else body.Add(Tighten(code));
    }

    /// <summary>
    /// A space matters only between two words, between two operators, or between a line's first and last quote. A
    /// member is private by default, and a type is internal. Code does the same without readonly and sealed.
    /// </summary>
    private static string Tighten(string code) => Spare().Replace(code, "${quoted}");

    [GeneratedRegex("""(?<quoted> ?\$?["'].*["'])|\b(private|internal|readonly|sealed) |\b \B|\B \b|(?<=[)\],;]) """)]
    private static partial Regex Spare();

    [GeneratedRegex(@"^// Judgment Day [0-9.]+: ")]
    private static partial Regex FirstLine();

    /// <summary>One whole call, with no other statement on its line.</summary>
    [GeneratedRegex(@"^Debug\.Assert\([^;]*\);$")]
    private static partial Regex LoneAssert();
}
