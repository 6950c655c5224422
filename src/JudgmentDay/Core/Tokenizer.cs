using System;
using System.IO;
using System.Text;

namespace JudgmentDay.Core
{
    /// <summary>Reads whole numbers between blanks, which are no-break spaces and any bytes up to the space.</summary>
    internal sealed class Tokenizer
    {
        /// <summary>Marks in place of a number. Anything larger than TooLarge is cut down to it.</summary>
        public const long End = -1, Malformed = -2, Negative = -3, TooLarge = 1L << 40;

        /// <summary>How much of a token a message shows.</summary>
        public const int LongestText = 24;

        private readonly Stream input;
        private readonly byte[] buffer = new byte[1 << 16];
        private readonly char[] token = new char[LongestText + 1];
        private int position, limit, length, symbol;
        private long line = 1;

        public Tokenizer(Stream input)
        {
            this.input = input;
            Advance();
            foreach (byte mark in Encoding.UTF8.GetPreamble())
            {
                if (symbol == mark) Advance();
            }
        }

        /// <summary>The line of the latest token. A line ends at LF, CRLF or CR.</summary>
        public long Line { get; private set; } = 1;

        /// <summary>The latest token, as short printable text.</summary>
        public string Text => new string(token, 0, Math.Min(length, LongestText)) + (length > LongestText ? "..." : "");

        public long Next()
        {
            for (int before = 0; symbol <= ' '; before = symbol, Advance())
            {
                if (symbol < 0) return End;
                if (symbol == '\r' || (symbol == '\n' && before != '\r')) line++;
            }
            Line = line;
            long value = 0;
            bool digits = false, malformed = false;
            for (length = 0; symbol > ' '; Advance())
            {
                if (symbol >= '0' && symbol <= '9')
                {
                    value = Math.Min(value * 10 + (symbol - '0'), TooLarge);
                    digits = true;
                }
                else malformed |= length > 0 || (symbol != '+' && symbol != '-');

                if (length < token.Length) token[length++] = symbol <= '~' ? (char)symbol : '?';
                else if (malformed || value == TooLarge) break;
            }
            return malformed || !digits ? Malformed : token[0] == '-' && value > 0 ? Negative : value;
        }

        private void Advance()
        {
            if (position == limit)
            {
                limit = input.Read(buffer, 0, buffer.Length);
                position = 0;
            }
            symbol = limit > 0 ? buffer[position++] : -1;

            // Text from a web page has no-break spaces: C2 A0 in UTF-8, or A0 in Windows-1252.
            if (symbol == 0xC2 || symbol == 0xA0) symbol = ' ';
        }
    }
}
