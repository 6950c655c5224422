using System.Text;

namespace JudgmentDay.Shell;

internal static class StreamText
{
    /// <summary>Writes the text as UTF-8, with no byte-order mark.</summary>
    public static void WriteText(this Stream stream, string text) => stream.Write(Encoding.UTF8.GetBytes(text));
}
