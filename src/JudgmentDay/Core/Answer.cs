namespace JudgmentDay.Core
{
    /// <summary>All that solving a case gave. It shares nothing with the solver, which may move on.</summary>
    internal sealed class Answer
    {
        public readonly Case Case;

        /// <summary>The first participant, counted from 1, whom no judge can satisfy; or 0 when solved.</summary>
        public readonly int Uncovered;

        public readonly int[] Points;

        /// <summary>The flow's potentials at the row's C + 1 boundaries. They are empty unless asked for.</summary>
        public readonly long[] Potentials;

        public Answer(Case testCase, int uncovered, bool withPotentials)
        {
            Case = testCase;
            Uncovered = uncovered;
            Points = new int[testCase.Judges.Length];
            Potentials = new long[withPotentials ? testCase.Scores.Length + 1 : 0];
        }
    }
}
