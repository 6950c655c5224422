using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>The cases in a file as people save it. A fault is a Failure that names the file, line and cause.</summary>
internal sealed class InputFile
{
    private readonly Source source;
    private readonly Tokenizer tokens;
    private readonly CaseReader reader;
    private readonly Layout layout = new();

    public InputFile(Source source)
    {
        this.source = source;
        var text = new Cleaner(new Transcoder(source), message => source.FaultAt(tokens!.Line, message));
        tokens = new Tokenizer(text.Read, LineEnded);
        reader = new CaseReader(tokens);
        try
        {
            reader.ReadCaseCount();
        }
        catch (InputException fault)
        {
            throw source.FaultAt(fault.Line, fault.Message);
        }
    }

    public int Cases => reader.Cases;

    /// <summary>The next case, or null once the input has ended where it should.</summary>
    public Case? Next()
    {
        try
        {
            if (reader.HasCase) return reader.ReadCase();
            long extra = tokens.Next();
            if (extra == Tokenizer.End) return null;
            string declared = Failure.Counted(Cases, "case");
            throw new InputException(
                tokens.TokenLine,
                $"data follows the last declared case: expected the end after {declared}, found {tokens.Text(extra)}");
        }
        catch (InputException fault)
        {
            FinishLine();
            if (layout.Complaint is not { } complaint) throw source.FaultAt(fault.Line, fault.Message);
            string later = fault.Line > layout.OddLine ? $"then on line {fault.Line}, " : "";
            throw source.FaultAt(layout.OddLine, $"{complaint}; {later}{fault.Message}");
        }
    }

    private void LineEnded() => layout.LineEnded(tokens.Line, tokens.TokensOnLine, reader);

    /// <summary>Lets the layout count the faulty line too, unless it holds junk or goes on without end.</summary>
    private void FinishLine()
    {
        while (!tokens.SawJunk && tokens.TokensOnLine <= 2 * Limits.Participants)
        {
            if (!tokens.LineGoesOn())
            {
                if (tokens.TokensOnLine > 0) LineEnded();
                return;
            }
            tokens.Next();
        }
    }
}
