namespace JudgmentDay.Shell;

/// <summary>Chooses between the classes for Unix and those for Windows. No other class here asks which.</summary>
internal static class Platform
{
    /// <summary>Standard input, output and error have the numbers 0, 1 and 2.</summary>
    public static SystemStream StandardStream(int number) =>
        OperatingSystem.IsWindows() ? WindowsStream.OfStandard(number) : UnixStream.OfStandard(number);

    /// <summary>Opens a file to read it, or to replace what it holds. A failure is an IOException.</summary>
    public static SystemStream Open(string path, FileAccess access) => OperatingSystem.IsWindows()
        ? WindowsStream.Owning(WindowsFiles.Open(path, access))
        : UnixStream.Owning(UnixFiles.Open(path, access));

    public static bool PathExists(string path) =>
        OperatingSystem.IsWindows() ? Path.Exists(path) : UnixFiles.Exists(path);

    /// <summary>Whether the path names anything but a directory.</summary>
    public static bool FileExists(string path) =>
        OperatingSystem.IsWindows() ? File.Exists(path) : UnixFiles.Exists(path) && !UnixFiles.IsDirectory(path);
}
