using System.Text;

namespace JudgmentDay.Shell;

/// <summary>Writes a file by its name, so that no shell can change the bytes.</summary>
internal static class Target
{
    /// <summary>Replaces whatever the file held.</summary>
    public static void WriteFile(string path, Action<Stream> write)
    {
        try
        {
            using SystemStream file = Platform.Open(path, FileAccess.Write);
            write(file);
        }
        catch (IOException cause) when (cause is not ClosedPipeException)
        {
            throw new Failure($"cannot write {Wording.Printable(path)}: {cause.Message}");
        }
    }

    /// <summary>As above, but "-" is standard output.</summary>
    public static void Write(string path, Streams streams, Action<Stream> write)
    {
        if (path == "-") write(streams.Output);
        else WriteFile(path, write);
    }

    public static void WriteText(this Stream stream, string text)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        stream.Write(bytes, 0, bytes.Length);
    }
}
