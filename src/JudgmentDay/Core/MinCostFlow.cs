using System;

namespace JudgmentDay.Core
{
    /// <summary>
    /// Successive shortest paths on a line of nodes, where a free arc leads from each node to the one before it and
    /// no arc has a capacity. Needs costs of at least 0, supplies that sum to 0, and between any two nodes a path
    /// that costs less than 2.1e18. Each round takes O(arcs * log nodes) and lowers the total imbalance.
    /// </summary>
    internal sealed class MinCostFlow
    {
        /// <summary>The arcs besides the free ones. The caller fills them in, with Supplies, before Solve.</summary>
        public readonly ArcTable Network;

        /// <summary>No arc's reduced cost is negative under these, and it is 0 wherever there is flow.</summary>
        public readonly long[] Potentials;

        private readonly Forest forest;
        private readonly Search search;

        public MinCostFlow(int mostNodes, int mostArcs)
        {
            Network = new ArcTable(mostNodes, mostArcs);
            Potentials = new long[mostNodes];
            forest = new Forest(mostNodes);
            search = new Search(forest, Network, Potentials);
        }

        public long[] Supplies => forest.Imbalance;

        public bool Holds(int nodes, int arcs) => nodes <= Potentials.Length && arcs <= Network.Arcs.Length;

        public void Solve(int nodes)
        {
            forest.Reset(nodes);
            search.Reset();
            while (true)
            {
                long excess = 0, deficit = 0;
                for (int k = 0; k < forest.RootCount; k++)
                {
                    excess = Math.Max(excess, forest.Imbalance[forest.Roots[k]]);
                    deficit = Math.Max(deficit, -forest.Imbalance[forest.Roots[k]]);
                }
                if (excess == 0) return;

                // Heavy trees steer: the search runs from the side with the largest imbalance, and on each side it
                // heeds only trees with at least half of that side's largest. Light ones are served on the way.
                if (excess >= deficit) search.Run(Search.Forward, (excess + 1) / 2, (deficit + 1) / 2);
                else search.Run(Search.Backward, (deficit + 1) / 2, (excess + 1) / 2);
                search.UpdatePotentials();
                search.GraftSettledTrees();
                forest.Augment();
            }
        }

        /// <summary>
        /// The arc's flow in the solution. Of parallel arcs that cost the same, the first asked gets it.
        /// </summary>
        public long TakeFlow(int index)
        {
            Arc arc = Network.Arcs[index];
            return arc.Cost == Potentials[arc.To] - Potentials[arc.From] ? forest.TakeFlow(arc.From, arc.To) : 0;
        }
    }
}
