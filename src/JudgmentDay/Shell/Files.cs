namespace JudgmentDay.Shell;

/// <summary>Looks at a file before it is replaced or run.</summary>
internal static class Files
{
    public const int LongestStart = 1 << 16;

    private static string DeviceFolder => OperatingSystem.IsWindows() ? @"\\.\" : "/dev/";

    /// <summary>
    /// The start of a file's text, or null if that cannot be read. It is empty if there is no such file, and for a
    /// device or a pipe. Those have no length, and are not opened, since that could block or take another's input.
    /// </summary>
    public static string? StartOf(string path)
    {
        try
        {
            if (Resolve(path) is not { Exists: true, Length: > 0 }) return "";
            using StreamReader text = Source.Decode(Source.Open(path));
            char[] block = new char[LongestStart];
            return new string(block, 0, text.ReadBlock(block));
        }
        catch (Exception cause) when (Failure.IsOfFile(cause))
        {
            return null;
        }
    }

    /// <summary>
    /// Whether two paths lead to one file that is no device. .NET gives a file no identity, so it is known by its text
    /// and the time at which it was written, and an empty one by its name.
    /// </summary>
    public static bool AreOne(string path, string other)
    {
        try
        {
            FileInfo first = Resolve(path), second = Resolve(other);
            if (StartOf(path) is [_, ..] start)
            {
                return first.LastWriteTimeUtc == second.LastWriteTimeUtc && start == StartOf(other);
            }
            bool isDevice = first.FullName.StartsWith(DeviceFolder, StringComparison.Ordinal);
            return first.FullName == second.FullName && !isDevice;
        }
        catch (Exception cause) when (Failure.IsOfFile(cause))
        {
            return false;
        }
    }

    private static FileInfo Resolve(string path)
    {
        var named = new FileInfo(path);
        return named.LinkTarget is null ? named : (FileInfo)named.ResolveLinkTarget(returnFinalTarget: true)!;
    }
}
