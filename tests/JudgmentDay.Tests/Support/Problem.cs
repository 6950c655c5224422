using System.Numerics;
using System.Text.Json;
using JudgmentDay.Core;
using JudgmentDay.Reports;

namespace JudgmentDay.Tests;

/// <summary>A case as the tests see it, with ways to judge an answer that share no code with the solver.</summary>
internal sealed record Problem(long[] Scores, (int First, int Last, long Price)[] Judges)
{
    public int Uncovered => 1 + Enumerable.Range(0, Scores.Length)
        .FirstOrDefault(i => Scores[i] > 0 && !Judges.Any(j => j.First <= i + 1 && i < j.Last), -1);

    public static Problem[] ParseAll(string text)
    {
        var numbers = new Queue<long>(text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(long.Parse));
        Problem[] problems = Many(numbers.Dequeue(), () =>
        {
            long judges = numbers.Dequeue();
            return new Problem(
                Many(numbers.Dequeue(), numbers.Dequeue),
                Many(judges, () => ((int)numbers.Dequeue(), (int)numbers.Dequeue(), numbers.Dequeue())));
        });
        Assert.Empty(numbers);
        return problems;
    }

    public static Problem Of(Case testCase) => new(
        [.. testCase.Scores.Select(score => (long)score)], [.. testCase.Judges.Select(j => (j.Start + 1, j.End, (long)j.Generosity))]);

    public static string Format(params Problem[] problems) => $"{problems.Length}\n" + string.Concat(problems.Select(p =>
        $"\n{p.Judges.Length} {p.Scores.Length}\n{string.Join(' ', p.Scores)}\n"
        + string.Concat(p.Judges.Select(j => $"{j.First} {j.Last} {j.Price}\n"))));

    /// <summary>Cases with zeros, ties and uncovered participants, which the generator never makes.</summary>
    public static Problem[] Rough(int seed, int count, int judges, int participants, int score, int price)
    {
        var random = new Random(seed);
        return Many(count, () =>
        {
            int row = random.Next(1, participants + 1);
            return new Problem(Many(row, () => random.NextInt64(score + 1L)), Many(random.Next(judges + 1), () =>
            {
                int a = random.Next(1, row + 1), b = random.Next(1, row + 1);
                return (Math.Min(a, b), Math.Max(a, b), random.NextInt64(price + 1L));
            }));
        });
    }

    public static string[] Lines(string output) => output.Split('\n')[..^1];

    public static long[] Points(string line) => [.. line.Split(' ').Skip(2).Select(long.Parse)];

    /// <summary>Solves the input with --json, proves each answer, and returns the costs.</summary>
    public static BigInteger[] SolveAndProve(string input)
    {
        Problem[] problems = ParseAll(input);
        string[] lines = Lines(App.Run(input, "--json").Output);
        Assert.Equal(problems.Length, lines.Length);
        return [.. problems.Select((problem, k) => problem.Prove(k + 1, JsonDocument.Parse(lines[k]).RootElement))];
    }

    public Case ToCase() => new(
        1,
        [.. Scores.Select(score => (int)score)],
        [.. Judges.Select(j => new Judge { Start = j.First - 1, End = j.Last, Generosity = (int)j.Price })]);

    /// <summary>Solves with the given solver, proves the answer, and returns its points.</summary>
    public long[] Prove(Solver solver)
    {
        Answer answer = solver.Solve(ToCase(), withPotentials: true);
        var (writer, json) = (new Writer(), new MemoryStream());
        JsonReport.Write(writer, answer);
        writer.MoveTo(json);
        Prove(1, JsonDocument.Parse(json.ToArray()).RootElement);
        return [.. answer.Points.Select(given => (long)given)];
    }

    public long[] Totals(long[] points)
    {
        Assert.Equal(Judges.Length, points.Length);
        long[] totals = new long[Scores.Length];
        foreach (var (judge, given) in Judges.Zip(points).Where(pair => pair.Second != 0))
        {
            for (int i = judge.First - 1; i < judge.Last; i++) totals[i] += given;
        }
        return totals;
    }

    /// <summary>Null unless every score is reached.</summary>
    public (BigInteger Cost, long Surplus)? Value(long[] points)
    {
        long[] surplus = [.. Totals(points).Zip(Scores, (total, score) => total - score)];
        return surplus.Min() < 0 || points.Any(given => given < 0)
            ? null
            : (Dot(points, Judges.Select(judge => judge.Price)), surplus.Sum());
    }

    /// <summary>Every answer in which no judge gives more than the highest score.</summary>
    public IEnumerable<long[]> AllAnswers() => Judges.Aggregate<(int, int, long), IEnumerable<long[]>>(
        [[]], (answers, _) => answers.SelectMany(
            answer => Enumerable.Range(0, (int)Scores.Max() + 1).Select(given => (long[])[.. answer, given])));

    /// <summary>
    /// Bellman-Ford: whether some exchange of points lowers the cost, or keeps it and lowers the surplus.
    /// </summary>
    public bool CanBeImproved(long[] points)
    {
        long[] totals = Totals(points);
        var moves = new List<(int From, int To, long Cost, long Surplus)>();
        foreach (var (judge, given) in Judges.Zip(points))
        {
            moves.Add((judge.First - 1, judge.Last, judge.Price, 0));
            if (given > 0) moves.Add((judge.Last, judge.First - 1, -judge.Price, 0));
        }
        for (int i = 0; i < Scores.Length; i++)
        {
            moves.Add((i + 1, i, 0, 1));
            if (totals[i] > Scores[i]) moves.Add((i, i + 1, 0, -1));
        }
        var best = new (long Cost, long Surplus)[Scores.Length + 1];
        bool changed = true;
        for (int round = 0; changed && round <= best.Length; round++)
        {
            changed = false;
            foreach (var move in moves)
            {
                var reached = (best[move.From].Cost + move.Cost, best[move.From].Surplus + move.Surplus);
                if (reached.CompareTo(best[move.To]) < 0) (best[move.To], changed) = (reached, true);
            }
        }
        return changed;
    }

    private static T[] Many<T>(long count, Func<T> make) => [.. Enumerable.Range(0, (int)count).Select(_ => make())];

    private static BigInteger Dot(IEnumerable<long> left, IEnumerable<long> right) =>
        left.Zip(right).Aggregate(BigInteger.Zero, (sum, pair) => sum + (BigInteger)pair.First * pair.Second);

    private BigInteger Prove(int number, JsonElement json)
    {
        Assert.Equal(number, json.GetProperty("case").GetInt32());
        if (json.GetProperty("status").GetString() == "infeasible")
        {
            Assert.NotEqual(0, Uncovered);
            Assert.Equal(Uncovered, json.GetProperty("uncovered").GetInt32());
            return -1;
        }
        long[] points = List("points"), prices = List("prices"), running = new long[Scores.Length + 1];
        var cost = BigInteger.Parse(json.GetProperty("cost").GetRawText(), provider: null);
        Assert.Equal(cost, Value(points)?.Cost);
        Assert.True(Totals(points).SequenceEqual(List("totals")));
        Assert.Equal(Scores.Length, prices.Length);
        Assert.True(prices.Min() >= 0);
        for (int i = 0; i < prices.Length; i++) running[i + 1] = running[i] + prices[i];
        Assert.DoesNotContain(Judges, judge => running[judge.Last] - running[judge.First - 1] > judge.Price);
        Assert.Equal(cost, Dot(Scores, prices));
        return cost;

        long[] List(string name) => [.. json.GetProperty(name).EnumerateArray().Select(item => item.GetInt64())];
    }
}
