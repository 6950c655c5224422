namespace JudgmentDay.Core
{
    /// <summary>Says why the CaseReader refused a number, anywhere before the end of the last case.</summary>
    internal static class Objection
    {
        private static readonly string[] FieldNames =
        {
            "number of cases", "number of judges", "number of participants",
            "score", "first participant", "last participant", "generosity",
        };

        /// <summary>The value is a number or one of the Tokenizer's marks, and was written as the text.</summary>
        public static string To(long value, string text, Place at)
        {
            if (value == Tokenizer.End) return EarlyEnd(at);
            if (at.Expected == Field.Last && value >= 1 && value < at.Least)
            {
                return $"{Where(at)}first participant {at.Least} comes after last participant {value}";
            }
            string cause = value == Tokenizer.Malformed ? "is not a whole number"
                : at.Expected == Field.First || at.Expected == Field.Last
                    ? $"is out of range: participants are numbered from 1 to {at.Most}"
                : value < at.Least ? $"is below {at.Least}"
                : $"is above the limit of {at.Most}";
            if (at.Expected == Field.Generosity && value > at.Most && at.Most < Limits.Value)
            {
                cause += $" for {at.Participants} participants (C * C * g may not pass {Limits.Product})";
            }
            return $"{Subject(at)} {text} {cause}";
        }

        /// <summary>Names the number that is due, as in "case 1, participant 2: score".</summary>
        public static string Subject(Place at) => Where(at) + FieldNames[(int)at.Expected];

        /// <summary>As in "case 1, judge 2: ".</summary>
        public static string Where(Place at) => at.Expected == Field.Cases ? ""
            : at.Expected < Field.Score ? $"case {at.CasesRead + 1}: "
            : at.Expected == Field.Score ? $"case {at.CasesRead + 1}, participant {at.ScoresRead + 1}: "
            : $"case {at.CasesRead + 1}, judge {at.JudgesRead + 1}: ";

        public static string EarlyEnd(Place at)
        {
            string inCase = $"the input ends in case {at.CasesRead + 1}";
            if (at.Expected == Field.Cases) return "the input is empty: expected a number of cases";
            if (at.Expected == Field.Judges) return $"the input ends after {Share(at.CasesRead, at.Cases, "case")}";
            if (at.Expected == Field.Participants) return $"{inCase}: expected a number of participants";
            return $"{inCase} after {Progress(at)}";
        }

        /// <summary>How far a case has been read, as in "2 of the 5 judges".</summary>
        public static string Progress(Place at) => at.Expected == Field.Score
            ? Share(at.ScoresRead, at.Participants, "score")
            : Share(at.JudgesRead, at.Judges, "judge");

        private static string Share(int read, int declared, string noun) =>
            $"{read} of the {declared} {noun}" + (declared == 1 ? "" : "s");
    }
}
