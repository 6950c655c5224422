using System;
using System.Runtime.ExceptionServices;
using JudgmentDay.Core;
using JudgmentDay.Shell;

namespace JudgmentDay.Input;

/// <summary>
/// The cases in a file as people save it. Each block that is read is pushed through the stages: Transcoder and
/// Characters give text, Cells cuts it up, Row decides what is one number, and Records builds the cases.
/// A fault is a Failure that names the file, the line and the cause.
/// </summary>
internal sealed class InputFile
{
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
        records = new Records(source);
        cells = new Cells(records);
        while (records.Expected == Field.Cases && !ended) ReadBlock();
    }

    public int Cases => records.Cases;

    /// <summary>
    /// The cases that are ready, or none at the end. It reads only while there are none, so a finished case never
    /// waits for input. A fault is thrown once the cases before it have been taken.
    /// </summary>
    public Case[] Next()
    {
        while (records.Ready.Count == 0 && !ended) ReadBlock();
        if (records.Ready.Count == 0) fault?.Throw();
        Case[] ready = [.. records.Ready];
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
                if (cells.AwaitsPlainText) rest = rest[cells.TakePlainText(rest)..];
                if (!Characters.TryTake(ref rest, ended, out int symbol)) break;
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
}
