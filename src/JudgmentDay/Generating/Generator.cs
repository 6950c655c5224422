using System;
using System.IO;
using JudgmentDay.Core;

namespace JudgmentDay.Generating;

/// <summary>Writes an input in the statement's layout, holding one case at a time.</summary>
internal static class Generator
{
    private const int BlockSize = 1 << 16;

    public static void Write(Stream output, Case[] cases) => Write(output, cases.Length, number => cases[number - 1]);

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
}
