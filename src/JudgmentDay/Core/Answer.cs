namespace JudgmentDay.Core
{
    /// <summary>Each judge's points, or the reason why there are none.</summary>
    internal sealed class Answer
    {
        /// <summary>The first participant, counted from 1, whom no judge can satisfy; or 0 when solved.</summary>
        public readonly int Uncovered;

        public readonly int[] Points;

        public Answer(int uncovered, int[] points)
        {
            Uncovered = uncovered;
            Points = points;
        }
    }
}
