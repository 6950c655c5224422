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
        /// <summary>The network, which the caller fills before each Solve.</summary>
        public readonly ArcTable Arcs;

        /// <summary>No arc's reduced cost is negative under these, and it is 0 wherever there is flow.</summary>
        public readonly long[] Potentials;

        private readonly Forest forest;
        private readonly Search search;

        public MinCostFlow(int mostNodes, int mostArcs)
        {
            Arcs = new ArcTable(mostNodes, mostArcs);
            Potentials = new long[mostNodes];
            forest = new Forest(mostNodes);
            search = new Search(forest, Arcs, Potentials);
        }

        public long[] Supplies => forest.Imbalance;

        public bool Holds(int nodes, int arcs) => nodes <= Potentials.Length && arcs <= Arcs.Labels.Length;

        /// <summary>Writes each positive flow of a cheapest solution at its arc's label. Those must fit an int.</summary>
        public void Solve(int nodes, int[] flows)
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
                if (excess == 0) break;

                // Heavy trees steer: the search runs from the side with the largest imbalance, and on each side it
                // heeds only trees with at least half of that side's largest. Light ones are served on the way.
                if (excess >= deficit) search.Run(Search.Forward, (excess + 1) / 2, (deficit + 1) / 2);
                else search.Run(Search.Backward, (deficit + 1) / 2, (excess + 1) / 2);
                search.UpdatePotentials();
                search.GraftSettledTrees();
                forest.Augment();
            }
            forest.WriteFlows(flows);
        }
    }
}
