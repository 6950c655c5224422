using System;

namespace JudgmentDay.Flow
{
    /// <summary>
    /// Moves excess to deficits along tight arcs, by Hochbaum's pseudoflow method. No potential changes, so all flow
    /// stays on shortest paths. Invariant: along a tight arc, or either way along an arc of the forest, the label
    /// falls by at most 1; no child's label is below its parent's; and a deficit has label 0. So a label is at most
    /// the number of arcs to a deficit, and an arc from a root's own label to a lower one leads to another tree.
    /// </summary>
    internal sealed class MaxFlow
    {
        private const int None = Forest.None, NoPath = int.MaxValue, StepsPerNode = 32;

        private readonly Forest forest;
        private readonly TightArcs tight;
        private readonly int[] label, nodesAtLabel, nextArc, queue;

        // Each node's children are a doubly linked list. Roots with an excess use next for a stack at each label.
        private readonly int[] firstChild, next, previous, waiting;
        private int highest, queued;
        private long steps;
        private bool cancelled;

        public MaxFlow(Forest forest, int mostArcs)
        {
            int nodes = forest.Parent.Length;
            this.forest = forest;
            tight = new TightArcs(nodes, mostArcs);
            label = new int[nodes];
            nodesAtLabel = new int[nodes + 1];
            nextArc = new int[nodes];
            queue = new int[nodes];
            firstChild = new int[nodes];
            next = new int[nodes];
            previous = new int[nodes];
            waiting = new int[nodes];
        }

        /// <summary>
        /// Works in rounds of O(arcs + nodes), each with fresh labels, and returns how many it took. It stops when
        /// the flow is maximal, or after a round in which no excess reached a deficit.
        /// </summary>
        public int Run(ArcTable network, long[] potentials, int mostRounds)
        {
            int nodes = forest.Nodes, rounds = 0;
            tight.Find(nodes, network, potentials);
            for (int v = 0; v < nodes; v++) firstChild[v] = None;
            for (int v = 0; v < nodes; v++) Attach(v);
            do
            {
                LabelFromDeficits();
                ServeHighestFirst();
            }
            while (++rounds < mostRounds && highest >= 0 && cancelled);
            forest.NumberTrees();
            return rounds;
        }

        /// <summary>A breadth-first search against the arcs, which gives all nodes of a tree one label.</summary>
        private void LabelFromDeficits()
        {
            highest = -1;
            queued = 0;
            for (int v = 0; v < forest.Nodes; v++)
            {
                label[v] = NoPath;
                nodesAtLabel[v] = 0;
                waiting[v] = None;
                nextArc[v] = tight.FirstOut[v];
            }
            for (int v = 0; v < forest.Nodes; v++)
            {
                if (forest.Imbalance[v] < 0) LabelTree(v, 0);
            }
            for (int k = 0; k < queued; k++)
            {
                for (int v = queue[k], a = tight.FirstIn[v]; a < tight.FirstIn[v + 1]; a++)
                {
                    if (label[tight.Tails[a]] == NoPath) LabelTree(tight.Tails[a], label[v] + 1);
                }
            }
        }

        private void LabelTree(int node, int value)
        {
            int root = node, k = queued;
            while (forest.Parent[root] != None) root = forest.Parent[root];
            for (queue[queued++] = root; k < queued; k++)
            {
                label[queue[k]] = value;
                nodesAtLabel[value]++;
                for (int child = firstChild[queue[k]]; child != None; child = next[child]) queue[queued++] = child;
            }
            EnlistIfExcess(root);
        }

        private void ServeHighestFirst()
        {
            cancelled = false;
            for (steps = 0; highest >= 0 && steps < (long)StepsPerNode * forest.Nodes;)
            {
                int root = waiting[highest];
                if (root == None) highest--;
                else
                {
                    // No path leads past a label that no node has, so a tree above one is dropped.
                    waiting[highest] = next[root];
                    if (highest == 0 || nodesAtLabel[highest - 1] > 0) Serve(root);
                }
            }
        }

        /// <summary>
        /// Looks among the tree's nodes that have the root's label for an arc to a lower one, and sends the excess
        /// that way. A node with no such arc goes up a label, after its children.
        /// </summary>
        private void Serve(int root)
        {
            int level = label[root];
            for (int v = root, child = firstChild[v]; ; steps++)
            {
                for (; nextArc[v] < tight.FirstOut[v + 1]; nextArc[v]++, steps++)
                {
                    if (label[tight.Heads[nextArc[v]]] != level - 1) continue;
                    Merge(root, v, tight.Heads[nextArc[v]]);
                    Push(root);
                    return;
                }
                for (; child != None && label[child] != level; steps++) child = next[child];
                if (child != None)
                {
                    v = child;
                    child = firstChild[v];
                    continue;
                }
                nodesAtLabel[level]--;
                nodesAtLabel[++label[v]]++;
                nextArc[v] = tight.FirstOut[v];
                if (v == root) break;
                child = next[v];
                v = forest.Parent[v];
            }
            steps++;
            EnlistIfExcess(root);
        }

        private void Merge(int root, int entry, int anchor)
        {
            for (int v = entry; v != root; v = forest.Parent[v]) Detach(v);
            forest.Hang(anchor, entry, sign: 1);
            for (int v = root; v != anchor; v = forest.Parent[v]) Attach(v);
        }

        /// <summary>Moves an excess up to the root. An arc that runs dry is cut, and leaves a new root.</summary>
        private void Push(int v)
        {
            long before = 0;
            for (int above; (above = forest.Parent[v]) != None; v = above, steps++)
            {
                before = forest.Imbalance[above];
                if (forest.MoveToParent(v) > 0) continue;
                Detach(v);
                forest.Parent[v] = None;
                EnlistIfExcess(v);
            }
            cancelled |= before < 0;
            if (before <= 0) EnlistIfExcess(v);
        }

        private void EnlistIfExcess(int root)
        {
            if (forest.Imbalance[root] <= 0 || label[root] >= forest.Nodes) return;
            next[root] = waiting[label[root]];
            waiting[label[root]] = root;
            highest = Math.Max(highest, label[root]);
        }

        private void Attach(int v)
        {
            int above = forest.Parent[v];
            if (above == None) return;
            previous[v] = None;
            next[v] = firstChild[above];
            if (next[v] != None) previous[next[v]] = v;
            firstChild[above] = v;
        }

        private void Detach(int v)
        {
            if (previous[v] == None) firstChild[forest.Parent[v]] = next[v];
            else next[previous[v]] = next[v];
            if (next[v] != None) previous[next[v]] = previous[v];
        }
    }
}
