using System;

namespace JudgmentDay.Core
{
    /// <summary>Finds the judges and participants that matter. O(J log C + C).</summary>
    internal static class Presolve
    {
        /// <summary>
        /// The indices, in order of Start, of the judges who lie inside no strictly cheaper judge.
        /// Of judges who are alike in every way, only the first is kept.
        /// </summary>
        public static int[] UsefulJudges(Case show)
        {
            Judge[] judges = show.Judges;
            int participants = show.Scores.Length, kept = 0;
            int[] groupEnd = new int[participants + 1], order = new int[judges.Length];
            foreach (Judge judge in judges) groupEnd[judge.Start + 1]++;
            for (int i = 0; i < participants; i++) groupEnd[i + 1] += groupEnd[i];
            for (int j = 0; j < judges.Length; j++) order[groupEnd[judges[j].Start]++] = j;

            // A Fenwick tree over End: the least generosity among judges who start no later and end no earlier.
            int[] cheapest = new int[participants + 1], takenBy = new int[participants + 1];
            for (int i = 0; i < cheapest.Length; i++) cheapest[i] = takenBy[i] = int.MaxValue;
            for (int start = 0, next = 0; start < participants; start++)
            {
                for (int k = next; k < groupEnd[start]; k++) Offer(cheapest, judges[order[k]]);
                for (; next < groupEnd[start]; next++)
                {
                    Judge judge = judges[order[next]];
                    if (IsBeaten(cheapest, judge) || takenBy[judge.End] == start) continue;
                    takenBy[judge.End] = start;
                    order[kept++] = order[next];
                }
            }
            Array.Resize(ref order, kept);
            return order;
        }

        /// <summary>The first participant, counted from 1, who needs points and has no judge; or 0.</summary>
        public static int FirstUncovered(Case show, int[] useful)
        {
            for (int i = 0, next = 0, reach = 0; i < show.Scores.Length; i++)
            {
                for (; reach <= i && next < useful.Length && show.Judges[useful[next]].Start <= i; next++)
                {
                    reach = Math.Max(reach, show.Judges[useful[next]].End);
                }
                if (reach <= i && show.Scores[i] > 0) return i + 1;
            }
            return 0;
        }

        /// <summary>
        /// The participants, in order, whom nobody else satisfies for free. One is satisfied for free by a neighbour
        /// whose score is no lower and whose useful judges all cover them both.
        /// </summary>
        public static int[] DemandingParticipants(Case show, int[] useful)
        {
            int[] scores = show.Scores, kept = new int[scores.Length];
            bool[] startsAt = new bool[scores.Length + 1], endsAt = new bool[scores.Length + 1];
            foreach (int j in useful) startsAt[show.Judges[j].Start] = endsAt[show.Judges[j].End] = true;
            int count = 0, latestStart = 0, latestEnd = 0;
            for (int i = 0; i < scores.Length; i++)
            {
                if (startsAt[i]) latestStart = i;
                if (endsAt[i]) latestEnd = i;
                while (count > 0 && latestStart <= kept[count - 1] && scores[kept[count - 1]] <= scores[i]) count--;
                int free = count > 0 && latestEnd <= kept[count - 1] ? scores[kept[count - 1]] : 0;
                if (scores[i] > free) kept[count++] = i;
            }
            Array.Resize(ref kept, count);
            return kept;
        }

        private static void Offer(int[] cheapest, Judge judge)
        {
            // Each cell on the way spans the one before, so the first that is cheap enough ends the walk.
            for (int i = judge.End; i > 0 && cheapest[i] > judge.Generosity; i &= i - 1) cheapest[i] = judge.Generosity;
        }

        private static bool IsBeaten(int[] cheapest, Judge judge)
        {
            int i = judge.End;
            while (i < cheapest.Length && cheapest[i] >= judge.Generosity) i += i & -i;
            return i < cheapest.Length;
        }
    }
}
