using System;

namespace JudgmentDay.Core
{
    /// <summary>
    /// Guesses when rounds on the exact loads have stalled. Progress earns credit and work spends it, counted in runs.
    /// The weights are measured, and bear only on speed. With 50 halvings and 512 rounds, credit stays under 5e8.
    /// </summary>
    internal sealed class Patience
    {
        public const int MostRounds = 512;

        // Enough that a small case, whose rounds cost next to nothing, is seldom solved twice.
        private const int Grace = 1 << 14;

        private readonly int nodes, arcs;
        private int credit;
        private long milestone;

        public Patience(int nodes, int arcs)
        {
            this.nodes = nodes;
            this.arcs = arcs;
            credit = Grace + 2 * nodes;
        }

        public bool Remains => credit > 0;

        /// <summary>Counts a round that began with the given excess in all.</summary>
        public void Count(long excess, int trees, int runs, long radius)
        {
            if (milestone == 0) milestone = excess;
            if (2 * excess < milestone)
            {
                milestone = excess;
                credit += 9 * nodes;
            }

            // At a radius of 0 the potentials were right already. If few trees are left, such rounds soon end the work,
            // and scaling would repeat them for every digit.
            if (radius == 0) credit += nodes / 16 - Math.Min(4 * trees, nodes);
            else credit -= runs + arcs / 32;
        }
    }
}
