using JudgmentDay.Flow;

namespace JudgmentDay.Tests.Flow;

/// <summary>The flow through its front alone. Its potentials prove each solution, so no other solver is needed.</summary>
public class MinCostFlowTests
{
    [Theory]
    [InlineData(512, 8, 3, 2)]
    [InlineData(512, 60, 1000, 5)]
    [InlineData(0, 60, (1 << 30) - 1, 1000)]
    [InlineData(2, 21, (1 << 30) - 1, 100_000_000_000_000_000)]
    public void A_flow_meets_the_loads_and_its_potentials_prove_it_cheapest(int exactRounds, int mostNodes, int mostLoad, long mostCost)
    {
        var random = new Random(61);
        var flow = new MinCostFlow(mostNodes, 4 * mostNodes, exactRounds);
        for (int trial = 0; trial < 500; trial++)
        {
            int nodes = random.Next(1, mostNodes + 1);
            Arc[] arcs = ConnectedArcs(random, nodes, mostCost);
            long[] loads = [.. Enumerable.Range(1, nodes - 1).Select(_ => random.Next(4) == 0 ? 0 : random.NextInt64(mostLoad + 1L))];
            flow.Begin(nodes);
            foreach ((int node, long load) in loads.Index().Where(pair => pair.Item > 0)) flow.SetLoad(node, (int)load);
            foreach (Arc arc in arcs) flow.AddArc(arc.From, arc.To, arc.Cost);
            flow.Solve();

            AssertCheapest(flow, arcs, loads);
            Assert.InRange(flow.Rounds, 0, exactRounds + 53 * nodes);
        }
    }

    [Theory]
    [InlineData(0, 1, 2, 3, 1)]
    [InlineData(3, 2, 1, 0, 2)]
    public void Of_equal_arcs_the_first_has_the_flow_in_whatever_order_they_are_read(params int[] order)
    {
        var flow = new MinCostFlow(2, 4);
        flow.Begin(2);
        flow.SetLoad(0, 5);
        foreach (long cost in new[] { 8, 7, 7, 7 }) flow.AddArc(0, 1, cost);
        flow.Solve();
        Assert.Equal(order.Select(arc => arc == 1 ? 5L : 0), order.Select(flow.FlowOn));
    }

#if DEBUG
    // Each starts from three nodes and room for three arcs, with one arc from node 0 to node 1.
    private static readonly Dictionary<string, Action<MinCostFlow>[]> Breaches = new()
    {
        ["The nodes fit."] = [flow => flow.Begin(0), flow => flow.Begin(4)],
        ["The supplies add up to at most 1e15."] = [_ => new MinCostFlow(1_000_002, 0).Begin(1_000_002)],
        ["Another node follows this one."] = [flow => flow.SetLoad(2, 1), flow => flow.SetLoad(-1, 1)],
        ["A load has at most ten octal digits."] = [flow => flow.SetLoad(0, 1 << 30), flow => flow.SetLoad(0, -1)],
        ["The arcs fit."] = [flow => AddArcsFrom(flow, 0, 0, 0)],
        ["An arc leads forward."] = [flow => flow.AddArc(1, 0, 1), flow => flow.AddArc(1, 3, 1), flow => flow.AddArc(-1, 1, 1)],
        ["Arcs come in order."] = [flow => AddArcsFrom(flow, 1, 0)],
        ["No path costs 2.1e18."] = [flow => flow.AddArc(1, 2, 1_050_000_000_000_000_000), flow => flow.AddArc(1, 2, -1)],
        ["Every node can reach every other."] = [flow => flow.Solve(), flow => AddArcsFrom(flow, 2).Solve()],
        ["The arc was added."] = [flow => Solved(flow).FlowOn(2), flow => Solved(flow).FlowOn(-1)],
        ["The node exists."] = [flow => Solved(flow).PotentialOf(3), flow => Solved(flow).PotentialOf(-1)],
        ["Begin came before, and Solve has not come since."] =
        [
            _ => new MinCostFlow(3, 3).SetLoad(0, 1), _ => new MinCostFlow(3, 3).AddArc(0, 0, 1), _ => new MinCostFlow(3, 3).Solve(),
            flow => Solved(flow).SetLoad(0, 1), flow => Solved(flow).AddArc(1, 2, 1), flow => Solved(flow).Solve(),
        ],
        ["Solve came before, and Begin has not come since."] =
        [
            flow => flow.FlowOn(0), flow => flow.PotentialOf(0),
            flow => BegunAgain(flow).FlowOn(0), flow => BegunAgain(flow).PotentialOf(0),
        ],
    };

    public static TheoryData<string> EachPrecondition => [.. Breaches.Keys];

    /// <summary>The test host turns a failed assert into an exception.</summary>
    [Theory]
    [MemberData(nameof(EachPrecondition))]
    public void A_debug_build_names_a_broken_precondition(string precondition) => Assert.All(Breaches[precondition], breach =>
    {
        var flow = new MinCostFlow(3, 3);
        flow.Begin(3);
        flow.AddArc(0, 1, 1);
        Assert.Contains(precondition, Assert.ThrowsAny<Exception>(() => breach(flow)).Message);
    });

    private static MinCostFlow AddArcsFrom(MinCostFlow flow, params int[] nodes)
    {
        foreach (int node in nodes) flow.AddArc(node, 2, 1);
        return flow;
    }

    private static MinCostFlow Solved(MinCostFlow flow)
    {
        AddArcsFrom(flow, 1).Solve();
        return flow;
    }

    private static MinCostFlow BegunAgain(MinCostFlow flow)
    {
        Solved(flow).Begin(3);
        return AddArcsFrom(flow, 0);
    }
#endif

    /// <summary>Some arc crosses each gap between nodes. There are loops and parallel arcs too.</summary>
    private static Arc[] ConnectedArcs(Random random, int nodes, long mostCost) =>
    [
        .. from node in Enumerable.Range(0, nodes)
           from nth in Enumerable.Range(0, random.Next(1, 5))
           let length = nth == 0 ? random.Next(1, 4) : random.Next(nodes)
           select new Arc { From = node, To = Math.Min(nodes - 1, node + length), Cost = random.NextInt64(mostCost + 1) },
    ];

    /// <summary>Every arc, free ones included, has a flow and a reduced cost that are not negative, and one of the two is 0.</summary>
    private static void AssertCheapest(MinCostFlow flow, Arc[] arcs, long[] loads)
    {
        long[] sentBack = [.. loads.Select(load => -load)];
        foreach ((int number, Arc arc) in arcs.Index())
        {
            AssertComplementary(arc, flow.FlowOn(number));
            for (int gap = arc.From; gap < arc.To; gap++) sentBack[gap] += flow.FlowOn(number);
        }
        foreach ((int gap, long amount) in sentBack.Index()) AssertComplementary(new Arc { From = gap + 1, To = gap }, amount);

        void AssertComplementary(Arc arc, long amount) =>
            Assert.Equal(0, Math.Min(amount, arc.Cost + flow.PotentialOf(arc.From) - flow.PotentialOf(arc.To)));
    }
}
