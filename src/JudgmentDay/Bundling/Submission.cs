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
            var solver = new Solver();
            var writer = new Writer();
            var reader = new CaseReader(new Tokenizer(input.Read, () => { }));
            int exitCode = 0;
            try
            {
                for (reader.ReadCaseCount(); reader.HasCase;)
                {
                    Answer answer = solver.Solve(reader.ReadCase(), withPotentials: false);
                    writer.Answer(answer);
                    if (answer.Uncovered > 0) exitCode = 1;
                    if (writer.Length >= 1 << 16) writer.MoveTo(output);
                }
            }
            catch (InputException fault)
            {
                Console.Error.WriteLine($"line {fault.Line}: {fault.Message}");
                exitCode = 2;
            }
            writer.MoveTo(output);
            return exitCode;
        }
    }
}
