using System.Globalization;
using JudgmentDay.Shell;

namespace JudgmentDay.Commands;

/// <summary>
/// A command's arguments. It takes out its options one by one, and then the files: all that may be left.
/// </summary>
internal sealed class Arguments
{
    // The hyphen that options start with, and the dashes and minus signs that editors and web pages turn it into.
    private const string Dashes = "-\u2010\u2011\u2012\u2013\u2014\u2015\u2212\uFF0D";

    private readonly Command command;
    private readonly string helpCall;
    private List<string> words;

    // The words after "--", or from a program's name on. None of them is an option, whatever it looks like.
    private string[] afterOptions;

    public Arguments(string[] args, Command command, string helpCall)
    {
        this.command = command;
        this.helpCall = helpCall;
        int end = command.RunsProgram ? ProgramStart(args) : args.TakeWhile(word => word != "--").Count();
        words = [.. args[..end]];
        afterOptions = args[end..] is ["--", .. string[] rest] ? rest : args[end..];
    }

    public bool Has(Option flag) => words.RemoveAll(word => word == flag.Name) > 0;

    /// <summary>The last value given as "--name value" or "--name=value", or null.</summary>
    public string? Value(Option option)
    {
        string name = option.Name;
        string? value = null;
        for (int i = 0; i < words.Count;)
        {
            if (words[i] == name)
            {
                value = i + 1 < words.Count ? words[i + 1] : throw Misuse($"{name} needs a value");
                words.RemoveRange(i, 2);
            }
            else if (words[i].StartsWith(name + "=", StringComparison.Ordinal))
            {
                value = words[i][(name.Length + 1)..];
                words.RemoveAt(i);
            }
            else i++;
        }
        return value;
    }

    /// <summary>Takes out options that another tool passes, with their values.</summary>
    public void Ignore(Option[] options)
    {
        foreach (Option option in options) Value(option);
    }

    /// <summary>The option's value, which must be one of the choices; or null.</summary>
    public string? Choice(Option option, string[] choices)
    {
        string? chosen = Value(option);
        if (chosen is null || choices.Contains(chosen)) return chosen;
        throw Misuse($"{option.Name} takes one of {string.Join(", ", choices)}; not {Quoted(chosen)}");
    }

    /// <summary>Takes out whatever follows the first few files, even if it looks like an option.</summary>
    public string[] TakeAfter(int files)
    {
        string[] rest = [.. words.Concat(afterOptions).Skip(files)];
        afterOptions = [.. afterOptions.Take(files - words.Count)];
        words = [.. words.Take(files)];
        return rest;
    }

    /// <summary>The program and its arguments, for a command that runs one.</summary>
    public string[] TakeProgram()
    {
        string[] taken = afterOptions;
        afterOptions = [];
        return taken;
    }

    public long Number(Option option, long otherwise, long least, long most)
    {
        if (Value(option) is not { } text) return otherwise;
        return long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long value)
            && value >= least && value <= most
            ? value
            : throw Misuse($"{option.Name} takes a whole number from {least} to {most}, not {Quoted(text)}");
    }

    /// <summary>The value is given in seconds, as in "5" or "0.25".</summary>
    public long Milliseconds(Option option, long otherwise)
    {
        if (Value(option) is not { } text) return otherwise;
        return decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal seconds)
            && seconds is >= 0.001m and <= 3600
            ? (long)(seconds * 1000)
            : throw Misuse($"{option.Name} takes seconds from 0.001 to 3600, not {Quoted(text)}");
    }

    /// <summary>The files, which go by the given names and of which the first few are required.</summary>
    public string[] Files(string[] names, int required)
    {
        string[] files = [.. words, .. afterOptions];
        foreach (string word in words) RefusePastedOption(word, tooManyFiles: files.Length > names.Length);
        if (words.Find(word => word is ['-', _, ..]) is { } option)
        {
            throw Misuse($"unknown option {Wording.Printable(option, 40)}");
        }
        if (files.Length < required) throw Misuse($"{names[files.Length]} is missing");
        if (files.Length <= names.Length) return files;
        string spare = $"'{Wording.Printable(files[names.Length])}'";
        throw Misuse(names.Length == 1
            ? $"this command takes one file, but '{Wording.Printable(files[0])}' is followed by {spare}"
            : $"unexpected argument {spare}");
    }

    public void ExpectNoFiles() => Files([], required: 0);

    public string FileOrInput() => Files(["FILE"], required: 0) is [string path] ? path : "-";

    /// <summary>The file that the option names, or null. An option in its place shows that it was left out.</summary>
    public string? FileName(Option option)
    {
        if (Value(option) is not { } path) return null;
        if (path is "" or ['-', _, ..]) throw Misuse($"{option.Name} needs a file's name");
        if (AfterPastedDash(path) is { } bare && (KnownOption(bare) is not null || bare.Contains('=')))
        {
            throw Misuse($"{option.Name} needs a file's name, but {Quoted(path)} looks like an option");
        }
        return path;
    }

    public Failure Misuse(string message) => new($"{message} (see {helpCall})");

    private static string Quoted(string word) => $"'{Wording.Printable(word, 40)}'";

    /// <summary>The place of "--", or of the first word that is neither an option nor an option's value.</summary>
    private int ProgramStart(string[] args)
    {
        int at = 0;
        while (at < args.Length && args[at] is [char first, _, ..] and not "--" && Dashes.Contains(first))
        {
            at += command.Options.Find(args[at]) is { TakesValue: true } ? 2 : 1;
        }
        return Math.Min(at, args.Length);
    }

    /// <summary>
    /// A word that starts with a typographic dash is a file if there is such a file. It may also be one that is yet to
    /// be written, unless it spells an option or the command has no place for it.
    /// </summary>
    private void RefusePastedOption(string word, bool tooManyFiles)
    {
        if (AfterPastedDash(word) is not { } bare || Platform.PathExists(word)) return;
        string? known = KnownOption(bare);
        if (known is null && !tooManyFiles) return;
        string meant = known is ['-', not '-', ..] ? $"-{bare}" : $"--{bare}";
        throw Misuse($"{Quoted(word)} starts with a typographic dash: write {Wording.Printable(meant, 40)}");
    }

    private string? KnownOption(string bare) =>
        Command.Common.All.Concat(command.Options.All).Select(option => option.Name)
            .FirstOrDefault(name => name.TrimStart('-') == bare.Split('=')[0]);

    /// <summary>What follows a word's leading dashes, if one of those is typographic; or null.</summary>
    private static string? AfterPastedDash(string word)
    {
        string bare = word.TrimStart(Dashes.ToCharArray());
        return bare == "" || bare == word.TrimStart('-') ? null : bare;
    }
}
