using System;

namespace JudgmentDay.Core
{
    /// <summary>
    /// Finds the judges and participants that matter, in O(J log C + C), for cases up to the size that it was made for.
    /// Boundary b lies after the first b participants, so a judge reaches from boundary Start to boundary End.
    /// </summary>
    internal sealed class Presolve
    {
        private const int None = -1;

        /// <summary>
        /// The judges, in order of Start, who lie inside no strictly cheaper judge. Of judges who are alike in every
        /// way, only the first is here.
        /// </summary>
        public readonly int[] Useful;

        /// <summary>
        /// The participants, in order, whom nobody satisfies for free. A neighbour does so whose score is no lower
        /// and whose useful judges all cover them both.
        /// </summary>
        public readonly int[] Demanding;

        /// <summary>For each boundary 0..C in the row, the number of demanding participants before it.</summary>
        public readonly int[] NodeAt;

        public int UsefulCount, DemandingCount;

        // For each boundary, the index in the sorted order that follows the last judge who starts there.
        private readonly int[] groupEnd;

        // For each boundary, the latest Start of a useful judge ending there, and the last End of one starting there.
        private readonly int[] startFor, endFor;

        // A Fenwick tree. Cell i holds the least generosity so far among judges whose End is one of the next i & -i
        // boundaries from i on. So cells 6 (6..7), 8 (8..15), 16 and so on together cover every End from 6 upwards.
        private readonly int[] cheapest;

        public Presolve(int judges, int participants)
        {
            Useful = new int[judges];
            Demanding = new int[participants];
            NodeAt = new int[participants + 1];
            groupEnd = new int[participants + 1];
            startFor = new int[participants + 1];
            endFor = new int[participants + 1];
            cheapest = new int[participants + 1];
        }

        public bool Holds(int judges, int participants) => judges <= Useful.Length && participants <= Demanding.Length;

        /// <summary>Returns the first participant, counted from 1, who needs points and has no judge; or 0.</summary>
        public int Run(Case testCase)
        {
            for (int boundary = 0; boundary <= testCase.Scores.Length; boundary++)
            {
                groupEnd[boundary] = NodeAt[boundary] = 0;
                startFor[boundary] = endFor[boundary] = None;
                cheapest[boundary] = int.MaxValue;
            }
            SortByStart(testCase.Judges, testCase.Scores.Length);
            KeepUsefulJudges(testCase.Judges, testCase.Scores.Length);
            return KeepDemandingParticipants(testCase.Scores);
        }

        private void SortByStart(Judge[] judges, int participants)
        {
            foreach (Judge judge in judges) groupEnd[judge.Start + 1]++;
            for (int boundary = 0; boundary < participants; boundary++) groupEnd[boundary + 1] += groupEnd[boundary];
            for (int j = 0; j < judges.Length; j++) Useful[groupEnd[judges[j].Start]++] = j;
        }

        /// <summary>
        /// Takes the judges in order of Start, so all those in the Fenwick tree start no later than the present one.
        /// A cheaper one among them who ends no earlier makes that judge useless. With 1..9 at a cost of 5 in the
        /// tree, 2..6 at 7 is dropped, but 2..6 at 5 and 2..10 at 7 are kept.
        /// </summary>
        private void KeepUsefulJudges(Judge[] judges, int participants)
        {
            int[] order = Useful, tree = cheapest;
            int kept = 0;
            for (int start = 0, next = 0; start < participants; start++)
            {
                int last = groupEnd[start];
                for (int k = next; k < last; k++)
                {
                    // Each cell on the way covers the one before, so the first that is cheap enough ends the walk.
                    Judge judge = judges[order[k]];
                    for (int i = judge.End; i > 0 && tree[i] > judge.Generosity; i &= i - 1) tree[i] = judge.Generosity;
                }
                for (; next < last; next++)
                {
                    Judge judge = judges[order[next]];
                    int cell = judge.End;
                    while (cell <= participants && tree[cell] >= judge.Generosity) cell += cell & -cell;
                    bool beaten = cell <= participants, repeated = startFor[judge.End] == start;
                    if (beaten || repeated) continue;
                    startFor[judge.End] = start;
                    endFor[start] = Math.Max(endFor[start], judge.End);
                    order[kept++] = order[next];
                }
            }
            UsefulCount = kept;
        }

        /// <summary>
        /// The participants kept so far are a stack. With scores 3 5 4 and judges on 1..3 and 2..3, whoever covers the
        /// 5 covers the 4, which is dropped. The 3 stays, since the second judge could satisfy the 5 without it.
        /// </summary>
        private int KeepDemandingParticipants(int[] scores)
        {
            int[] kept = Demanding;
            int count = 0, latestStart = 0, latestEnd = 0, reach = 0;
            for (int i = 0; i < scores.Length; i++)
            {
                if (endFor[i] != None) latestStart = i;
                if (startFor[i] != None) latestEnd = i;
                reach = Math.Max(reach, endFor[i]);
                if (reach <= i && scores[i] > 0) return i + 1;

                // If no judge has started since an earlier participant, all judges of this one cover that one too.
                while (count > 0 && latestStart <= kept[count - 1] && scores[kept[count - 1]] <= scores[i]) count--;

                // If no judge has ended since, it is the other way round.
                bool sharesAllJudges = count > 0 && latestEnd <= kept[count - 1];
                int pointsForFree = sharesAllJudges ? scores[kept[count - 1]] : 0;
                if (scores[i] > pointsForFree) kept[count++] = i;
            }
            DemandingCount = count;
            for (int k = 0; k < count; k++) NodeAt[kept[k] + 1] = 1;
            for (int boundary = 0; boundary < scores.Length; boundary++) NodeAt[boundary + 1] += NodeAt[boundary];
            return 0;
        }
    }
}
