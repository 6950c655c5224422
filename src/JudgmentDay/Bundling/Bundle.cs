using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Text.RegularExpressions;

namespace JudgmentDay.Bundling;

/// <summary>
/// Joins the embedded sources, Submission.cs, Core/ and Flow/, into one file. Namespaces, comments, asserts and spare
/// spaces are left out, because some online judges take no more than 30,000 bytes. No string in them may contain two
/// slashes, and an assert must be a line by itself.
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
                if (ForAsserts().IsMatch(line)) continue;
                if (line.StartsWith("using System", StringComparison.Ordinal)) usings.Add(line.TrimEnd(';'));
                else if (line is "{" or "}") inNamespace = line == "{";
                else if (inNamespace && line.Split("//")[0].Trim() is not "" and var code) body.Add(Tighten(code));
            }
        }
        return $"// Judgment Day {version}: a min-cost flow by successive shortest paths. C# 6 or later.\n"
            + "// Judgment Day's src/README.md explains the method. Its Core/ and Flow/ have this code with comments.\n"
            + string.Concat(usings.Select(line => $"{line};").Concat(body).Select(line => $"{line}\n"));
    }

    /// <summary>
    /// Outside a literal, a space matters only between two words or between two operators. A member is private by
    /// default, and a type is internal.
    /// </summary>
    private static string Tighten(string code) =>
        code.AsSpan().ContainsAny('"', '\'') ? code : Spare().Replace(code, "");

    [GeneratedRegex(@"\b \B|\B \b|(?<=[)\],;]) |^private |^internal ")]
    private static partial Regex Spare();

    [GeneratedRegex(@"^using System\.Diagnostics;|^ *Debug\.Assert\(")]
    private static partial Regex ForAsserts();
}
