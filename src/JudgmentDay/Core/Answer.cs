namespace JudgmentDay.Core
{
    /// <summary>All that solving a case gave. It shares nothing with the solver, which may move on.</summary>
    internal sealed class Answer
    {
        public readonly Case Case;

        /// <summary>The first participant, counted from 1, whom no judge can satisfy; or 0 when solved.</summary>
        public readonly int Uncovered;

        public readonly int[] Points;

        /// <summary>The optimal dual under the tie-breaking costs, at gaps 0..C; or empty unless asked for.</summary>
        public readonly long[] Potentials;

        public Answer(Case show, int uncovered, bool withPotentials)
        {
            Case = show;
            Uncovered = uncovered;
            Points = new int[show.Judges.Length];
            Potentials = new long[withPotentials ? show.Scores.Length + 1 : 0];
        }
    }
}
