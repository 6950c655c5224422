using JudgmentDay.Flow;

namespace JudgmentDay.Tests.Flow;

public class MaxFlowTests
{
    /// <summary>The excess that no flow can cancel is the most that a set holds which no tight arc leaves.</summary>
    [Fact]
    public void What_is_left_is_the_excess_behind_the_minimum_cut()
    {
        var random = new Random(51);
        for (int trial = 0; trial < 3000; trial++)
        {
            int nodes = random.Next(2, 11), potential = 0;
            long[] potentials = [.. Enumerable.Range(0, nodes).Select(_ => potential += random.Next(2))];
            long[] supplies = [.. Enumerable.Range(0, nodes).Select(_ => random.NextInt64(-9, 10))];
            Arc[] arcs = [.. from v in Enumerable.Range(0, nodes) from w in Enumerable.Range(v + 1, nodes - v - 1) where random.Next(3) == 0
                             select new Arc { From = v, To = w, Cost = potentials[w] - potentials[v] + random.Next(2) }];
            Arc[] tight = [.. arcs.Concat(Enumerable.Range(1, nodes - 1).Select(v => new Arc { From = v, To = v - 1 }))
                .Where(arc => arc.Cost == potentials[arc.To] - potentials[arc.From])];
            long trapped = Enumerable.Range(0, 1 << nodes)
                .Where(set => !tight.Any(arc => (set >> arc.From & 1) > (set >> arc.To & 1)))
                .Max(set => supplies.Where((_, v) => (set >> v & 1) == 1).Sum());

            Forest forest = RunMaxFlow(arcs, potentials, supplies, mostRounds: 9);

            Assert.Equal(trapped, forest.Roots.Take(forest.TreeCount).Sum(root => Math.Max(0, forest.Imbalance[root])));
            foreach ((int number, Arc arc) in tight.Index())
            {
                forest.GiveFlowTo(arc.From, arc.To, number);
                long flow = forest.FlowOn(arc.From, arc.To, number);
                supplies[arc.From] -= flow;
                supplies[arc.To] += flow;
            }
            Assert.Equal(supplies, forest.Imbalance);
        }
    }

    /// <summary>Every arc is tight and all the excess can be cancelled, but the labels go stale twice before that.</summary>
    [Fact]
    public void It_goes_on_with_fresh_labels_until_the_flow_is_maximal()
    {
        const int Nodes = 10_000;
        Arc[] arcs = [.. from v in Enumerable.Range(0, Nodes) from length in Enumerable.Range(2, 2) where v + length < Nodes
                         select new Arc { From = v, To = v + length, Cost = length }];

        // The supplies are those of a flow, so a flow can cancel them.
        var random = new Random(53);
        long[] supplies = new long[Nodes], potentials = [.. Enumerable.Range(0, Nodes).Select(v => (long)v)];
        foreach (Arc arc in arcs.Where(arc => arc.Cost == 2))
        {
            long flow = random.Next(1000);
            supplies[arc.From] += flow;
            supplies[arc.To] -= flow;
        }
        Assert.True(ExcessLeft(mostRounds: 2) > 0);
        Assert.Equal(0, ExcessLeft(mostRounds: 1000));

        long ExcessLeft(int mostRounds) =>
            RunMaxFlow(arcs, potentials, supplies, mostRounds).Imbalance.Where(imbalance => imbalance > 0).Sum();
    }

    private static Forest RunMaxFlow(Arc[] arcs, long[] potentials, long[] supplies, int mostRounds)
    {
        int nodes = supplies.Length;
        var (network, forest) = (new ArcTable(nodes, arcs.Length) { Count = arcs.Length }, new Forest(nodes));
        arcs.CopyTo(network.Arcs, 0);
        network.Index(nodes);
        forest.Reset(nodes);
        supplies.CopyTo(forest.Imbalance, 0);
        new MaxFlow(forest, arcs.Length).Run(network, potentials, mostRounds);
        return forest;
    }
}
