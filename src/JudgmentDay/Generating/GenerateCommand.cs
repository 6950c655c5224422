using System;
using System.Collections.Generic;
using JudgmentDay.Checking;
using JudgmentDay.Commands;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Generating;

/// <summary>Writes a seeded, solvable input in the statement's layout.</summary>
internal static class GenerateCommand
{
    private const int BlockSize = 1 << 16, ShortestTile = 20;

    public static int Run(Arguments arguments, Streams streams)
    {
        int cases = (int)arguments.Number("--cases", Validator.MostCases, 0, Limits.Cases);
        var judges = new Judge[arguments.Number("--judges", Validator.MostJudges, 1, Limits.Judges)];
        int participants = (int)arguments.Number("--participants", Validator.MostParticipants, 1, Limits.Participants);
        var dice = new Dice(arguments.Number("--seed", 1, long.MinValue, long.MaxValue));
        var shapes = new Shapes(dice, participants);
        Family family = Choose(arguments, "--family", "uniform", shapes.Families);
        Func<int, int> score = Choose(arguments, "--scores", family.Scores, shapes.Scores);
        arguments.Files(0);

        var writer = new Writer();
        Put(cases, '\n');
        for (int k = 0; k < cases; k++)
        {
            writer.Symbol('\n');
            Put(judges.Length, ' ');
            Put(participants, '\n');
            for (int i = 0; i < participants; i++) Put(score(i), i + 1 < participants ? ' ' : '\n');

            for (int j = Tile(judges, participants, family); j < judges.Length; j++) judges[j] = shapes.Draw(family);
            dice.Shuffle(judges);
            foreach (Judge judge in judges)
            {
                Put(judge.Start + 1, ' ');
                Put(judge.End, ' ');
                Put(judge.Generosity, '\n');
            }
        }
        writer.MoveTo(streams.Output);
        return 0;

        void Put(int value, char after)
        {
            if (writer.Number(value).Symbol(after).Length >= BlockSize) writer.MoveTo(streams.Output);
        }
    }

    /// <summary>Covers the row end to end, with one judge or at most half of them, and returns how many.</summary>
    private static int Tile(Judge[] judges, int participants, Family family)
    {
        int step = Math.Max(ShortestTile, (participants - 1) / Math.Max(1, judges.Length / 2) + 1), count = 0;
        for (int start = 0; start < participants; start += step)
        {
            int end = Math.Min(participants, start + step);
            int generosity = family.PricesAll ? family.Price(end - start) : Shapes.Top;
            judges[count++] = new Judge { Start = start, End = end, Generosity = generosity };
        }
        return count;
    }

    private static T Choose<T>(Arguments arguments, string option, string otherwise, Dictionary<string, T> choices)
    {
        string name = arguments.Value(option) ?? otherwise;
        if (choices.TryGetValue(name, out T? choice)) return choice;
        string known = string.Join(", ", choices.Keys);
        throw arguments.Misuse($"{option} takes one of {known}; not '{Failure.Quote(name, 40)}'");
    }
}
