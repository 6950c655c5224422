using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;
using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Shell;

/// <summary>
/// Lets Linux or macOS resolve a file's name. .NET resolves ".." in the text first, so to it "link/../x" is "x",
/// wherever the link leads.
/// </summary>
internal static class UnixFiles
{
    private const int Interrupted = 4, NotPermitted = 13, IsADirectory = 21, ReadOnly = 0, IsThere = 0;
    private const int AllReadAndWrite = 0b110_110_110; // The umask then takes bits away.
    private const string RawArguments = "/proc/self/cmdline";

    public static SafeFileHandle Open(string path, FileAccess purpose)
    {
        bool reads = purpose == FileAccess.Read;
        if (HasLostBytes(path))
        {
            string redirection = reads ? "standard input from" : "standard output to";
            throw new IOException($"the name is not UTF-8, so redirect {redirection} the file");
        }

        // The system would open a directory, and refuse only to read it.
        if (IsDirectory(path)) throw new IOException(Marshal.GetPInvokeErrorMessage(IsADirectory));

        // open takes a new file's mode as a variadic argument, which cannot be passed this way on Apple's ARM.
        int descriptor;
        while ((descriptor = reads ? open(Bytes(path), ReadOnly) : creat(Bytes(path), AllReadAndWrite)) < 0)
        {
            int error = Marshal.GetLastPInvokeError();
            if (error != Interrupted) throw new IOException(Marshal.GetPInvokeErrorMessage(error));
        }
        return new SafeFileHandle(descriptor, ownsHandle: true);
    }

    public static bool Exists(string path) => access(Bytes(path), IsThere) == 0;

    /// <summary>
    /// Only a directory has an entry named ".", or can forbid the search for it. A bare slash would not do, because
    /// macOS drops one that follows a link.
    /// </summary>
    public static bool IsDirectory(string path) =>
        Exists(path) && (Exists($"{path}/.") || Marshal.GetLastPInvokeError() == NotPermitted);

    /// <summary>.NET puts U+FFFD for an argument's bytes that are not UTF-8, and the name is then another's.</summary>
    private static bool HasLostBytes(string path) =>
        path.Contains('\uFFFD') && File.Exists(RawArguments) && !Utf8.IsValid(File.ReadAllBytes(RawArguments));

    private static byte[] Bytes(string path) => Encoding.UTF8.GetBytes($"{path}\0");

    [DllImport("libc", SetLastError = true)]
    private static extern int open(byte[] path, int flags);

    [DllImport("libc", SetLastError = true)]
    private static extern int creat(byte[] path, int mode);

    [DllImport("libc", SetLastError = true)]
    private static extern int access(byte[] path, int mode);
}
