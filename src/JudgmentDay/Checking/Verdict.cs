using System.Security;
using JudgmentDay.Shell;

namespace JudgmentDay.Checking;

/// <summary>The values are testlib's exit codes.</summary>
internal enum Outcome { Accepted = 0, WrongAnswer = 1, WrongFormat = 2, Fail = 3 }

internal sealed record Verdict(Outcome Outcome, string Message)
{
    private const int KattisAccepted = 42, KattisRejected = 43;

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
}
