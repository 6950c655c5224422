using JudgmentDay.Processes;
using JudgmentDay.Shell;
using Microsoft.Win32.SafeHandles;

namespace JudgmentDay.Stressing;

/// <summary>Runs any program as a Solution. Its input is a file, as on a judge, so it need not read.</summary>
internal sealed class Runner(string[] command, CancellationToken interrupted)
{
    private const string HowToStart = """
        Compile a source file first, or put a script's interpreter before it:
          g++ -O2 -o mine mine.cpp
          judgment-day stress ./mine
          judgment-day stress python3 mine.py
        On Windows, write py for python3.
        """;

    public Execution Run(byte[] input, Allowance allowance)
    {
        interrupted.ThrowIfCancellationRequested();
        using SafeFileHandle file = NamelessFile(input);
        using Child child = Start(file);
        return new Watcher(child, allowance).Watch(interrupted);
    }

    /// <summary>The file is deleted as soon as it is open, so that it goes when its last handle is closed.</summary>
    private static SafeFileHandle NamelessFile(byte[] bytes)
    {
        try
        {
            string path = Path.GetTempFileName();
            try
            {
                File.WriteAllBytes(path, bytes);
                return File.OpenHandle(path, share: FileShare.Read | FileShare.Delete);
            }
            finally
            {
                File.Delete(path);
            }
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw new Failure($"cannot write a temporary file in {Wording.Printable(Path.GetTempPath())}");
        }
    }

    private Child Start(SafeFileHandle input)
    {
        try
        {
            return Child.Start(command, input);
        }
        catch (IOException cause)
        {
            string name = Wording.Printable(command[0]), message = $"cannot start {name}: {cause.Message}";
            if (!Platform.FileExists(command[0])) throw new Failure(message);
            if (Path.GetFileName(command[0]) == command[0]) message += $"; write ./{name} if it is a program";
            throw new Failure($"{message}\n{HowToStart}");
        }
    }
}
