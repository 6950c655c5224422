namespace JudgmentDay.Core
{
    /// <summary>The numbers of the input, in their order.</summary>
    internal enum Field { Cases, Judges, Participants, Score, First, Last, Generosity, Nothing }

    /// <summary>How far the input has been read.</summary>
    internal struct Place
    {
        /// <summary>The number that comes next, which must lie in Least..Most.</summary>
        public Field Expected;

        public int Least, Most;

        /// <summary>
        /// The counts as they were declared. Between cases, the last two are those of the case before.
        /// </summary>
        public int Cases, Judges, Participants;

        public int CasesRead, ScoresRead, JudgesRead;
    }
}
