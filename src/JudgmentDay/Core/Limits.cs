namespace JudgmentDay.Core
{
    /// <summary>The largest input that is read. Every overflow bound in the solver rests on these.</summary>
    internal static class Limits
    {
        public const int Cases = int.MaxValue;
        public const int Judges = 10000000;
        public const int Participants = 1000000;

        /// <summary>For a score and for a generosity.</summary>
        public const int Value = 1000000000;

        /// <summary>For participants * participants * generosity.</summary>
        public const long Product = 2000000000000000000;
    }
}
