namespace JudgmentDay.Core
{
    /// <summary>
    /// Guesses when rounds on the exact loads have stalled. Progress earns credit and work spends it, counted in runs.
    /// The weights are measured, and bear only on speed. In 512 rounds on 1e6 nodes the credit stays under 2e8.
    /// </summary>
    internal sealed class Patience
    {
        public const int MostRounds = 512;

        // Enough that a small case, whose rounds cost next to nothing, is seldom solved twice.
        private const int Grace = 4096;

        private readonly int nodes;
        private int credit, fewestTrees;

        public Patience(int nodes)
        {
            this.nodes = fewestTrees = nodes;
            credit = Grace + nodes;
        }

        public bool Remains => credit > 0;

        public void Count(int trees, int runs, long radius)
        {
            // A flow that is nearing its end joins its trees up.
            if (2 * trees < fewestTrees)
            {
                fewestTrees = trees;
                credit += 3 * nodes;
            }

            // At a radius of 0 the potentials were right already. Scaling would repeat such rounds for every digit.
            int scanning = runs + nodes / 32;
            credit += radius == 0 ? scanning / 4 : -scanning;
            credit -= 4 * trees;
        }
    }
}
