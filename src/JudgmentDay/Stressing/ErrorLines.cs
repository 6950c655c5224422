using System.Text;
using JudgmentDay.Shell;

namespace JudgmentDay.Stressing;

/// <summary>
/// Keeps the first and the last lines of a program's standard error, in bounded memory. Some languages name the error
/// above a stack trace, and others below it.
/// </summary>
internal sealed class ErrorLines
{
    private const int LinesAtEachEnd = 20, LongestLine = 200;

    private readonly List<string> first = [];
    private readonly Queue<string> last = [];

    // A character takes at most four bytes, and one character more shows that the line is to be cut.
    private readonly byte[] line = new byte[4 * (LongestLine + 1)];
    private int length;
    private long leftOut;

    /// <summary>A sanitizer's first finding, wherever it stood, or null.</summary>
    public string? Alarm { get; private set; }

    public void Add(ReadOnlySpan<byte> bytes)
    {
        int end = bytes.IndexOf((byte)'\n');
        while (end >= 0)
        {
            ExtendLine(bytes[..end]);
            EndLine();
            bytes = bytes[(end + 1)..];
            end = bytes.IndexOf((byte)'\n');
        }
        ExtendLine(bytes);
    }

    /// <summary>The lines, safe to show, from the first that is not blank. One more counts any left out.</summary>
    public string[] Finish()
    {
        if (length > 0) EndLine();
        string[] gap = leftOut == 0 ? [] : [$"... {Wording.Counted(leftOut, "line")} left out ..."];
        return [.. first.Select(Shown), .. gap, .. last.Select(Shown)];
    }

    private static string Shown(string text) => Wording.Printable(text.Replace("\t", "    "), LongestLine);

    private void ExtendLine(ReadOnlySpan<byte> bytes)
    {
        int kept = Math.Min(bytes.Length, line.Length - length);
        bytes[..kept].CopyTo(line.AsSpan(length));
        length += kept;
        if (kept < bytes.Length) LookForAlarm(bytes);
    }

    /// <summary>The finding may follow debugging output that has no line end, so its start is cut if need be.</summary>
    private void LookForAlarm(ReadOnlySpan<byte> text)
    {
        int at = Math.Max(text.IndexOf("runtime error"u8), text.IndexOf("Sanitizer"u8));
        if (at >= 0) Alarm ??= Shown(Encoding.UTF8.GetString(text[Math.Max(0, at - LongestLine / 2)..]).TrimEnd());
    }

    private void EndLine()
    {
        LookForAlarm(line.AsSpan(0, length));
        string text = Encoding.UTF8.GetString(line, 0, length).TrimEnd();
        length = 0;
        if (text == "" && first.Count == 0) return;
        if (first.Count < LinesAtEachEnd) first.Add(text);
        else last.Enqueue(text);
        if (last.Count <= LinesAtEachEnd) return;
        last.Dequeue();
        leftOut++;
    }
}
