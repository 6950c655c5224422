using System;
using System.Diagnostics;

namespace JudgmentDay.Flow
{
    /// <summary>
    /// Successive shortest paths on a line of nodes, where a free arc leads from each node to the one before it and
    /// no arc has a capacity. A node's load is the net flow that must pass from the nodes up to it to those after it.
    /// Call Begin, then SetLoad and AddArc, then Solve; and read FlowOn and PotentialOf, in any order.
    /// Takes at most ExactRounds + 53 * nodes rounds, each of O(arcs + nodes * the bits of a cost).
    /// </summary>
    internal sealed class MinCostFlow
    {
        /// <summary>How many rounds may pass before the loads are scaled. Tests pass fewer to reach that.</summary>
        public const int ExactRounds = 512;

        // A load is under 2^30, so it has ten octal digits.
        private const int DigitBits = 3, TopDigit = 7 << 27;

        private readonly ArcTable network;
        private readonly int[] loads;
        private readonly long[] potentials;
        private readonly Forest forest;
        private readonly Search search;
        private readonly Lazy<MaxFlow> maxFlow; // Many cases never need it, nor its memory.
        private readonly int mostExactRounds;
        private int nodes, roundsAtRadiusZero;

        // The largest of each among the trees, and the sum of the excesses, which is at most 1e15.
        private long excess, deficit, totalExcess;

        public MinCostFlow(int mostNodes, int mostArcs, int mostExactRounds = ExactRounds)
        {
            this.mostExactRounds = mostExactRounds;
            network = new ArcTable(mostNodes, mostArcs);
            loads = new int[mostNodes];
            potentials = new long[mostNodes];
            forest = new Forest(mostNodes);
            search = new Search(forest, network, potentials);
            maxFlow = new Lazy<MaxFlow>(() => new MaxFlow(forest, mostArcs));
        }

        public int Rounds { get; private set; }

        /// <summary>How many times the latest solution called on the maximum flow.</summary>
        public int MaxFlows { get; private set; }

        private bool IsSolved { get; set; }

        /// <summary>The work of a round counts 1 for each tree, and 1 for each 256 arcs.</summary>
        private int ScanWork => network.Count / 256;

        public bool Holds(int nodeCount, int arcs) => nodeCount <= loads.Length && arcs <= network.Arcs.Length;

        /// <summary>Starts a new network in the same memory, with no loads and only the free arcs.</summary>
        public void Begin(int nodeCount)
        {
            Debug.Assert(nodeCount >= 1 && Holds(nodeCount, 0), "The nodes fit.");
            Debug.Assert(nodeCount <= 1000001, "The supplies add up to at most 1e15.");
            nodes = nodeCount;
            network.Count = 0;
            Array.Clear(loads, 0, nodes);
            IsSolved = false;
        }

        /// <summary>A load that is not set is 0.</summary>
        public void SetLoad(int node, int load)
        {
            Debug.Assert(IsBuilding, "Begin came before, and Solve has not come since.");
            Debug.Assert(node >= 0 && node < nodes - 1, "Another node follows this one.");
            Debug.Assert(load >= 0 && load < 1 << 30, "A load has at most ten octal digits.");
            loads[node] = load;
        }

        /// <summary>Adds an arc. Arcs are numbered from 0, in the order in which they are added.</summary>
        public void AddArc(int from, int to, long cost)
        {
            Debug.Assert(IsBuilding, "Begin came before, and Solve has not come since.");
            Debug.Assert(Holds(nodes, network.Count + 1), "The arcs fit.");
            Debug.Assert(from >= 0 && from <= to && to < nodes, "An arc leads forward.");
            Debug.Assert(network.Count == 0 || network.Arcs[network.Count - 1].From <= from, "Arcs come in order.");
            Debug.Assert(cost >= 0 && cost < 2100000000000000000 / Math.Max(1, nodes - 1), "No path costs 2.1e18.");
            network.Arcs[network.Count++] = new Arc { From = from, To = to, Cost = cost };
        }

