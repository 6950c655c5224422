using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.RegularExpressions;

namespace JudgmentDay.Bundling;

/// <summary>
/// Joins the embedded sources, Submission.cs, Core/ and Flow/, into one file. Namespaces, comments and spare spaces are
/// left out, because some online judges take no more than 30,000 bytes. So is each line that says "debug" or
/// "prefetch", which must therefore be a whole statement or member. No string in the sources may contain two slashes.
/// </summary>
internal static partial class Bundle
{
    public static string Text(string version)
    {
        Assembly assembly = Assembly.GetExecutingAssembly();
        var usings = new SortedSet<string>(StringComparer.Ordinal);
        var body = new List<string>();
        foreach (string name in assembly.GetManifestResourceNames().Order(StringComparer.Ordinal))
        {
            using var source = new StreamReader(assembly.GetManifestResourceStream(name)!);
            bool inNamespace = false;
            while (source.ReadLine() is { } line)
            {
                string code = line.Split("//")[0].Trim();
                if (code == "" || ForAssertsOrPrefetch().IsMatch(code)) continue;
                if (line.StartsWith("using System", StringComparison.Ordinal)) usings.Add(line.TrimEnd(';'));
                else if (line is "{" or "}") inNamespace = line == "{";
                else if (inNamespace) AddLine(body, code);
            }
        }
        return $"// Judgment Day {version}: a min-cost flow by successive shortest paths. C# 6 or later.\n"
            + "// Judgment Day's src/README.md explains the method. Its Core/ and Flow/ have this code with comments.\n"
            + string.Concat(usings.Select(line => $"{line};").Concat(body).Select(line => $"{line}\n"));
    }

    /// <summary>A lone brace joins the line above, unless that is a directive such as #endif.</summary>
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

    [GeneratedRegex(@"^using System\.Diagnostics;|[Dd]ebug|[Pp]refetch")]
    private static partial Regex ForAssertsOrPrefetch();
}
