using System;
using System.Runtime.CompilerServices;

namespace JudgmentDay.Core
{
    /// <summary>The numbers of the input, in their order.</summary>
    internal enum Field { Cases, Judges, Participants, Score, First, Last, Generosity, Nothing }

    internal enum Reading { Taken, EndsCase, Refused }

    /// <summary>Builds cases from numbers that it is given one at a time, and says why it refuses one.</summary>
    internal sealed class CaseReader
    {
        // Large arrays grow with the data, so that a header alone costs little whatever it claims.
        private const int FirstCapacity = 1 << 17, Growth = 8;

        private static readonly string[] FieldNames =
        {
            "number of cases", "number of judges", "number of participants",
            "score", "first participant", "last participant", "generosity",
        };

        private int[] scores = new int[1];
        private Judge[] judges = new Judge[1];
        private int least, most = Limits.Cases, mostGenerous, casesRead, scoresRead, judgesRead, first, last;

        public Field Expected { get; private set; }
        public int Cases { get; private set; }
        public int Judges { get; private set; }
        public int Participants { get; private set; }
        public int ScoresRead => scoresRead;

        /// <summary>The case that the latest number ended.</summary>
        public Case Finished() => new Case(casesRead, scores, judges);

        /// <summary>Takes a number or one of the Tokenizer's marks. A refusal changes nothing.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Reading Take(long value)
        {
            if (value < least || value > most) return Reading.Refused;
            int number = (int)value;
            switch (Expected)
            {
                case Field.Cases:
                    Cases = number;
                    return ExpectCase(Reading.Taken);
                case Field.Judges:
                    Judges = number;
                    return Expect(Field.Participants, 1, Limits.Participants);
                case Field.Participants:
                    BeginCase(number);
                    return Expect(Field.Score, 0, Limits.Value);
                case Field.Score:
                    if (scoresRead == scores.Length) Grow(ref scores, Participants);
                    scores[scoresRead++] = number;
                    return scoresRead < Participants ? Reading.Taken : ExpectJudge();
                case Field.First:
                    first = number;
                    return Expect(Field.Last, first, Participants);
                case Field.Last:
                    last = number;
                    return Expect(Field.Generosity, 0, mostGenerous);
                default:
                    if (judgesRead == judges.Length) Grow(ref judges, Judges);
                    judges[judgesRead++] = new Judge { Start = first - 1, End = last, Generosity = number };
                    return ExpectJudge();
            }
        }

        /// <summary>Why Take refused the value, which was written as the text.</summary>
        public string Objection(long value, string text)
        {
            if (value == Tokenizer.End) return EarlyEnd();
            if (Expected == Field.Nothing)
            {
                string declared = $"{Cases} case{(Cases == 1 ? "" : "s")}";
                return $"data follows the last declared case: expected the end after {declared}, found {text}";
            }
            if (Expected == Field.Last && value >= 1 && value < first)
            {
                return $"{Place()}first participant {first} comes after last participant {value}";
            }
            string cause = value == Tokenizer.Malformed ? "is not a whole number"
                : Expected == Field.First || Expected == Field.Last
                    ? $"is out of range: participants are numbered from 1 to {most}"
                : value < least ? $"is below {least}"
                : $"is above the limit of {most}";
            if (Expected == Field.Generosity && value > most && most < Limits.Value)
            {
                cause += $" for {Participants} participants (C * C * g may not pass {Limits.Product})";
            }
            return $"{Place()}{FieldNames[(int)Expected]} {text} {cause}";
        }

        private static void Grow<T>(ref T[] items, int declared) =>
            Array.Resize(ref items, Math.Min(declared, items.Length * Growth));

        private void BeginCase(int participants)
        {
            Participants = participants;
            mostGenerous = (int)Math.Min(Limits.Value, Limits.Product / participants / participants);
            scores = new int[Math.Min(participants, FirstCapacity)];
            judges = new Judge[Math.Min(Judges, FirstCapacity)];
        }

        private Reading ExpectJudge()
        {
            if (judgesRead < Judges) return Expect(Field.First, 1, Participants);
            casesRead++;
            return ExpectCase(Reading.EndsCase);
        }

        private Reading ExpectCase(Reading reading)
        {
            scoresRead = judgesRead = 0;
            if (casesRead < Cases) Expect(Field.Judges, 0, Limits.Judges);
            else Expect(Field.Nothing, 1, 0);
            return reading;
        }

        private Reading Expect(Field field, int from, int to)
        {
            Expected = field;
            least = from;
            most = to;
            return Reading.Taken;
        }

        private string Place() => Expected == Field.Cases ? ""
            : Expected < Field.Score ? $"case {casesRead + 1}: "
            : Expected == Field.Score ? $"case {casesRead + 1}, participant {scoresRead + 1}: "
            : $"case {casesRead + 1}, judge {judgesRead + 1}: ";

        private string EarlyEnd()
        {
            string state = Expected == Field.Cases ? "is empty"
                : Expected == Field.Judges ? $"ends after {casesRead} of {Cases} cases"
                : Expected == Field.Participants ? $"ends in case {casesRead + 1}"
                : Expected == Field.Score ? $"ends in case {casesRead + 1} after {scoresRead} of {Participants} scores"
                : $"ends in case {casesRead + 1} after {judgesRead} of {Judges} judges";
            return $"the input {state}: expected a {FieldNames[(int)Expected]}";
        }
    }
}
