using System;

namespace JudgmentDay.Core
{
    /// <summary>Turns tokens into cases, or throws an InputException that says what is wrong and where.</summary>
    internal sealed class CaseReader
    {
        // Large arrays grow with the data, so that a header alone costs little whatever it claims.
        private const int FirstCapacity = 1 << 17, Growth = 8;

        private static readonly string[] FieldNames =
        {
            "number of cases", "number of judges", "number of participants",
            "score", "first participant", "last participant", "generosity",
        };

        private readonly Tokenizer tokens;
        private int scoresRead, judgesRead;

        public CaseReader(Tokenizer tokens)
        {
            this.tokens = tokens;
        }

        private enum Field { Cases, Judges, Participants, Score, First, Last, Generosity }

        public int Cases { get; private set; }
        public int CaseNumber { get; private set; }
        public int Judges { get; private set; }
        public int Participants { get; private set; }
        public bool HasCase => CaseNumber < Cases;
        public bool AwaitsFirstScore => Participants > 0 && scoresRead == 0;

        public void ReadCaseCount()
        {
            Cases = Read(Field.Cases, 0, Limits.Cases);
        }

        public Case ReadCase()
        {
            CaseNumber++;
            Participants = scoresRead = judgesRead = 0;
            Judges = Read(Field.Judges, 0, Limits.Judges);
            Participants = Read(Field.Participants, 1, Limits.Participants);
            return new Case(CaseNumber, ReadScores(), ReadJudges());
        }

        private int[] ReadScores()
        {
            int[] scores = new int[Math.Min(Participants, FirstCapacity)];
            for (; scoresRead < Participants; scoresRead++)
            {
                if (scoresRead == scores.Length) Array.Resize(ref scores, Math.Min(Participants, scoresRead * Growth));
                scores[scoresRead] = Read(Field.Score, 0, Limits.Value);
            }
            return scores;
        }

        private Judge[] ReadJudges()
        {
            int mostGenerous = (int)Math.Min(Limits.Value, Limits.Product / Participants / Participants);
            Judge[] judges = new Judge[Math.Min(Judges, FirstCapacity)];
            for (; judgesRead < Judges; judgesRead++)
            {
                if (judgesRead == judges.Length) Array.Resize(ref judges, Math.Min(Judges, judgesRead * Growth));
                int first = Read(Field.First, 1, Participants), last = Read(Field.Last, 1, Participants);
                if (first > last) throw Fault(Field.First, $"{first} comes after last participant {last}");
                int generosity = Read(Field.Generosity, 0, mostGenerous);
                judges[judgesRead] = new Judge { Start = first - 1, End = last, Generosity = generosity };
            }
            return judges;
        }

        private int Read(Field field, int least, int most)
        {
            long value = tokens.Next();
            if (value >= least && value <= most) return (int)value;
            throw value == Tokenizer.End ? EarlyEnd(field) : BadValue(field, value, least, most);
        }

        private InputException BadValue(Field field, long value, int least, int most)
        {
            string cause = value == Tokenizer.Malformed ? "is not a whole number"
                : field == Field.First || field == Field.Last
                    ? $"is out of range: participants are numbered from 1 to {most}"
                : value < least ? $"is below {least}"
                : $"is above the limit of {most}";
            if (field == Field.Generosity && value > most && most < Limits.Value)
            {
                cause += $" for {Participants} participants (C * C * g may not pass {Limits.Product})";
            }
            return Fault(field, $"{tokens.Text(value)} {cause}");
        }

        private InputException Fault(Field field, string cause)
        {
            string place = field == Field.Cases ? ""
                : field < Field.Score ? $"case {CaseNumber}: "
                : field == Field.Score ? $"case {CaseNumber}, participant {scoresRead + 1}: "
                : $"case {CaseNumber}, judge {judgesRead + 1}: ";
            return new InputException(tokens.TokenLine, $"{place}{FieldNames[(int)field]} {cause}");
        }

        private InputException EarlyEnd(Field field)
        {
            string state = field == Field.Cases ? "is empty"
                : field == Field.Judges ? $"ends after {CaseNumber - 1} of {Cases} cases"
                : field == Field.Participants ? $"ends in case {CaseNumber}"
                : field == Field.Score ? $"ends in case {CaseNumber} after {scoresRead} of {Participants} scores"
                : $"ends in case {CaseNumber} after {judgesRead} of {Judges} judges";
            return new InputException(tokens.TokenLine, $"the input {state}: expected a {FieldNames[(int)field]}");
        }
    }
}
