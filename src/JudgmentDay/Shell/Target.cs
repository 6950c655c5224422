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
            using var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite, 0);
            write(file);
        }
        catch (Exception cause) when (Failure.IsOfFile(cause))
        {
            throw Failure.Cannot("write", path, cause);
        }
    }

    /// <summary>As above, but "-" is standard output.</summary>
    public static void Write(string path, Streams streams, Action<Stream> write)
    {
        if (path == "-") write(streams.Output);
        else WriteFile(path, write);
    }

    public static void WriteText(this Stream stream, string text) => stream.Write(Encoding.UTF8.GetBytes(text));
}
