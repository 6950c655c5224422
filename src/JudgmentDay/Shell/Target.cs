namespace JudgmentDay.Shell;

/// <summary>A kind of file that a command writes, as in "an input", and a test of the start of such a file.</summary>
/// <param name="Characters">All that such a file may hold from its start to its end, or null for any.</param>
internal sealed record FileKind(string Name, Func<string, bool> StartsWith, string? Characters = null);

/// <summary>
/// A file that is written by its name, so that no shell can change the bytes. A command replaces a file only if it is
/// empty or is of the kind that the command writes.
/// </summary>
internal sealed class Target
{
    private readonly FileKind? kind;

    /// <summary>This is made before the work starts, so that a refusal comes at once.</summary>
    /// <param name="kind">Null for a file whose name alone shows that it is ours to replace.</param>
    /// <param name="read">Files that the command reads, and that are kept though they may be of that kind.</param>
    public Target(string path, FileKind? kind, params string[] read)
    {
        Path = path;
        this.kind = kind;

        // A look at a Windows pipe would use up its connection.
        if (path.StartsWith(@"\\.\pipe\", StringComparison.Ordinal)) return;
        if (Directory.Exists(path)) throw new Failure($"cannot write {Name}: it is a folder");
        RefuseOtherKinds(Files.StartOf(path));
        if (read.Any(other => Files.AreOne(path, other == "-" ? "/dev/stdin" : other)))
        {
            throw new Failure($"{Name} is also read by this call, so it is not replaced: choose another name");
        }
    }

    public string Path { get; }

    private string Name => Wording.Printable(Path);

    /// <summary>Writes the file at once, or standard output for "-".</summary>
    public static void Write(string path, FileKind kind, Streams streams, Action<Stream> write)
    {
        if (path == "-") write(streams.Output);
        else new Target(path, kind).Write(write);
    }

    /// <summary>
    /// The file is looked at again once it is open. It may have changed during the work, and .NET follows a link by its
    /// text, which can lead to another file than the one that the system opens.
    /// </summary>
    public void Write(Action<Stream> write)
    {
        try
        {
            using var file = new FileStream(Path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.ReadWrite, 0);
            if (file.CanSeek && file.Length > 0)
            {
                RefuseOtherKinds(Files.ReadStart(Path));
                file.SetLength(0);
            }
            write(file);
        }
        catch (Exception cause) when (Failure.IsOfFile(cause))
        {
            throw Failure.Cannot("write", Path, cause);
        }
    }

    private void RefuseOtherKinds(string? start)
    {
        if (kind is null || start == "") return;
        bool startsRight = start is not null && kind.StartsWith(start);
        if (startsRight && (kind.Characters is null || Files.HoldsOnly(Path, kind.Characters))) return;
        throw new Failure($"{Name} is not {kind.Name}, so it is not replaced: delete it, or choose another name");
    }
}
