using System;

namespace JudgmentDay.Core
{
    /// <summary>A fault in the input, with the line on which it shows.</summary>
    internal sealed class InputException : Exception
    {
        public readonly long Line;

        public InputException(long line, string message) : base(message)
        {
            Line = line;
        }
    }
}
