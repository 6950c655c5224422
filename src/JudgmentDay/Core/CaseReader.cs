using System;
using System.Runtime.CompilerServices;

namespace JudgmentDay.Core
{
    internal enum Reading { Taken, EndsCase, Refused }

    /// <summary>Builds cases from numbers that it is given one at a time.</summary>
    internal sealed class CaseReader
    {
        // Large arrays grow with the data, so that a header alone costs little whatever it claims.
        private const int FirstCapacity = 1 << 17, Growth = 8;

        /// <summary>Only taking a number changes this.</summary>
        public Place At = new Place { Most = Limits.Cases };

        private int[] scores = new int[1];
        private Judge[] judges = new Judge[1];
        private int mostGenerous, first, last;

        /// <summary>The case that the latest number ended.</summary>
        public Case Finished() => new Case(At.CasesRead, scores, judges);

        /// <summary>Takes a number or one of the Tokenizer's marks. A refusal changes nothing.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public Reading Take(long value)
        {
            if (value < At.Least || value > At.Most) return Reading.Refused;
            int number = (int)value;
            switch (At.Expected)
            {
                case Field.Cases:
                    At.Cases = number;
                    return ExpectCase(Reading.Taken);
                case Field.Judges:
                    At.Judges = number;
                    return Expect(Field.Participants, 1, Limits.Participants);
                case Field.Participants:
                    BeginCase(number);
                    return Expect(Field.Score, 0, Limits.Value);
                case Field.Score:
                    if (At.ScoresRead == scores.Length) Grow(ref scores, At.Participants);
                    scores[At.ScoresRead++] = number;
                    return At.ScoresRead < At.Participants ? Reading.Taken : ExpectJudge();
                case Field.First:
                    first = number;
                    return Expect(Field.Last, first, At.Participants);
                case Field.Last:
                    last = number;
                    return Expect(Field.Generosity, 0, mostGenerous);
                default:
                    if (At.JudgesRead == judges.Length) Grow(ref judges, At.Judges);
                    judges[At.JudgesRead++] = new Judge { Start = first - 1, End = last, Generosity = number };
                    return ExpectJudge();
            }
        }

        #region Left out of the bundle
        /// <summary>Takes three numbers of at least 0 at once, if they are a right judge who is not the last.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool TryTakeInnerJudge(int p, int q, int generosity)
        {
            if (At.Expected != Field.First || At.JudgesRead + 1 >= judges.Length) return false;
            if (p < 1 || p > q || q > At.Participants || generosity > mostGenerous) return false;
            judges[At.JudgesRead++] = new Judge { Start = p - 1, End = q, Generosity = generosity };
            return true;
        }
        #endregion

        private static void Grow<T>(ref T[] items, int declared) =>
            Array.Resize(ref items, Math.Min(declared, items.Length * Growth));

        private void BeginCase(int participants)
        {
            At.Participants = participants;
            mostGenerous = (int)Math.Min(Limits.Value, Limits.Product / participants / participants);
            scores = new int[Math.Min(participants, FirstCapacity)];
            judges = new Judge[Math.Min(At.Judges, FirstCapacity)];
        }

        private Reading ExpectJudge()
        {
            if (At.JudgesRead < At.Judges) return Expect(Field.First, 1, At.Participants);
            At.CasesRead++;
            return ExpectCase(Reading.EndsCase);
        }

        private Reading ExpectCase(Reading reading)
        {
            At.ScoresRead = At.JudgesRead = 0;
            if (At.CasesRead < At.Cases) Expect(Field.Judges, 0, Limits.Judges);
            else Expect(Field.Nothing, 1, 0);
            return reading;
        }

        private Reading Expect(Field field, int least, int most)
        {
            At.Expected = field;
            At.Least = least;
            At.Most = most;
            return Reading.Taken;
        }
    }
}
