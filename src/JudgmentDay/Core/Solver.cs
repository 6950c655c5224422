namespace JudgmentDay.Core
{
    internal sealed class Answer
    {
        /// <summary>The first participant, counted from 1, whom no judge can satisfy; or 0 when solved.</summary>
        public readonly int Uncovered;

        public readonly int[] Points;

        /// <summary>The optimal dual under the tie-breaking costs, for each of the C + 1 gaps in the row.</summary>
        public readonly long[] Potentials;

        public Answer(int uncovered, int[] points, long[] potentials)
        {
            Uncovered = uncovered;
            Points = points;
            Potentials = potentials;
        }
    }

    /// <summary>Finds a cheapest answer and, among those, one of least surplus: the same one on every run.</summary>
    internal static class Solver
    {
        public static Answer Solve(Case show)
        {
            int[] useful = Presolve.UsefulJudges(show);
            int uncovered = Presolve.FirstUncovered(show, useful);
            var answer = new Answer(uncovered, new int[show.Judges.Length], new long[show.Scores.Length + 1]);
            if (uncovered > 0) return answer;

            int[] demanding = Presolve.DemandingParticipants(show, useful);
            int[] nodeAt = NodeAtEachGap(show, demanding);
            var flow = new MinCostFlow(Supplies(show, demanding), Arcs(show, useful, nodeAt));
            long[] flows = flow.Solve();

            // Every cost is positive, so no judge gives more than the highest score, which fits an int.
            for (int a = 0; a < useful.Length; a++) answer.Points[useful[a]] = (int)flows[a];
            for (int i = 0; i < nodeAt.Length; i++) answer.Potentials[i] = flow.Potentials[nodeAt[i]];
            return answer;
        }

        /// <summary>The gaps on the two sides of a dropped participant share a node.</summary>
        private static int[] NodeAtEachGap(Case show, int[] demanding)
        {
            int[] nodeAt = new int[show.Scores.Length + 1];
            foreach (int i in demanding) nodeAt[i + 1] = 1;
            for (int i = 1; i < nodeAt.Length; i++) nodeAt[i] += nodeAt[i - 1];
            return nodeAt;
        }

        private static long[] Supplies(Case show, int[] demanding)
        {
            long[] supplies = new long[demanding.Length + 1];
            for (int node = 0; node < demanding.Length; node++)
            {
                supplies[node] += show.Scores[demanding[node]];
                supplies[node + 1] -= show.Scores[demanding[node]];
            }
            return supplies;
        }

        private static Arc[] Arcs(Case show, int[] useful, int[] nodeAt)
        {
            var arcs = new Arc[useful.Length];
            for (int a = 0; a < arcs.Length; a++)
            {
                // Generosity outweighs length, which breaks ties by surplus. A shortest path has at most C such
                // arcs, so it costs at most C * (g * (C + 1) + C) < 2.1e18 within Limits.Product.
                Judge judge = show.Judges[useful[a]];
                long cost = judge.Generosity * (show.Scores.Length + 1L) + (judge.End - judge.Start);
                arcs[a] = new Arc { From = nodeAt[judge.Start], To = nodeAt[judge.End], Cost = cost };
            }
            return arcs;
        }
    }
}
