#region Left out of the bundle
using System;

namespace JudgmentDay.Flow
{
    /// <summary>
    /// Walks a few runs ahead of the search, and prefetches their arcs. It can, because dozens of trees usually wait
    /// at the same distance, in the order in which they will be scanned. It changes no result.
    /// </summary>
    internal sealed class PrefetchCursor
    {
        // A cache line has 64 bytes. On a long run, the processor's own prefetching takes over.
        private const int RunsAhead = 8, TreesAhead = 4, ArcsInLine = 4, MostArcs = 32;

        private readonly RadixHeap heap;
        private readonly RunTable table;
        private int treesPassed, run, lead;

        public PrefetchCursor(RadixHeap heap, RunTable table)
        {
            this.heap = heap;
            this.table = table;
        }

        public void Restart()
        {
            treesPassed = lead = 0;
            run = Forest.None;
        }

        /// <summary>The search is about to scan one more run.</summary>
        public void KeepAhead(Arc[] arcs)
        {
            Run[] runs = table.Runs;
            for (lead--; lead < RunsAhead; lead++)
            {
                if (run == Forest.None)
                {
                    if (treesPassed == heap.Count) return;
                    run = table.FirstInTree[heap.Sorted[treesPassed++]];
                    int laterTree = heap.Sorted[Math.Min(treesPassed + TreesAhead, heap.Count - 1)];
                    Prefetch.Item(runs, table.FirstInTree[laterTree]);
                }

                // A run's arcs may start in the middle of a line, and so reach into one more.
                int first = runs[run].FirstArc;
                int end = Math.Min(runs[run + 1].FirstArc + ArcsInLine - 1, first + MostArcs);
                for (int a = first; a < end; a += ArcsInLine) Prefetch.Item(arcs, a);
                run = runs[run].NextInTree;
                Prefetch.Item(runs, run);
            }
        }
    }
}
#endregion
