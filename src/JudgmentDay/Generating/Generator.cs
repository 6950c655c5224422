using JudgmentDay.Core;
using JudgmentDay.Input;
using JudgmentDay.Shell;

namespace JudgmentDay.Generating;

/// <summary>Turns drawn cases into an input: in memory, or written in the statement's layout.</summary>
internal static class Generator
{
    private const int BlockSize = 1 << 16;

    /// <summary>A plan that a person made has comments or names, which no generated input has.</summary>
    public static FileKind Kind => new("an input", StartsWithLoneNumber, Characters: "0123456789 \r\n");

    /// <summary>As many cases as the statement allows. Each is copied, as the next draw may reuse its arrays.</summary>
    public static Case[] FullFile(Func<int, Case> draw)
    {
        var cases = new Case[Statement.Cases];
        for (int k = 0; k < cases.Length; k++)
        {
            Case drawn = draw(k + 1);
            cases[k] = new Case(k + 1, [.. drawn.Scores], [.. drawn.Judges]);
        }
        return cases;
    }

    public static void Write(Stream output, Case[] cases) => Write(output, cases.Length, number => cases[number - 1]);

    /// <summary>Holds only one case at a time.</summary>
    /// <param name="draw">Gives the case of a number. It may fill the arrays of the case before again.</param>
    public static void Write(Stream output, int cases, Func<int, Case> draw)
    {
        var writer = new Writer();
        Put(cases, '\n');
        for (int k = 0; k < cases; k++)
        {
            Case drawn = draw(k + 1);
            int participants = drawn.Scores.Length;
            writer.Symbol('\n');
            Put(drawn.Judges.Length, ' ');
            Put(participants, '\n');
            for (int i = 0; i < participants; i++) Put(drawn.Scores[i], i + 1 < participants ? ' ' : '\n');
            foreach (Judge judge in drawn.Judges)
            {
                Put(judge.Start + 1, ' ');
                Put(judge.End, ' ');
                Put(judge.Generosity, '\n');
            }
        }
        writer.MoveTo(output);

        void Put(int value, char after)
        {
            if (writer.Number(value).Symbol(after).Length >= BlockSize) writer.MoveTo(output);
        }
    }

    private static bool StartsWithLoneNumber(string text)
    {
        string line = text.Split(['\r', '\n'], 2)[0].Trim();
        return line != "" && line.All(char.IsAsciiDigit);
    }
}
