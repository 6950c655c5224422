using System;

namespace JudgmentDay.Flow
{
    /// <summary>An arc without a capacity.</summary>
    internal struct Arc
    {
        public int From, To;
        public long Cost;
    }

    /// <summary>Arcs in order of From, so that those of consecutive nodes lie side by side.</summary>
    internal sealed class ArcTable
    {
        public readonly Arc[] Arcs;

        /// <summary>Node v's arcs begin at First[v] and end before First[v + 1].</summary>
        public readonly int[] First;

        public int Count;

        public ArcTable(int mostNodes, int mostArcs)
        {
            Arcs = new Arc[mostArcs];
            First = new int[mostNodes + 2];
        }

        /// <summary>Works out First, once Arcs and Count are filled in.</summary>
        public void Index(int nodes)
        {
            Array.Clear(First, 0, nodes + 1);
            for (int a = 0; a < Count; a++) First[Arcs[a].From + 1]++;
            for (int v = 0; v < nodes; v++) First[v + 1] += First[v];
        }

        /// <summary>Takes the other table's arcs, turned around.</summary>
        public void Reverse(int nodes, ArcTable other)
        {
            Arc[] arcs = other.Arcs;
            Count = other.Count;
            Array.Clear(First, 0, nodes + 2);
            for (int a = 0; a < Count; a++) First[arcs[a].To + 2]++;
            for (int v = 0; v < nodes; v++) First[v + 2] += First[v + 1];
            for (int a = 0; a < Count; a++)
            {
                Arcs[First[arcs[a].To + 1]++] = new Arc { From = arcs[a].To, To = arcs[a].From, Cost = arcs[a].Cost };
            }
        }
    }
}
