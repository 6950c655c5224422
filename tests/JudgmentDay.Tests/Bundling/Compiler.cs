using System.Runtime.InteropServices;

namespace JudgmentDay.Tests.Bundling;

/// <summary>The C# compiler of an SDK that is installed beside the runtime of the tests.</summary>
internal static class Compiler
{
    private static readonly string Runtime = RuntimeEnvironment.GetRuntimeDirectory();

    private static readonly string[] Libraries = ["System.Private.CoreLib", "System.Runtime", "System.Console", "System.Collections", "System.Linq"];

    /// <summary>Makes Main.dll in the folder, as C# 6 with overflow checked. Any warning fails the test.</summary>
    public static async Task Compile(Folder folder, params string[] arguments)
    {
        string compiler = Directory.GetDirectories(Path.Combine(Runtime, "..", "..", "..", "sdk"))
            .Select(sdk => Path.Combine(sdk, "Roslyn", "bincore", "csc.dll")).Where(File.Exists).MaxBy(File.GetLastWriteTimeUtc);
        Assert.Equal(new Result(0, "", ""), await Dotnet(
            folder,
            [
                compiler, "-nologo", "-noconfig", "-langversion:6", "-checked+", "-optimize+", "-warnaserror", "-out:Main.dll",
                .. Libraries.Select(name => $"-reference:{Path.Combine(Runtime, name)}.dll"), .. arguments,
            ]));
    }

    public static Task<Result> Run(Folder folder, string input) =>
        Dotnet(folder, ["exec", "--runtimeconfig", Path.Combine(App.Build, "judgment-day.runtimeconfig.json"), "Main.dll"], input);

    private static Task<Result> Dotnet(Folder folder, string[] arguments, string input = "") =>
        Executable.Finish(Executable.Launch(new(Executable.Dotnet, arguments), folder.Path), input);
}
