using System;
using System.Text;

namespace JudgmentDay.Core
{
    /// <summary>
    /// Reads whole numbers between blanks: any bytes up to the space. It never looks past the blank that ends a
    /// number, so a finished case does not wait for more input.
    /// </summary>
    internal sealed class Tokenizer
    {
        /// <summary>What Next returns in place of a number. Anything larger than TooLarge is cut down to it.</summary>
        public const long End = -1, Malformed = -2, Negative = -3, TooLarge = 1L << 40;

        private const int BlockSize = 1 << 13, LongestText = 24;

        // Before the block stands the byte that came before it. After it stands a mark that is no blank and no digit.
        private readonly byte[] buffer = new byte[1 + BlockSize + 1];
        private readonly StringBuilder text = new StringBuilder();
        private readonly Func<byte[], int, int, int> read;
        private readonly Action lineEnded;
        private int position = 1, limit = 1;
        private bool ended;

        /// <summary>Read behaves as Stream.Read does. LineEnded is called on leaving a line that held tokens.</summary>
        public Tokenizer(Func<byte[], int, int, int> read, Action lineEnded)
        {
            this.read = read;
            this.lineEnded = lineEnded;
            buffer[limit] = byte.MaxValue;
        }

        /// <summary>The line reached. It ends at LF, CRLF or CR.</summary>
        public long Line { get; private set; } = 1;

        /// <summary>The line of the latest token.</summary>
        public long TokenLine { get; private set; } = 1;

        public long TokensOnLine { get; private set; }

        /// <summary>Whether a token was Malformed or TooLarge. Such a token may have been left half read.</summary>
        public bool SawJunk { get; private set; }

        public long Next()
        {
            SkipBlanks();
            byte[] bytes = buffer;
            int start = position, at = start;
            long value = 0;
            // Nine digits cannot overflow.
            for (uint digit; (digit = (uint)(bytes[at] - '0')) <= 9 && at - start < 9; at++) value = value * 10 + digit;
            if (bytes[at] > ' ') return NextSlowly();
            position = at;
            CountToken();
            return value;
        }

        /// <summary>The latest token, which Next returned as the given value, as short printable text.</summary>
        public string Text(long value) => value < 0 || value == TooLarge ? text.ToString() : $"{value}";

        /// <summary>Whether the line holds another token. Never reads beyond the line's end.</summary>
        public bool LineGoesOn()
        {
            for (; HasByte() && buffer[position] != '\n' && buffer[position] != '\r'; position++)
            {
                if (buffer[position] > ' ') return true;
            }
            return false;
        }

        private void SkipBlanks()
        {
            byte[] bytes = buffer;
            int at = position;
            for (byte blank; (blank = bytes[at]) <= ' '; at++)
            {
                if (blank != '\r' && (blank != '\n' || bytes[at - 1] == '\r')) continue;
                if (TokensOnLine > 0) lineEnded();
                TokensOnLine = 0;
                Line++;
            }
            position = at;
        }

        /// <summary>Takes what is not a few plain digits inside the block.</summary>
        private long NextSlowly()
        {
            while (position == limit)
            {
                if (!HasByte()) return End;
                SkipBlanks();
            }
            CountToken();
            text.Clear();
            byte first = buffer[position];
            long value = 0;
            bool digits = false, malformed = false;
            for (; HasByte() && buffer[position] > ' '; position++)
            {
                char symbol = buffer[position] <= '~' ? (char)buffer[position] : '?';
                if (symbol >= '0' && symbol <= '9')
                {
                    value = Math.Min(value * 10 + (symbol - '0'), TooLarge);
                    digits = true;
                }
                else malformed |= text.Length > 0 || (symbol != '+' && symbol != '-');

                if (text.Length < LongestText) text.Append(symbol);
                else if (text.Length == LongestText) text.Append("...");
                else if (malformed || value == TooLarge) break;
            }
            malformed |= !digits;
            SawJunk |= malformed || value == TooLarge;
            return malformed ? Malformed : first == '-' && value > 0 ? Negative : value;
        }

        private void CountToken()
        {
            TokenLine = Line;
            TokensOnLine++;
        }

        private bool HasByte()
        {
            if (position == limit && !ended)
            {
                buffer[0] = buffer[limit - 1];
                limit = 1 + read(buffer, 1, BlockSize);
                buffer[limit] = byte.MaxValue;
                position = 1;
                ended = limit == 1;
            }
            return !ended;
        }
    }
}
