using System;
using System.Runtime.CompilerServices;

namespace JudgmentDay.Flow
{
    /// <summary>
    /// The flow, kept as the forest of arcs that carry some. Between rounds only roots have an imbalance. A round
    /// grafts trees onto one another along shortest paths, then augments, which cuts every dry arc: one whose flow
    /// is 0. Supplies add up to at most 1e15, so no flow or imbalance passes 2e15.
    /// </summary>
    internal sealed class Forest
    {
        public const int None = -1;

        /// <summary>Positive for an excess, negative for a deficit.</summary>
        public readonly long[] Imbalance;

        public readonly int[] Parent;

        /// <summary>Trees are numbered from 0 without gaps, so that an array over the trees stays in cache.</summary>
        public readonly int[] TreeOf, Roots;

        public int Nodes, TreeCount;

        private readonly Link[] links;

        // Both lists put parents before children. The order has every node. The trunk has those between a former
        // root and its new one: the only nodes whose links can change in this round.
        private int[] order, trunk;
        private readonly bool[] inTrunk;
        private int trunkCount;

        public Forest(int mostNodes)
        {
            Imbalance = new long[mostNodes];
            TreeOf = new int[mostNodes];
            Roots = new int[mostNodes];
            Parent = new int[mostNodes];
            links = new Link[mostNodes];
            order = new int[mostNodes];
            trunk = new int[mostNodes];
            inTrunk = new bool[mostNodes];
        }

        #region Left out of the bundle
        public bool NeedsPrefetch => Nodes >= Prefetch.LeastNodes;

        public void PrefetchNode(int v) => Prefetch.Items(links, Parent, Imbalance, v);
        #endregion

        /// <summary>No flow, and each node a tree of its own.</summary>
        public void Reset(int nodes)
        {
            Nodes = TreeCount = nodes;
            Array.Clear(links, 0, nodes);
            Array.Clear(Imbalance, 0, nodes);
            for (int v = 0; v < nodes; v++)
            {
                TreeOf[v] = Roots[v] = order[v] = v;
                Parent[v] = None;
            }
        }

        /// <summary>
        /// Hangs the tree of entry below anchor, by an empty arc whose sign is as in Link, and returns its former root.
        /// </summary>
        public int Hang(int anchor, int entry, int sign)
        {
            // The path from entry to the former root turns over.
            var link = new Link { Sign = sign };
            int above = anchor;
            for (int v = entry; v != None;)
            {
                int next = Parent[v];
                Link turned = links[v];
                turned.Sign = -turned.Sign;
                Parent[v] = above;
                links[v] = link;
                link = turned;
                above = v;
                v = next;
            }
            return above;
        }

        /// <summary>Hangs a tree for the next Augment. The tree of anchor must not be grafted after this.</summary>
        public void Graft(int anchor, int entry, int sign) => AddPathToTrunk(Hang(anchor, entry, sign));

        /// <summary>Moves as much of a node's imbalance to its parent as can go, and returns the flow left.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long MoveToParent(int v)
        {
            long before = links[v].Flow, after = before + links[v].Sign * Imbalance[v];
            after &= ~(after >> 63); // At least 0, without a branch.
            long moved = links[v].Sign * (after - before);
            links[v].Flow = after;
            Imbalance[v] -= moved;
            Imbalance[Parent[v]] += moved;
            return after;
        }

        /// <summary>Moves every imbalance towards its root, and numbers the trees anew.</summary>
        public void Augment()
        {
            for (int k = 0; k < TreeCount; k++)
            {
                if (!inTrunk[Roots[k]]) AddToTrunk(Roots[k]);
            }

            // Children go first, so that imbalances merge and cancel on the way up.
            for (int k = trunkCount - 1; k >= 0; k--)
            {
                #region Left out of the bundle
                if (NeedsPrefetch && k >= Prefetch.Lead) PrefetchNode(trunk[k - Prefetch.Lead]);
                #endregion
                if (Parent[trunk[k]] != None) MoveToParent(trunk[k]);
            }
            CutDryArcs();
            ReorderAfterTrunk();
        }

        /// <summary>Augments after any node's imbalance may have changed, and not only a root's.</summary>
        public void AugmentAll()
        {
            for (int k = 0; k < Nodes; k++) AddToTrunk(order[k]);
            Augment();
        }

        /// <summary>Numbers the trees anew after any node's parent may have changed.</summary>
        public void NumberTrees()
        {
            for (int v = 0; v < Nodes; v++) AddPathToTrunk(v);
            CutDryArcs();
            ReorderAfterTrunk();
        }

        /// <summary>Gives any flow from one node to another to the arc of that number, in place of any other.</summary>
        public void GiveFlowTo(int from, int to, int arc)
        {
            int child = ChildOf(from, to);
            if (child != None) links[child].Arc = arc;
        }

        /// <summary>The flow from one node to another, if it was given to the arc of that number.</summary>
        public long FlowOn(int from, int to, int arc)
        {
            int child = ChildOf(from, to);
            return child != None && links[child].Arc == arc ? links[child].Flow : 0;
        }

        /// <summary>The node whose link leads from one of these nodes to the other, or None.</summary>
        private int ChildOf(int from, int to) =>
            Parent[from] == to && links[from].Sign == 1 ? from : Parent[to] == from && links[to].Sign == -1 ? to : None;

        /// <summary>Adds a node and those of its ancestors that are missing, the highest first.</summary>
        private void AddPathToTrunk(int node)
        {
            int first = trunkCount;
            for (int v = node; v != None && !inTrunk[v]; v = Parent[v]) AddToTrunk(v);
            for (int i = first, k = trunkCount - 1; i < k; i++, k--)
            {
                int v = trunk[i];
                trunk[i] = trunk[k];
                trunk[k] = v;
            }
        }

        private void AddToTrunk(int v)
        {
            inTrunk[v] = true;
            trunk[trunkCount++] = v;
        }

        private void CutDryArcs()
        {
            TreeCount = 0;
            for (int k = 0; k < trunkCount; k++)
            {
                int v = trunk[k];
                if (links[v].Flow > 0) TreeOf[v] = TreeOf[Parent[v]];
                else
                {
                    Parent[v] = None;
                    TreeOf[v] = TreeCount;
                    Roots[TreeCount++] = v;
                }
            }
        }

        /// <summary>
        /// The other nodes kept their parents, so their old order still holds when it follows the trunk.
        /// </summary>
        private void ReorderAfterTrunk()
        {
            int[] fresh = trunk, stale = order, treeOf = TreeOf, above = Parent;
            bool[] moved = inTrunk;
            for (int k = 0, count = trunkCount, nodes = Nodes; count < nodes; k++)
            {
                int v = stale[k];
                if (moved[v]) continue;
                treeOf[v] = treeOf[above[v]];
                fresh[count++] = v;
            }
            trunk = stale;
            order = fresh;
            trunkCount = 0;
            Array.Clear(inTrunk, 0, Nodes);
        }

        /// <summary>
        /// The arc between a node and its parent. Sign is 1 if it leads to the parent, and -1 if from it. Arc is its
        /// number, which is filled in only once the flow is finished.
        /// </summary>
        private struct Link
        {
            public int Sign, Arc;
            public long Flow;
        }
    }
}
