using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;

namespace JudgmentDay.Bundling;

/// <summary>Joins the embedded sources, Submission.cs and Core/, into one file without namespaces.</summary>
internal static class Bundle
{
    private const int Indent = 4;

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
                if (line.StartsWith("using System", StringComparison.Ordinal)) usings.Add(line.TrimEnd(';'));
                else if (line is "{" or "}") inNamespace = line == "{";
                else if (inNamespace) body.Add(line.StartsWith(' ') ? line[Indent..] : line);
            }
            body.Add("");
        }
        return $"// Judgment Day {version}: a min-cost flow by successive shortest paths. C# 6 or later.\n"
            + $"{string.Concat(usings.Select(line => $"{line};\n"))}\n{string.Join('\n', body)}";
    }
}
