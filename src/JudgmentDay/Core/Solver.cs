using System;
using JudgmentDay.Flow;

namespace JudgmentDay.Core
{
    /// <summary>
    /// Finds a cheapest answer and, among those, one of least surplus: the same one on every run. It keeps its
    /// buffers from case to case, because fresh memory costs more than solving a small case does.
    /// </summary>
    internal sealed class Solver
    {
        private const int LeastRoom = 128;

        private readonly int mostExactRounds;
        private Presolve presolve = new Presolve(0, 0);
        private MinCostFlow flow = new MinCostFlow(0, 0);

        public Solver(int mostExactRounds = MinCostFlow.ExactRounds)
        {
            this.mostExactRounds = mostExactRounds;
        }

        /// <summary>The rounds that the latest feasible case took.</summary>
        public int Rounds => flow.Rounds;

        public int MaxFlows => flow.MaxFlows;

        public Answer Solve(Case testCase, bool withPotentials)
        {
            int judges = testCase.Judges.Length, participants = testCase.Scores.Length;
            if (!presolve.Holds(judges, participants)) presolve = new Presolve(Room(judges), Room(participants));
            var answer = new Answer(testCase, presolve.Run(testCase), withPotentials);
            if (answer.Uncovered > 0) return answer;

            int nodes = presolve.DemandingCount + 1, arcs = presolve.UsefulCount;
            if (!flow.Holds(nodes, arcs)) flow = new MinCostFlow(Room(nodes), Room(arcs), mostExactRounds);
            BuildNetwork(testCase);
            flow.Solve();
            ReadPoints(answer.Points);
            ReadPotentials(answer.Potentials);
            return answer;
        }

        private static int Room(int count) => Math.Max(count, LeastRoom);

        private void BuildNetwork(Case testCase)
        {
            int last = presolve.DemandingCount;
            flow.Begin(last + 1);
            for (int node = 0; node < last; node++) flow.SetLoad(node, testCase.Scores[presolve.Demanding[node]]);

            int[] nodeAt = presolve.NodeAt;
            for (int a = 0; a < presolve.UsefulCount; a++)
            {
                // Generosity outweighs length, which breaks ties by surplus. A shortest path has at most C such
                // arcs, so it costs at most C * (g * (C + 1) + C) < 2.1e18 within Limits.Product.
                Judge judge = testCase.Judges[presolve.Useful[a]];
                long cost = judge.Generosity * (testCase.Scores.Length + 1L) + (judge.End - judge.Start);
                flow.AddArc(nodeAt[judge.Start], nodeAt[judge.End], cost);
            }
        }

        private void ReadPoints(int[] points)
        {
            for (int a = 0; a < presolve.UsefulCount; a++)
            {
                // Every cost is positive, so no judge gives more than the highest score, which fits an int.
                int given = (int)flow.FlowOn(a);
                if (given > 0) points[presolve.Useful[a]] = given;
            }
        }

        private void ReadPotentials(long[] potentials)
        {
            for (int b = 0; b < potentials.Length; b++) potentials[b] = flow.PotentialOf(presolve.NodeAt[b]);
        }
    }
}
