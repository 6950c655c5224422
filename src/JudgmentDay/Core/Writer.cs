using System;
using System.IO;

namespace JudgmentDay.Core
{
    /// <summary>Gathers output in memory, a byte for each symbol, making no string for a number.</summary>
    internal sealed class Writer
    {
        private const int LongestNumber = 19;

        private byte[] buffer = new byte[1 << 14];

        /// <summary>The bytes gathered. Lower it to take some back.</summary>
        public int Length;

        public void Answer(Answer answer)
        {
            Text("Case ").Number(answer.Case.Number).Symbol(':');
            if (answer.Uncovered > 0) Text(" infeasible");
            else
            {
                foreach (int points in answer.Points) Symbol(' ').Number(points);
            }
            Symbol('\n');
        }

        public Writer Text(string text)
        {
            foreach (char symbol in text) Symbol(symbol);
            return this;
        }

        public Writer Symbol(char symbol)
        {
            Reserve(1);
            buffer[Length++] = (byte)symbol;
            return this;
        }

        /// <summary>For values of at least 0.</summary>
        public Writer Number(long value)
        {
            if (value < 10) return Symbol((char)('0' + value));
            Reserve(LongestNumber);
            for (long rest = value; rest > 0; rest /= 10) Length++;
            for (int at = Length; value > 0; value /= 10) buffer[--at] = (byte)('0' + value % 10);
            return this;
        }

        public void MoveTo(Stream output)
        {
            output.Write(buffer, 0, Length);
            Length = 0;
        }

        private void Reserve(int bytes)
        {
            if (Length + bytes <= buffer.Length) return;

            // No array holds int.MaxValue bytes, so an output of over 1 GB counts as running out of memory.
            Array.Resize(ref buffer, (int)Math.Min(2L * buffer.Length, int.MaxValue));
        }
    }
}
