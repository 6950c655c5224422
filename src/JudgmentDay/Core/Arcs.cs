namespace JudgmentDay.Core
{
    /// <summary>An arc without a capacity.</summary>
    internal struct Arc
    {
        /// <summary>Stands in for the index of the free arc that leads from each node to the one before it.</summary>
        public const int Free = -1;

        public int From, To;
        public long Cost;
    }

    /// <summary>The arcs as a search in one direction meets them, sorted by the node that it leaves.</summary>
    internal sealed class ArcTable
    {
        public readonly Arc[] Arcs;

        /// <summary>Where each of Arcs stood before sorting.</summary>
        public readonly int[] Indices;

        /// <summary>Node v's arcs begin at First[v] and end before First[v + 1].</summary>
        public readonly int[] First;

        public ArcTable(int nodes, Arc[] arcs, bool reversed)
        {
            Arcs = new Arc[arcs.Length];
            Indices = new int[arcs.Length];
            First = new int[nodes + 2];
            foreach (Arc arc in arcs) First[(reversed ? arc.To : arc.From) + 2]++;
            for (int v = 1; v < First.Length; v++) First[v] += First[v - 1];
            for (int a = 0; a < arcs.Length; a++)
            {
                Arc arc = reversed ? new Arc { From = arcs[a].To, To = arcs[a].From, Cost = arcs[a].Cost } : arcs[a];
                int slot = First[arc.From + 1]++;
                Arcs[slot] = arc;
                Indices[slot] = a;
            }
        }
    }
}
