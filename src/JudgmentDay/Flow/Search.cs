using System;

namespace JudgmentDay.Flow
{
    /// <summary>
    /// Dijkstra on reduced costs, over whole trees: flow can cross a tree either way at no reduced cost, so all of
    /// its nodes lie at one distance. Potentials stay in 0..B, where B, under 2.1e18, bounds a shortest path. So a
    /// final distance is at most 2B, and a tentative one at most 3B and one cost, which fits a long.
    /// </summary>
    internal sealed class Search
    {
        /// <summary>From excesses along the arcs, or from deficits against them.</summary>
        public const int Forward = 1, Backward = -1;

        private readonly Forest forest;
        private readonly ArcTable forwardArcs, backwardArcs;
        private readonly long[] potentials, distance;
        private readonly Step[] reachedBy;
        private readonly bool[] isTarget;
        private readonly RadixHeap heap;
        private readonly RunTable runTable;
        #region Left out of the bundle
        private readonly PrefetchCursor prefetchCursor;
        #endregion

        // The first settledCount of the heap's sorted trees are settled. The rest lie at the radius and wait.
        private int settledCount, direction;
        private bool hasBackwardArcs;

        public Search(Forest forest, ArcTable arcs, long[] potentials)
        {
            int nodes = potentials.Length;
            this.forest = forest;
            this.potentials = potentials;
            forwardArcs = arcs;
            backwardArcs = new ArcTable(nodes, arcs.Arcs.Length);
            distance = new long[nodes];
            reachedBy = new Step[nodes];
            isTarget = new bool[nodes];
            heap = new RadixHeap(distance);
            runTable = new RunTable(nodes);
            #region Left out of the bundle
            prefetchCursor = new PrefetchCursor(heap, runTable);
            #endregion
        }

        /// <summary>The distance of the latest tree settled.</summary>
        public long Radius => heap.Least;

        /// <summary>Takes up the network afresh, with all potentials 0.</summary>
        public void Reset()
        {
            forwardArcs.Index(forest.Nodes);
            hasBackwardArcs = false;
            Array.Clear(potentials, 0, forest.Nodes);
        }

        /// <summary>
        /// Starts from every tree whose imbalance on the given side is at least leastSource, and stops once it has
        /// settled every tree whose opposite imbalance is at least leastTarget.
        /// </summary>
        public void Run(int side, long leastSource, long leastTarget)
        {
            if (side == Backward && !hasBackwardArcs)
            {
                backwardArcs.Reverse(forest.Nodes, forwardArcs);
                hasBackwardArcs = true;
            }
            direction = side;
            ArcTable table = side == Forward ? forwardArcs : backwardArcs;
            runTable.Find(forest, table);
            #region Left out of the bundle
            prefetchCursor.Restart();
            #endregion
            int targets = Start(leastSource, leastTarget);
            while (true)
            {
                // Reduced costs are never negative, so the nearest tree's distance is final.
                if (settledCount == heap.Count) heap.Advance();
                int tree = heap.Sorted[settledCount++];
                if (isTarget[tree] && --targets == 0) return;
                for (int run = runTable.FirstInTree[tree]; run != Forest.None; run = runTable.Runs[run].NextInTree)
                {
                    #region Left out of the bundle
                    if (forest.NeedsPrefetch) prefetchCursor.KeepAhead(table.Arcs);
                    #endregion
                    Scan(runTable.Runs[run], runTable.Runs[run + 1], table.Arcs);
                }
            }
        }

        /// <summary>Brings the reduced cost of each shortest path to 0. Node 0 keeps its potential of 0.</summary>
        public void UpdatePotentials()
        {
            int[] treeOf = forest.TreeOf;
            long[] potential = potentials, shift = distance; // The distances have served, so shifts take their place.
            long radius = Radius, origin = Math.Min(distance[treeOf[0]], radius);
            for (int tree = 0; tree < forest.TreeCount; tree++)
            {
                shift[tree] = direction * (Math.Min(distance[tree], radius) - origin);
            }
            for (int v = 0, nodes = forest.Nodes; v < nodes; v++) potential[v] += shift[treeOf[v]];
        }

        public void GraftSettledTrees()
        {
            for (int k = 0; k < settledCount; k++)
            {
                #region Left out of the bundle
                int later = k + Prefetch.Lead;
                if (forest.NeedsPrefetch && later < settledCount) forest.PrefetchNode(reachedBy[heap.Sorted[later]].To);
                #endregion
                Step step = reachedBy[heap.Sorted[k]];
                if (step.From != Forest.None) forest.Graft(step.From, step.To, -direction);
            }
        }

        /// <summary>Puts the sources at distance 0, and returns the number of targets.</summary>
        private int Start(long leastSource, long leastTarget)
        {
            int targets = settledCount = 0;
            heap.Clear();
            for (int tree = 0; tree < forest.TreeCount; tree++)
            {
                int root = forest.Roots[tree];
                long imbalance = direction * forest.Imbalance[root];
                distance[tree] = RadixHeap.Absent;
                if (imbalance >= leastSource) Reach(tree, 0, Forest.None, root);
                isTarget[tree] = -imbalance >= leastTarget;
                targets += isTarget[tree] ? 1 : 0;
            }
            return targets;
        }

        /// <summary>Tries every arc that may leave a run. Of its free arcs, only one does.</summary>
        private void Scan(Run run, Run following, Arc[] arcs)
        {
            long start = Radius;
            int[] treeOf = forest.TreeOf;
            long[] potential = potentials, best = distance;
            int sign = direction;
            int edge = sign == Forward ? run.FirstNode : following.FirstNode - 1, beyond = edge - sign;
            if (beyond >= 0 && beyond < forest.Nodes)
            {
                long length = start + sign * (potential[edge] - potential[beyond]);
                if (length < best[treeOf[beyond]]) Reach(treeOf[beyond], length, edge, beyond);
            }
            for (int a = run.FirstArc; a < following.FirstArc; a++)
            {
                Arc arc = arcs[a];
                long length = start + arc.Cost + sign * (potential[arc.From] - potential[arc.To]);
                if (length < best[treeOf[arc.To]]) Reach(treeOf[arc.To], length, arc.From, arc.To);
            }
        }

        private void Reach(int tree, long length, int from, int to)
        {
            reachedBy[tree] = new Step { From = from, To = to };
            heap.Lower(tree, length);
        }

        /// <summary>The last step of the shortest path known to a tree.</summary>
        private struct Step
        {
            public int From, To;
        }
    }
}
