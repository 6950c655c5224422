namespace JudgmentDay.Core
{
    /// <summary>Gives the same points to participants Start..End - 1, counted from 0, at Generosity a point.</summary>
    internal struct Judge
    {
        public int Start, End, Generosity;
    }

    /// <summary>One case of the input, within the Limits.</summary>
    internal sealed class Case
    {
        public readonly int Number;
        public readonly int[] Scores;
        public readonly Judge[] Judges;

        public Case(int number, int[] scores, Judge[] judges)
        {
            Number = number;
            Scores = scores;
            Judges = judges;
        }
    }
}
