using System;
using System.IO;
using JudgmentDay.Core;

namespace JudgmentDay.Generating;

/// <summary>Writes an input in the statement's layout, holding one case's judges at a time.</summary>
internal static class Generator
{
    private const int BlockSize = 1 << 16;

    public static void Write(
        Stream output, int cases, int judgeCount, int participants, Func<int, int> score, Action<Judge[]> drawJudges)
    {
        var writer = new Writer();
        var judges = new Judge[judgeCount];
        Put(cases, '\n');
        for (int k = 0; k < cases; k++)
        {
            writer.Symbol('\n');
            Put(judgeCount, ' ');
            Put(participants, '\n');
            for (int i = 0; i < participants; i++) Put(score(i), i + 1 < participants ? ' ' : '\n');
            drawJudges(judges);
            foreach (Judge judge in judges)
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
