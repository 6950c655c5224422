using System;

namespace JudgmentDay.Core
{
    /// <summary>An arc without a capacity.</summary>
    internal struct Arc
    {
        /// <summary>The label of the free arc that leads from each node to the one before it.</summary>
        public const int Free = -1;

        public int From, To;
        public long Cost;
    }

    /// <summary>Arcs in order of From, each with a label that its owner knows it by.</summary>
    internal sealed class ArcTable
    {
        public readonly Arc[] Arcs;
        public readonly int[] Labels;

        /// <summary>Node v's arcs begin at First[v] and end before First[v + 1].</summary>
        public readonly int[] First;

        public int Count;

        public ArcTable(int mostNodes, int mostArcs)
        {
            Arcs = new Arc[mostArcs];
            Labels = new int[mostArcs];
            First = new int[mostNodes + 2];
        }

        /// <summary>From may be no less than that of the arc before.</summary>
        public void Add(int from, int to, long cost, int label)
        {
            Arcs[Count] = new Arc { From = from, To = to, Cost = cost };
            Labels[Count++] = label;
        }

        /// <summary>Completes First, and fills the other table with the same arcs turned around.</summary>
        public void Finish(int nodes, ArcTable reversed)
        {
            int[] next = reversed.First;
            Array.Clear(First, 0, nodes + 1);
            Array.Clear(next, 0, nodes + 2);
            for (int a = 0; a < Count; a++)
            {
                First[Arcs[a].From + 1] = a + 1;
                next[Arcs[a].To + 2]++;
            }
            for (int v = 0; v < nodes; v++)
            {
                First[v + 1] = Math.Max(First[v + 1], First[v]);
                next[v + 2] += next[v + 1];
            }
            for (int a = 0; a < Count; a++)
            {
                int slot = next[Arcs[a].To + 1]++;
                reversed.Arcs[slot] = new Arc { From = Arcs[a].To, To = Arcs[a].From, Cost = Arcs[a].Cost };
                reversed.Labels[slot] = Labels[a];
            }
            reversed.Count = Count;
        }
    }
}
