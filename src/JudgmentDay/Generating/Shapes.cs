using JudgmentDay.Core;
using JudgmentDay.Input;

namespace JudgmentDay.Generating;

/// <summary>
/// How judges' ranges and generosities are drawn, and which scores go with them unless others are asked for.
/// </summary>
internal sealed record Family(Func<int> Length, Func<int, int> Generosity, string Scores = "random")
{
    /// <summary>Ranges share their middle, instead of lying anywhere.</summary>
    public bool Centred { get; init; }

    /// <summary>The judges who keep a case solvable follow Generosity too, and are not as dear as can be.</summary>
    public bool AppliesToAll { get; init; }
}

/// <summary>The named families and score patterns, for a row of the given length. Values stay in 1..largest.</summary>
internal sealed class Shapes(Dice dice, int participants, int largest)
{
    private const int Top = Statement.Value, ShortestTile = 20;

    private readonly Dictionary<int, int> discounted = [];

    public Dictionary<string, Family> Families => new()
    {
        ["uniform"] = new(AnyRange, _ => dice.Roll(1, largest)),
        ["short"] = new(() => dice.Roll(1, 20), _ => dice.Roll(1, largest)),
        ["hourly"] = new(AnyRange, Hourly),
        ["concave"] = new(AnyScale, length => Fit(Discounted(length), Top)),
        ["shifts"] = new(() => dice.Roll(16, 40), Wage, "daily"),
        ["ties"] = new(() => dice.Roll(1, 30), _ => dice.Roll(1, Math.Min(3, largest))),
        ["rising"] = new(AnyRange, Hourly, "rising"),
        ["proportional"] = new(AnyRange, Linear) { AppliesToAll = true },
        ["near"] = new(AnyRange, length => Math.Max(1, Linear(length) - dice.Roll(0, Math.Min(10, 1 + largest / 10)))),
        ["fixed"] = new(() => 8 << (2 * dice.Roll(0, 2)), Fee),
        ["nested"] = new(() => dice.Roll(1, participants), Hourly) { Centred = true },
    };

    /// <summary>Each gives the score of a participant, counted from 0.</summary>
    public Dictionary<string, Func<int, int>> Scores => new()
    {
        ["random"] = _ => dice.Roll(1, largest),
        ["rising"] = i => Share(i + 1, largest),
        ["falling"] = i => Share(participants - i, largest),
        ["flat"] = _ => Math.Min(1000, largest),
        ["spiky"] = _ => Fit(dice.Roll(1, 50) == 1 ? dice.Roll(Top / 2, Top) : dice.Roll(1, 100), Top),
        ["daily"] = i => Fit(Daily(i) + dice.Roll(0, 40), Daily(Math.Min(48, participants)) + 40),
        ["waves"] = i => Fit(1 + Swell(i, Math.Max(2, participants / 10), Top - 301) + dice.Roll(0, 300), Top),
    };

    /// <summary>A function that draws the case of a number. Its cases have one size, and share their arrays.</summary>
    public Func<int, Case> Cases(Family family, int judgeCount, string? pattern)
    {
        Func<int, int> scoreOf = Scores[pattern ?? family.Scores];
        int[] scores = new int[participants];
        var judges = new Judge[judgeCount];
        return number =>
        {
            for (int i = 0; i < participants; i++) scores[i] = scoreOf(i);
            DrawJudges(judges, family);
            return new Case(number, scores, judges);
        };
    }

    private void DrawJudges(Judge[] judges, Family family)
    {
        for (int j = Tile(judges, family); j < judges.Length; j++)
        {
            int length = Math.Min(participants, family.Length()), slack = participants - length;
            int start = family.Centred ? (slack + dice.Roll(0, 1)) / 2 : dice.Roll(0, slack);
            judges[j] = new Judge { Start = start, End = start + length, Generosity = family.Generosity(length) };
        }
        dice.Shuffle(judges);
    }

    private static int Daily(int i) => 50 + Swell(i, 96, 500);

    /// <summary>A smooth rise from 0 to the height and back, once a period. The product stays under 1e22.</summary>
    private static int Swell(int i, int period, int height)
    {
        Int128 half = period / 2, x = Math.Min(i % period, period - i % period);
        return (int)(height * x * x * (3 * half - 2 * x) / (half * half * half));
    }

    /// <summary>Covers the row end to end, with one judge or at most half of them, and returns how many.</summary>
    private int Tile(Judge[] judges, Family family)
    {
        int step = Math.Max(ShortestTile, (participants - 1) / Math.Max(1, judges.Length / 2) + 1), count = 0;
        for (int start = 0; start < participants; start += step)
        {
            int end = Math.Min(participants, start + step);
            int generosity = family.AppliesToAll ? family.Generosity(end - start) : largest;
            judges[count++] = new Judge { Start = start, End = end, Generosity = generosity };
        }
        return count;
    }

    /// <summary>Shrinks a value from 1..most into 1..largest, if it must.</summary>
    private int Fit(int value, int most) => most <= largest ? value : (int)(((long)value * largest + most - 1) / most);

    private int Share(int length, int whole) => (int)Math.Max(1, (long)length * whole / participants);

    private int Hourly(int length) => Fit(Share(length, dice.Roll(Top / 10 * 9, Top)), Top);

    /// <summary>Exactly in proportion, unless the row is longer than the largest generosity.</summary>
    private int Linear(int length) =>
        largest >= participants ? length * (largest / participants) : Share(length, largest);

    private int Wage(int length) => Fit(2000 + length * dice.Roll(400, 600), 2000 + Math.Min(40, participants) * 600);

    private int Fee(int length) => Fit((length + 4) * dice.Roll(900, 1100), (Math.Min(128, participants) + 4) * 1100);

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
        if (discounted.TryGetValue(length, out int root)) return root;
        Int128 share = Share(length, Top), fifthPower = share * share * share * share * Top;
        for (int bit = 1 << 20; bit > 0; bit >>= 1)
        {
            Int128 guess = root + bit;
            if (guess * guess * guess * guess * guess <= fifthPower) root += bit;
        }
        return discounted[length] = root;
    }
}
