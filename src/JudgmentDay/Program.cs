using System;
using System.IO;
using JudgmentDay.Core;

using Stream input = args.Length > 0 ? File.OpenRead(args[0]) : Console.OpenStandardInput();
using Stream output = Console.OpenStandardOutput();
var reader = new CaseReader(new Tokenizer(input.Read, () => { }));
var writer = new Writer();
try
{
    for (reader.ReadCaseCount(); reader.HasCase;)
    {
        Case show = reader.ReadCase();
        writer.Answer(show, Solver.Solve(show));
    }
    return 0;
}
catch (InputException fault)
{
    Console.Error.WriteLine($"judgment-day: line {fault.Line}: {fault.Message}");
    return 2;
}
finally
{
    writer.MoveTo(output);
}
