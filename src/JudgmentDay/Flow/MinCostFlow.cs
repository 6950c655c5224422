using System;

namespace JudgmentDay.Flow
{
    /// <summary>
    /// Successive shortest paths on a line of nodes, where a free arc leads from each node to the one before it and
    /// no arc has a capacity. Needs costs of at least 0, and between any two nodes a path that costs less than 2.1e18.
    /// Takes at most mostExactRounds + 53 * nodes rounds, each of O(arcs + nodes * the bits of a cost).
    /// </summary>
    internal sealed class MinCostFlow
    {
        // A load is under 2^30, so it has ten octal digits.
        private const int DigitBits = 3, TopDigit = 7 << 27;

        /// <summary>The arcs besides the free ones. The caller fills them in, with Loads, before Solve.</summary>
        public readonly ArcTable Network;

        /// <summary>The net flow that must pass from the nodes up to v to those after it. The last is 0.</summary>
        public readonly int[] Loads;

        /// <summary>No arc's reduced cost is negative under these, and it is 0 wherever there is flow.</summary>
        public readonly long[] Potentials;

        private readonly Forest forest;
        private readonly Search search;
        private readonly Lazy<MaxFlow> maxFlow; // Many cases never need it, nor its memory.
        private int roundsAtRadiusZero;

        // The largest of each among the trees, and the sum of the excesses, which is at most 1e15.
        private long excess, deficit, totalExcess;

        public MinCostFlow(int mostNodes, int mostArcs)
        {
            Network = new ArcTable(mostNodes, mostArcs);
            Loads = new int[mostNodes];
            Potentials = new long[mostNodes];
            forest = new Forest(mostNodes);
            search = new Search(forest, Network, Potentials);
            maxFlow = new Lazy<MaxFlow>(() => new MaxFlow(forest, mostArcs));
        }

        public int Rounds { get; private set; }

        /// <summary>How many times the latest solution called on the maximum flow.</summary>
        public int MaxFlows { get; private set; }

        /// <summary>The work of a round counts 1 for each tree, and 1 for each 256 arcs.</summary>
        private int ScanWork => Network.Count / 256;

        public bool Holds(int nodes, int arcs) => nodes <= Potentials.Length && arcs <= Network.Arcs.Length;

        public void Solve(int nodes, int mostExactRounds)
        {
            Rounds = MaxFlows = 0;
            if (!TryExactLoads(nodes, mostExactRounds)) ScaleLoads(nodes);
        }

        /// <summary>
        /// The arc's flow in the solution. Of parallel arcs that cost the same, the first asked gets it.
        /// </summary>
        public long TakeFlow(int index)
        {
            Arc arc = Network.Arcs[index];
            return arc.Cost == Potentials[arc.To] - Potentials[arc.From] ? forest.TakeFlow(arc.From, arc.To) : 0;
        }

        /// <summary>
        /// Solves for the whole loads at once, which is quickest unless they are smooth: then flows are tiny, and each
        /// blocks a path. So it gives up when the work since the excess last halved passes twice the number of nodes.
        /// </summary>
        private bool TryExactLoads(int nodes, int mostRounds)
        {
            Restart(nodes);
            AddLoads(~0);
            for (long lastHalved = long.MaxValue, work = 0; HasExcess(); work += forest.RootCount + ScanWork)
            {
                if (totalExcess <= lastHalved / 2)
                {
                    lastHalved = totalExcess;
                    work = 0;
                }
                if (work > 2 * nodes || Rounds >= mostRounds) return false;
                Advance(heaviestOnly: true, lastRound: mostRounds);
            }
            return true;
        }

        /// <summary>
        /// Adds the loads a digit at a time. Flows stay multiples of that digit's unit, so at least two rounds in three
        /// cancel a unit of excess; and a digit adds at most 3.5 units a node.
        /// </summary>
        private void ScaleLoads(int nodes)
        {
            Restart(nodes);
            for (int digit = TopDigit; digit > 0; digit >>= DigitBits)
            {
                AddLoads(digit);
                forest.AugmentAll();
                while (HasExcess()) Advance(heaviestOnly: false, lastRound: int.MaxValue);
            }
        }

        private void Restart(int nodes)
        {
            forest.Reset(nodes);
            search.Reset();
            roundsAtRadiusZero = 0;
        }

        private void AddLoads(int bits)
        {
            for (int v = 0, before = 0; v < forest.Nodes; v++)
            {
                forest.Imbalance[v] += (Loads[v] & bits) - before;
                before = Loads[v] & bits;
            }
        }

        /// <summary>Measures the imbalances for the next round, and returns whether there are any.</summary>
        private bool HasExcess()
        {
            excess = deficit = totalExcess = 0;
            for (int k = 0; k < forest.RootCount; k++)
            {
                long imbalance = forest.Imbalance[forest.Roots[k]];
                excess = Math.Max(excess, imbalance);
                deficit = Math.Max(deficit, -imbalance);
                totalExcess += imbalance & ~(imbalance >> 63); // At least 0, without a branch.
            }
            return excess > 0;
        }

        /// <summary>
        /// After two searches in a row of radius 0, the potentials are likely to be right for many more. One maximum
        /// flow on the tight arcs then takes the place of all those.
        /// </summary>
        private void Advance(bool heaviestOnly, int lastRound)
        {
            SearchAndAugment(heaviestOnly);
            Rounds++;
            roundsAtRadiusZero = search.Radius == 0 ? roundsAtRadiusZero + 1 : 0;
            if (roundsAtRadiusZero < 2 || Rounds == lastRound || !HasExcess()) return;
            Rounds += maxFlow.Value.Run(Network, Potentials, lastRound - Rounds);
            MaxFlows++;
            roundsAtRadiusZero = 0;
        }

        private void SearchAndAugment(bool heaviestOnly)
        {
            // The search runs from the side with the largest imbalance. With heaviestOnly, it starts from and waits for
            // only the trees that have at least half of their side's largest. The others are served on the way.
            long leastExcess = heaviestOnly ? (excess + 1) / 2 : 1, leastDeficit = heaviestOnly ? (deficit + 1) / 2 : 1;
            if (excess >= deficit) search.Run(Search.Forward, leastExcess, leastDeficit);
            else search.Run(Search.Backward, leastDeficit, leastExcess);
            search.UpdatePotentials();
            search.GraftSettledTrees();
            forest.Augment();
        }
    }
}
