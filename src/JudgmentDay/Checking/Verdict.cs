namespace JudgmentDay.Checking;

/// <summary>The values are testlib's exit codes.</summary>
internal enum Outcome { Accepted = 0, WrongAnswer = 1, WrongFormat = 2, Fail = 3 }

internal sealed record Verdict(Outcome Outcome, string Message)
{
    private const int KattisAccepted = 42, KattisRejected = 43;

    public string Prefix => Outcome switch
    {
        Outcome.Accepted => "ok",
        Outcome.WrongAnswer => "wrong answer",
        Outcome.WrongFormat => "wrong output format",
        _ => "FAIL",
    };

    public static int KattisCode(bool accepted) => accepted ? KattisAccepted : KattisRejected;
}
