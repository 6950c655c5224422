using System.Security;
using System.Text.RegularExpressions;
using JudgmentDay.Shell;

namespace JudgmentDay.Checking;

/// <summary>The values are testlib's exit codes.</summary>
internal enum Outcome { Accepted = 0, WrongAnswer = 1, WrongFormat = 2, Fail = 3 }

internal sealed partial record Verdict(Outcome Outcome, string Message)
{
    private const int KattisAccepted = 42, KattisRejected = 43;

    /// <summary>Online judges reuse a report's file, which another checker may have written.</summary>
    public static FileKind Kind => new("a report", text => StartOfXml().IsMatch(text) || IsMessage(text));

    public string Prefix => Names.Plain;

    /// <summary>testlib's report for -appes. It is ASCII, which the encoding that it declares agrees with.</summary>
    public string Xml
    {
        get
        {
            string ascii = string.Concat(
                Message.EnumerateRunes().Select(rune => rune.IsAscii ? $"{rune}" : Wording.Escape(rune.Value)));
            return "<?xml version=\"1.0\" encoding=\"windows-1251\"?>"
                + $"<result outcome = \"{Names.Xml}\">{SecurityElement.Escape(ascii)}</result>";
        }
    }

    private (string Plain, string Xml) Names => Outcome switch
    {
        Outcome.Accepted => ("ok", "accepted"),
        Outcome.WrongAnswer => ("wrong answer", "wrong-answer"),
        Outcome.WrongFormat => ("wrong output format", "presentation-error"),
        _ => ("FAIL", "fail"),
    };

    public static int KattisCode(bool accepted) => accepted ? KattisAccepted : KattisRejected;

    /// <summary>One line that has a letter. An answer to one case is such a line too, but is no message.</summary>
    private static bool IsMessage(string text) =>
        text.Length < Files.LongestStart
        && !text.AsSpan().TrimEnd("\r\n").ContainsAny("\r\n\0")
        && text.Any(char.IsLetter)
        && !IsAnswer(text);

    /// <summary>Our own messages start with "case 1:" too, but words follow that.</summary>
    private static bool IsAnswer(string line) =>
        line.StartsWith("Case 1:", StringComparison.Ordinal) || StartOfJson().IsMatch(line) || Points().IsMatch(line);

    [GeneratedRegex("""^[\s\[]*\{\s*"case"\s*:""")]
    private static partial Regex StartOfJson();

    /// <summary>Labels in any spelling, such as "Case #1:", each with only numbers or "infeasible" after it.</summary>
    [GeneratedRegex(@"^\s*(?>case[\s#]*[0-9][-0-9\s:.,]*(infeasible\s*)?)+$", RegexOptions.IgnoreCase)]
    private static partial Regex Points();

    [GeneratedRegex(@"^(<\?xml[^>]*>)?\s*<result[ >]")]
    private static partial Regex StartOfXml();
}
