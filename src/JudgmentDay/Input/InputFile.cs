using System;
using System.Runtime.ExceptionServices;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>
/// The cases in a file as people save it. Each block that is read is pushed through the stages: Transcoder and
/// Characters give text, Cells cuts it into numbers, and Records builds the cases. The rules that comments here refer
/// to are listed in src/README.md. A fault is a Failure that names the file, the line and the cause.
/// </summary>
internal sealed class InputFile
{
    private readonly CaseReader reader = new();
    private readonly Transcoder text;
    private readonly Cells cells;
    private readonly Records records;
    private readonly byte[] block = new byte[1 << 16];
    private int leftOver;
    private bool ended;
    private ExceptionDispatchInfo? fault;

    /// <summary>Reads as far as the number of cases.</summary>
    public InputFile(Source source)
    {
        text = new Transcoder(source);
        if (text.OtherFormat is { } format) throw source.FaultAt(1, format);
        var line = new Line();
        var counts = new Counts(reader, line);
        records = new Records(source, reader, line, counts);
        cells = new Cells(reader, line, counts, records);
        while (reader.Expected == Field.Cases && !ended) ReadBlock();
    }

    public int Cases => reader.Cases;

    /// <summary>
    /// The cases that are ready, or none at the end. It reads only while there are none, so a finished case never
    /// waits for input. A fault is thrown once the cases before it have been taken.
    /// </summary>
    public (Case Case, string? Warning)[] Next()
    {
        while (records.Ready.Count == 0 && !ended)
        {
            // Rule 4: a writer who pauses at the end of a case may be waiting for its answer.
            if (records.WaitsAtEndOfCase && text.Pauses()) records.Release();
            else ReadBlock();
        }
        if (records.Ready.Count == 0) fault?.Throw();
        var ready = records.Ready.ToArray();
        records.Ready.Clear();
        return ready;
    }

    private void ReadBlock()
    {
        try
        {
            int count = text.Read(block, leftOver, block.Length - leftOver);
            ended = count == 0;
            ReadOnlySpan<byte> rest = block.AsSpan(0, leftOver + count);
            while (true)
            {
                rest = rest[cells.TakePlainText(rest)..];
                if (!CanEndTitleLine(rest) || !Characters.TryTake(ref rest, ended, out int symbol)) break;
                cells.Take(symbol);
            }
            rest.CopyTo(block);
            leftOver = rest.Length;
            if (ended) cells.End();
        }
        catch (Exception cause)
        {
            (fault, ended) = (ExceptionDispatchInfo.Capture(cause), true);
        }
    }

    /// <summary>A quoted title goes on past its line only if a quote follows soon. False asks for more text.</summary>
    private bool CanEndTitleLine(ReadOnlySpan<byte> rest)
    {
        bool isAtLineEnd = rest is [(byte)'\r' or (byte)'\n', ..];
        if (!cells.IsInQuotedTitle || !isAtLineEnd || rest.Contains((byte)'"')) return true;
        if (!ended && rest.Length < block.Length && !text.Pauses()) return false;
        cells.GiveUpQuote();
        return true;
    }
}
