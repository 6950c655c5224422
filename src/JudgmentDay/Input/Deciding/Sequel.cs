using System.Diagnostics.CodeAnalysis;
using JudgmentDay.Core;

namespace JudgmentDay.Input.Deciding;

/// <summary>
/// Holds back the fault of a short line after the last case, and reads on to learn whether a whole case starts there.
/// One number may begin a second file and two may be a header, but they may as well be a sheet's totals.
/// </summary>
internal sealed class Sequel
{
    private readonly CaseReader reader = new();
    private readonly Fault fault;

    public Sequel(Fault fault)
    {
        this.fault = fault;
        if (fault.Line.Count == 2) Add(1); // A header needs a number of cases before it.
        for (int i = 0; i < fault.Line.Count; i++) Add(fault.Line.Numbers[i]);
    }

    public static bool MayFollow(Fault fault) =>
        fault is { Miscount: null, Line: { Start.Expected: Field.Nothing, Count: 1 or 2 } };

    public void Add(long value)
    {
        Reading reading = reader.Take(value);
        if (reading != Reading.Taken) Stop(caseFollows: reading == Reading.EndsCase);
    }

    [DoesNotReturn]
    public void Stop(bool caseFollows = false) => throw new FaultException(fault with { CaseFollows = caseFollows });
}
