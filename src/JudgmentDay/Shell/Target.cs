namespace JudgmentDay.Shell;

/// <summary>A kind of file that a command writes, as in "an input", and a test of the start of such a file.</summary>
internal sealed record FileKind(string Name, Func<string, bool> StartsWith);

/// <summary>
/// A file that is written by its name, so that no shell can change the bytes. A command replaces a file only if it is
/// empty or is of the kind that the command writes.
/// </summary>
internal sealed class Target
{
    private readonly FileKind? kind;
    private readonly string[] read;

    /// <summary>This is made before the work starts, so that a refusal comes at once.</summary>
    /// <param name="kind">Null for a file whose name alone shows that it is ours to replace.</param>
    /// <param name="read">Files that the command reads, and that are kept though they may be of that kind.</param>
    public Target(string path, FileKind? kind, params string[] read)
    {
        Path = path;
        this.kind = kind;
        this.read = read;
        RefuseToDestroy();
    }

    public string Path { get; }

    /// <summary>Writes the file at once, or standard output for "-".</summary>
    public static void Write(string path, FileKind kind, Streams streams, Action<Stream> write)
    {
        if (path == "-") write(streams.Output);
        else new Target(path, kind).Write(write);
    }

    /// <summary>The file is looked at again, since it may have changed during the work.</summary>
    public void Write(Action<Stream> write)
    {
        RefuseToDestroy();
        try
        {
            using var file = new FileStream(Path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite, 0);
            write(file);
        }
        catch (Exception cause) when (Failure.IsOfFile(cause))
        {
            throw Failure.Cannot("write", Path, cause);
        }
    }

    private void RefuseToDestroy()
    {
        // A look at a Windows pipe would use up its connection.
        if (Path.StartsWith(@"\\.\pipe\", StringComparison.Ordinal)) return;
        string name = Wording.Printable(Path);
        if (Directory.Exists(Path)) throw new Failure($"cannot write {name}: it is a folder");
        if (kind is null) return;
        string? start = Files.StartOf(Path);
        if (start is null || (start != "" && !kind.StartsWith(start)))
        {
            throw new Failure($"{name} is not {kind.Name}, so it is not replaced: delete it, or choose another name");
        }
        if (read.Any(other => Files.AreOne(Path, other == "-" ? "/dev/stdin" : other)))
        {
            throw new Failure($"{name} is also read by this call, so it is not replaced: choose another name");
        }
    }
}
