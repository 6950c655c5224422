using System.Buffers;

namespace JudgmentDay.Shell;

/// <summary>Looks at a file before it is replaced or run.</summary>
internal static class Files
{
    public const int LongestStart = 1 << 16;

    private static string DeviceFolder => OperatingSystem.IsWindows() ? @"\\.\" : "/dev/";

    /// <summary>
    /// As ReadStart, but empty if there is no such file, and for a device or a pipe. Those have no length, and are not
    /// opened, since that could block or take another's input.
    /// </summary>
    public static string? StartOf(string path) => Resolve(path) is { Exists: true, Length: > 0 } ? ReadStart(path) : "";

    /// <summary>The start of a file's text, or null if that cannot be read.</summary>
    public static string? ReadStart(string path, bool asBytes = false) => Try<string?>(otherwise: null, () =>
    {
        using StreamReader text = Source.Decode(Source.Open(path), asBytes);
        char[] block = new char[LongestStart];
        return new string(block, 0, text.ReadBlock(block));
    });

    /// <summary>Whether a file's whole text can be read, and has no other characters than these.</summary>
    public static bool HoldsOnly(string path, string characters) => Try(otherwise: false, () =>
    {
        using StreamReader text = Source.Decode(Source.Open(path));
        var allowed = SearchValues.Create(characters);
        char[] block = new char[LongestStart];
        while (!text.EndOfStream)
        {
            int count = text.Read(block);
            if (block.AsSpan(0, count).ContainsAnyExcept(allowed)) return false;
        }
        return true;
    });

    /// <summary>
    /// Whether two paths lead to one file that is no device. .NET gives a file no identity, so it is known by its text
    /// and the time at which it was written, and an empty one by its name.
    /// </summary>
    public static bool AreOne(string path, string other)
    {
        if (Resolve(path) is not { } first || Resolve(other) is not { } second) return false;
        string? start = StartOf(path);
        if (!string.IsNullOrEmpty(start))
        {
            return first.LastWriteTimeUtc == second.LastWriteTimeUtc && start == StartOf(other);
        }
        return first.FullName == second.FullName && !first.FullName.StartsWith(DeviceFolder, StringComparison.Ordinal);
    }

    /// <summary>The file behind any links, or null if the path or a link leads nowhere.</summary>
    public static FileInfo? Resolve(string path) => Try(otherwise: null, () =>
    {
        var named = new FileInfo(path);
        return named.LinkTarget is null ? named : named.ResolveLinkTarget(returnFinalTarget: true) as FileInfo;
    });

    /// <summary>What a look at a file gives, or the other value if the file cannot be opened or read.</summary>
    public static T Try<T>(T otherwise, Func<T> look)
    {
        try
        {
            return look();
        }
        catch (Exception cause) when (Failure.IsOfFile(cause))
        {
            return otherwise;
        }
    }
}
