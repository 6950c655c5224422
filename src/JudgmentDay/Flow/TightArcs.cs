using System;

namespace JudgmentDay.Flow
{
    /// <summary>The arcs of reduced cost 0, free ones included, listed at both of their ends.</summary>
    internal sealed class TightArcs
    {
        /// <summary>Node v's arcs begin at FirstOut[v] in Heads, and those into it at FirstIn[v] in Tails.</summary>
        public readonly int[] FirstOut, FirstIn, Heads, Tails;

        public TightArcs(int mostNodes, int mostArcs)
        {
            FirstOut = new int[mostNodes + 1];
            FirstIn = new int[mostNodes + 2];
            Heads = new int[mostArcs + mostNodes];
            Tails = new int[mostArcs + mostNodes];
        }

        public void Find(int nodes, ArcTable network, long[] potentials)
        {
            Arc[] arcs = network.Arcs;
            int count = 0;
            for (int v = 0; v < nodes; v++)
            {
                for (int a = network.First[v], end = network.First[v + 1]; a < end; a++)
                {
                    if (potentials[v] + arcs[a].Cost == potentials[arcs[a].To]) Heads[count++] = arcs[a].To;
                }
                if (v > 0 && potentials[v] == potentials[v - 1]) Heads[count++] = v - 1;
                FirstOut[v + 1] = count;
            }

            // A counting sort by head.
            Array.Clear(FirstIn, 0, nodes + 2);
            for (int a = 0; a < count; a++) FirstIn[Heads[a] + 2]++;
            for (int v = 0; v < nodes; v++) FirstIn[v + 2] += FirstIn[v + 1];
            for (int v = 0, a = 0; v < nodes; v++)
            {
                for (; a < FirstOut[v + 1]; a++) Tails[FirstIn[Heads[a] + 1]++] = v;
            }
        }
    }
}