        /// <summary>Finds a cheapest flow: the same one on every run.</summary>
        public void Solve()
        {
            Debug.Assert(IsBuilding, "Begin came before, and Solve has not come since.");
            Debug.Assert(FarthestReach() == nodes - 1, "Every node can reach every other.");
            Rounds = MaxFlows = 0;
            if (!TryExactLoads()) ScaleLoads();
            GiveFlowsToArcs();
            IsSolved = true;
        }

        /// <summary>Of parallel arcs that cost the same, the first that was added has all the flow.</summary>
        public long FlowOn(int index)
        {
            Debug.Assert(IsSolved, "Solve came before, and Begin has not come since.");
            Debug.Assert(index >= 0 && index < network.Count, "The arc was added.");
            return forest.FlowOn(network.Arcs[index].From, network.Arcs[index].To, index);
        }

        /// <summary>Under the potentials no reduced cost is negative, and it is 0 wherever there is flow.</summary>
        public long PotentialOf(int node)
        {
            Debug.Assert(IsSolved, "Solve came before, and Begin has not come since.");
            Debug.Assert(node >= 0 && node < nodes, "The node exists.");
            return potentials[node];
        }

        /// <summary>
        /// Solves for the whole loads at once, which is quickest unless they are smooth: then flows are tiny, and each
        /// blocks a path. So it gives up when the work since the excess last halved passes twice the number of nodes.
        /// </summary>
        private bool TryExactLoads()
        {
            Restart();
            AddLoads(~0);
            for (long lastHalved = long.MaxValue, work = 0; HasExcess(); work += forest.TreeCount + ScanWork)
            {
                if (totalExcess <= lastHalved / 2)
                {
                    lastHalved = totalExcess;
                    work = 0;
                }
                if (work > 2 * nodes || Rounds >= mostExactRounds) return false;
                Advance(heaviestOnly: true, lastRound: mostExactRounds);
            }
            return true;
        }

        /// <summary>
        /// Adds the loads a digit at a time. Flows stay multiples of that digit's unit, so at least two rounds in three
        /// cancel a unit of excess; and a digit adds at most 3.5 units a node.
        /// </summary>
        private void ScaleLoads()
        {
            Restart();
            for (int digit = TopDigit; digit > 0; digit >>= DigitBits)
            {
                AddLoads(digit);
                forest.AugmentAll();
                while (HasExcess()) Advance(heaviestOnly: false, lastRound: int.MaxValue);
            }
        }

        /// <summary>The forest knows only an arc's ends. Of the tight arcs with those ends, the first wins.</summary>
        private void GiveFlowsToArcs()
        {
            for (int a = network.Count - 1; a >= 0; a--)
            {
                Arc arc = network.Arcs[a];
                if (arc.Cost == potentials[arc.To] - potentials[arc.From]) forest.GiveFlowTo(arc.From, arc.To, a);
            }
        }

        private void Restart()
        {
            forest.Reset(nodes);
            search.Reset();
            roundsAtRadiusZero = 0;
        }

        private void AddLoads(int bits)
        {
            for (int v = 0, before = 0; v < nodes; v++)
            {
                forest.Imbalance[v] += (loads[v] & bits) - before;
                before = loads[v] & bits;
            }
        }

        /// <summary>Measures the imbalances for the next round, and returns whether there are any.</summary>
        private bool HasExcess()
        {
            excess = deficit = totalExcess = 0;
            for (int k = 0; k < forest.TreeCount; k++)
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
            Debug.Assert(Rounds <= mostExactRounds + 53L * nodes, "The rounds stay within their proved bound.");
            roundsAtRadiusZero = search.Radius == 0 ? roundsAtRadiusZero + 1 : 0;
            if (roundsAtRadiusZero < 2 || Rounds == lastRound || !HasExcess()) return;
            Rounds += maxFlow.Value.Run(network, potentials, lastRound - Rounds);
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

        #region Left out of the bundle
        // Only the asserts use these.
        private bool IsBuilding => nodes > 0 && !IsSolved;

        /// <summary>The last node that the arcs lead to from node 0.</summary>
        private int FarthestReach()
        {
            int reach = 0;
            for (int a = 0; a < network.Count && network.Arcs[a].From <= reach; a++)
            {
                reach = Math.Max(reach, network.Arcs[a].To);
            }
            return reach;
        }
        #endregion
    }
}
