using System;
using System.IO;
using JudgmentDay.Core;

namespace JudgmentDay.Bundling
{
    /// <summary>The entry point on an online judge. Whatever follows the last case is left unread.</summary>
    internal static class Submission
    {
        public static int Main() => Run(Console.OpenStandardInput(), Console.OpenStandardOutput());

        public static int Run(Stream input, Stream output)
        {
            var tokens = new Tokenizer(input);
            var reader = new CaseReader();
            var solver = new Solver();
            var writer = new Writer();
            int exitCode = 0;
            while (reader.At.Expected != Field.Nothing && exitCode != 2)
            {
                long value = tokens.Next();
                Reading reading = reader.Take(value);
                if (reading == Reading.Refused)
                {
                    Console.Error.WriteLine($"line {tokens.Line}: {Objection.To(value, tokens.Text, reader.At)}");
                    exitCode = 2;
                }
                else if (reading == Reading.EndsCase)
                {
                    Answer answer = solver.Solve(reader.Finished(), withPotentials: false);
                    writer.Answer(answer);
                    if (answer.Uncovered > 0) exitCode = 1;
                    if (writer.Length >= 1 << 16) writer.MoveTo(output);
                }
            }
            writer.MoveTo(output);
            return exitCode;
        }
    }
}
