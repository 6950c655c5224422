using JudgmentDay.Input;
using JudgmentDay.Shell;

namespace JudgmentDay.Checking;

/// <summary>Holds an input to the statement, byte by byte: its limits, its layout, and every case solvable.</summary>
internal sealed class Validator(Source source)
{
    private int next = source.Read(), line = 1;

    /// <summary>The first breach, with its place; or null. A failed read is thrown.</summary>
    public static string? FirstBreach(Source source)
    {
        try
        {
            new Validator(source).ReadFile();
            return null;
        }
        catch (Breach breach)
        {
            return source.At(breach.Line, breach.Message);
        }
    }

    private static string Name(int symbol) => symbol switch
    {
        Source.End => "the end of the file",
        '\n' => "a line feed",
        '\r' => "a carriage return",
        '\t' => "a tab",
        ' ' => "a space",
        > ' ' and <= '~' => $"'{(char)symbol}'",
        _ => $"byte 0x{symbol:X2}",
    };

    private void ReadFile()
    {
        int cases = Number("the number of cases", 1, Statement.Cases, '\n');
        for (int number = 1; number <= cases; number++) ReadCase(number);
        Expect(Source.End, "after the last case");
    }

    private void ReadCase(int number)
    {
        Expect('\n', $"for the blank line before case {number}");
        int judges = Number($"case {number}'s number of judges", 1, Statement.Judges, ' ');
        int participants = Number($"case {number}'s number of participants", 1, Statement.Participants, '\n');
        int scoresLine = line;
        for (int i = 1; i <= participants; i++)
        {
            Number($"score {i}", 1, Statement.Value, i < participants ? ' ' : '\n');
        }

        bool[] covered = new bool[participants];
        for (int j = 1; j <= judges; j++)
        {
            int first = Number($"judge {j}'s first participant", 1, participants, ' ');
            int last = Number($"judge {j}'s last participant", first, participants, ' ');
            Number($"judge {j}'s generosity", 1, Statement.Value, '\n');
            covered.AsSpan((first - 1)..last).Fill(true);
        }
        if (Array.IndexOf(covered, false) is >= 0 and int uncovered)
        {
            throw new Breach(scoresLine, Statement.NoSolution(number, uncovered + 1));
        }
    }

    private int Number(string what, int least, int most, char after)
    {
        long value = 0;
        int digits = 0;
        // Eighteen digits fit a long, and are far past every limit.
        for (; next is >= '0' and <= '9' && digits < 18; next = source.Read(), digits++)
        {
            if (digits == 1 && value == 0) throw new Breach(line, $"{what} has a leading zero");
            value = value * 10 + (next - '0');
        }
        if (digits == 0) throw new Breach(line, $"expected {what}, found {TakeWrongByte()}");
        if (value < least || value > most)
        {
            throw new Breach(line, $"{what} is {value}{(digits == 18 ? "..." : "")}, outside {least}..{most}");
        }
        Expect(after, $"after {what}");
        return (int)value;
    }

    private void Expect(int symbol, string where)
    {
        if (next != symbol) throw new Breach(line, $"expected {Name(symbol)} {where}, found {TakeWrongByte()}");
        if (symbol == '\n') line++;
        next = source.Read();
    }

    /// <summary>Names the next byte, or the encoding that it gives away.</summary>
    private string TakeWrongByte()
    {
        if (next is not (0 or 0xEF or 0xFE or 0xFF)) return Name(next);
        string found = (next, source.Read(), source.Read(), source.Read()) switch
        {
            (0xEF, 0xBB, 0xBF, _) => "the byte-order mark of UTF-8",
            (0xFF, 0xFE, 0, 0) or (0, 0, 0xFE, 0xFF) => "the byte-order mark of UTF-32",
            (0xFF, 0xFE, _, _) or (0xFE, 0xFF, _, _) => "the byte-order mark of UTF-16",
            (0, _, _, _) => "a zero byte, as in UTF-16",
            _ => Name(next),
        };
        return $"{found}: the file must be plain ASCII";
    }

    private sealed class Breach(int line, string message) : Exception(message)
    {
        public int Line => line;
    }
}
