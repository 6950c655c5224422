using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Shell;

/// <summary>Opens a file through .NET, which resolves a name as Windows does.</summary>
internal static class WindowsFiles
{
    /// <summary>The error for a name that no file can have, such as a pattern that cmd left as it was.</summary>
    private const int ImpossibleName = 123;

    /// <summary>Other programs may have the file open, as a spreadsheet does with the one that it shows.</summary>
    public static SafeFileHandle Open(string path, FileAccess purpose)
    {
        try
        {
            FileMode mode = purpose == FileAccess.Read ? FileMode.Open : FileMode.Create;
            return File.OpenHandle(path, mode, purpose, FileShare.ReadWrite);
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new IOException(Reason(path, cause));
        }
    }

    /// <summary>.NET's own message has the full path in it. The two commonest reasons are worded as on Unix.</summary>
    private static string Reason(string path, Exception cause)
    {
        int error = cause.HResult & 0xFFFF;
        bool isMissing = cause is FileNotFoundException or DirectoryNotFoundException or ArgumentException;
        return Directory.Exists(path) ? "Is a directory"
            : isMissing || error == ImpossibleName ? "No such file or directory"
            : Marshal.GetPInvokeErrorMessage(error);
    }
}
