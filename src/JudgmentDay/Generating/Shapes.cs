using System;
using System.Collections.Generic;
using JudgmentDay.Checking;
using JudgmentDay.Core;

namespace JudgmentDay.Generating;

/// <summary>
/// How judges' ranges and prices are drawn, and which scores go with them unless others are asked for.
/// </summary>
internal sealed record Family(Func<int> Length, Func<int, int> Price, string Scores = "random")
{
    /// <summary>Ranges share their middle, instead of lying anywhere.</summary>
    public bool Centred { get; init; }

    /// <summary>The judges who keep a case solvable follow Price too, instead of being as dear as can be.</summary>
    public bool PricesAll { get; init; }
}

/// <summary>The named families and score patterns, for a row of the given length. Values stay in 1..Top.</summary>
internal sealed class Shapes(Dice dice, int participants)
{
    public const int Top = Validator.LargestValue;

    private readonly Dictionary<int, int> discounted = [];

    public Dictionary<string, Family> Families => new()
    {
        ["uniform"] = new(AnyRange, _ => dice.Roll(1, Top)),
        ["short"] = new(() => dice.Roll(1, 20), _ => dice.Roll(1, Top)),
        ["hourly"] = new(AnyRange, Hourly),
        ["concave"] = new(AnyScale, Discounted),
        ["shifts"] = new(() => dice.Roll(16, 40), length => 2000 + length * dice.Roll(400, 600), "daily"),
        ["ties"] = new(() => dice.Roll(1, 30), _ => dice.Roll(1, 3)),
        ["rising"] = new(AnyRange, Hourly, "rising"),
        ["proportional"] = new(AnyRange, length => length * Rate) { PricesAll = true },
        ["near"] = new(AnyRange, length => Math.Max(1, length * Rate - dice.Roll(0, 10))),
        ["fixed"] = new(() => 8 << (2 * dice.Roll(0, 2)), length => (length + 4) * dice.Roll(900, 1100)),
        ["nested"] = new(() => dice.Roll(1, participants), Hourly) { Centred = true },
    };

    /// <summary>Each gives the score of a participant, counted from 0.</summary>
    public Dictionary<string, Func<int, int>> Scores => new()
    {
        ["random"] = _ => dice.Roll(1, Top),
        ["rising"] = i => Share(i + 1, Top),
        ["falling"] = i => Share(participants - i, Top),
        ["flat"] = _ => 1000,
        ["spiky"] = _ => dice.Roll(1, 50) == 1 ? dice.Roll(Top / 2, Top) : dice.Roll(1, 100),
        ["daily"] = i => 50 + Swell(i, 96, 500) + dice.Roll(0, 40),
        ["waves"] = i => 1 + Swell(i, Math.Max(2, participants / 10), Top - 301) + dice.Roll(0, 300),
    };

    private int Rate => Top / participants;

    public Judge Draw(Family family)
    {
        int length = Math.Min(participants, family.Length()), slack = participants - length;
        int start = family.Centred ? (slack + dice.Roll(0, 1)) / 2 : dice.Roll(0, slack);
        return new Judge { Start = start, End = start + length, Generosity = family.Price(length) };
    }

    /// <summary>A smooth rise from 0 to the height and back, once a period. The product stays under 1e22.</summary>
    private static int Swell(int i, int period, int height)
    {
        Int128 half = period / 2, x = Math.Min(i % period, period - i % period);
        return (int)(height * x * x * (3 * half - 2 * x) / (half * half * half));
    }

    private int Share(int length, int whole) => (int)Math.Max(1, (long)length * whole / participants);

    private int Hourly(int length) => Share(length, dice.Roll(Top / 10 * 9, Top));

    private int AnyRange() => 1 + Math.Abs(dice.Roll(1, participants) - dice.Roll(1, participants));

    /// <summary>A length whose chance is in inverse proportion to it, so that all scales are as likely.</summary>
    private int AnyScale()
    {
        while (true)
        {
            int least = 1 << dice.Roll(0, int.Log2(participants)), length = dice.Roll(least, 2 * least - 1);
            if (length <= participants && dice.Roll(1, length) <= least) return length;
        }
    }

    /// <summary>Top * (length / participants)^0.8, as a whole fifth root. Both sides stay under 2^105.</summary>
    private int Discounted(int length)
    {
        if (discounted.TryGetValue(length, out int price)) return price;
        Int128 share = Share(length, Top), fifthPower = share * share * share * share * Top;
        for (int bit = 1 << 20; bit > 0; bit >>= 1)
        {
            Int128 guess = price + bit;
            if (guess * guess * guess * guess * guess <= fifthPower) price += bit;
        }
        return discounted[length] = price;
    }
}
