namespace JudgmentDay.Flow
{
    /// <summary>
    /// A stretch of consecutive nodes in one tree, whose arcs therefore lie side by side. Its nodes and its arcs end
    /// where those of the following run in the table begin.
    /// </summary>
    internal struct Run
    {
        public int FirstNode, FirstArc, NextInTree;
    }

    /// <summary>The forest's runs, in the order of their nodes. Each tree has a list of its own.</summary>
    internal sealed class RunTable
    {
        public readonly Run[] Runs;
        public readonly int[] FirstInTree;

        public RunTable(int mostNodes)
        {
            Runs = new Run[mostNodes + 1];
            FirstInTree = new int[mostNodes];
        }

        public void Find(Forest forest, ArcTable arcs)
        {
            int[] treeOf = forest.TreeOf, first = FirstInTree;
            int count = 0, nodes = forest.Nodes;
            for (int tree = 0; tree < forest.TreeCount; tree++) first[tree] = Forest.None;
            for (int v = 0; v < nodes; count++)
            {
                int tree = treeOf[v];
                Runs[count] = new Run { FirstNode = v, FirstArc = arcs.First[v], NextInTree = first[tree] };
                first[tree] = count;
                while (v < nodes && treeOf[v] == tree) v++;
            }
            Runs[count] = new Run { FirstNode = nodes, FirstArc = arcs.Count };
        }
    }
}
