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

        private static string EarlyEnd(Place at)
        {
            string inCase = $"ends in case {at.CasesRead + 1}";
            string state = at.Expected == Field.Cases ? "is empty"
                : at.Expected == Field.Judges ? $"ends after {at.CasesRead} of {at.Cases} cases"
                : at.Expected == Field.Participants ? inCase
                : at.Expected == Field.Score ? $"{inCase} after {at.ScoresRead} of {at.Participants} scores"
                : $"{inCase} after {at.JudgesRead} of {at.Judges} judges";
            return $"the input {state}: expected a {FieldNames[(int)at.Expected]}";
        }
    }
}
