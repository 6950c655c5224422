using System.Collections.Generic;
using System.Runtime.CompilerServices;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>
/// Turns numbers and line ends into cases, and words every fault. A case is held back for as long as a later fault
/// could blame one of its lines, so that no answer is given for a case that was misread.
/// </summary>
internal sealed class Records(Source source)
{
    // So many cases in a row read well only when reading is in step.
    private const int MostHeld = 4;

    private readonly CaseReader reader = new();
    private readonly Layout layout = new();
    private readonly List<Case> held = [];
    private long count, lastNumberLine = 1, lastHeldLine;

    // A number that was refused on this line. The rest of the line is counted first, as its count may be the cause.
    private string? objection;

    public List<Case> Ready { get; } = [];
    public long Line { get; private set; } = 1;

    /// <summary>The line on which the latest case that was made ready ends.</summary>
    public long LastReadyLine { get; private set; }

    public int Cases => reader.Cases;
    public Field Expected => reader.Expected;
    public bool ExpectsLoneScore => Expected == Field.Score && reader.Participants == 1;

    public void NoteEmptyCorner() => layout.NoteEmptyCorner(Line);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long value, string? spelling = null)
    {
        count++;
        Reading reading = objection is null ? reader.Take(value) : Reading.Refused;
        if (reading == Reading.EndsCase) Hold();
        else if (reading == Reading.Refused) Refuse(value, spelling);
    }

    public void Add(Number number) => Add(number.Value, number.Spelling);

    public void EndLine()
    {
        if (count > 0)
        {
            layout.EndLine(Line, count, reader, holdsCases: held.Count > 0);
            if (held.Count > 0 && layout.IsInStep && (objection is null || lastHeldLine < Line)) Release();
            if (objection is not null) throw Blame(Line, objection);
            (lastNumberLine, count) = (Line, 0);
        }
        Line++;
    }

    public void End()
    {
        // What is missing after an answered case is no fault of its last line.
        long line = lastNumberLine == LastReadyLine ? lastNumberLine + 1 : lastNumberLine;
        if (Expected != Field.Nothing) throw Blame(line, reader.Objection(Tokenizer.End, ""));
        Release();
    }

    /// <summary>A fault that is one wherever it stands, unless the line already has an earlier one.</summary>
    public Failure Fault(string cause) => Fault(Line, cause);

    public Failure Fault(long line, string cause) =>
        objection is not null && line == Line ? Blame(Line, objection) : source.FaultAt(line, cause);

    /// <summary>A fault that may come of a miscounted line, which then leads the message.</summary>
    private Failure Blame(long line, string symptom)
    {
        if (layout.Suspect is not var (oddLine, complaint)) return source.FaultAt(line, symptom);
        return source.FaultAt(oddLine, $"{complaint}; {(line > oddLine ? $"then on line {line}, " : "")}{symptom}");
    }

    private void Refuse(long value, string? spelling)
    {
        string cause = objection ?? reader.Objection(value, spelling ?? $"{value}");
        bool isJunk = value is Tokenizer.Malformed or Tokenizer.TooLarge && !layout.MayBeFrame; // R pads with NA.
        if (isJunk || count > 2 * Limits.Participants) throw Fault(cause);
        objection = cause;
    }

    private void Hold()
    {
        if (held.Count == MostHeld)
        {
            layout.GiveUp();
            Release();
        }
        held.Add(reader.Finished());
        lastHeldLine = Line;

        // A file may be one endless line. Its rest belongs to the next case, if there is one.
        if (layout.IsOnFirstLine && Expected != Field.Nothing) Release();
    }

    private void Release()
    {
        Ready.AddRange(held);
        held.Clear();
        LastReadyLine = lastHeldLine;
    }
}
