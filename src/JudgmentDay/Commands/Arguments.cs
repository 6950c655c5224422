using System.Globalization;
using JudgmentDay.Shell;

namespace JudgmentDay.Commands;

/// <summary>A command's words, read once from left to right into its options' values and the other words.</summary>
internal sealed class Arguments
{
    // The hyphen that options start with, and the dashes and minus signs that editors and web pages turn it into.
    private const string Dashes = "-\u2010\u2011\u2012\u2013\u2014\u2015\u2212\uFF0D";

    private readonly Option[] options;
    private readonly string helpCall;
    private readonly Dictionary<Option, string> values = [];

    // The words that are no known option, before "--" or a program's name. From there on, no word is an option.
    private readonly List<string> beforeEnd = [];

    /// <summary>A value follows "--name=", or is the next word, whatever that is. The last one counts.</summary>
    public Arguments(string[] words, Command command, string helpCall)
    {
        options = [.. Command.Common.All, .. command.Options.All];
        this.helpCall = helpCall;
        var rest = new Queue<string>(words);
        while (rest.TryPeek(out string? word))
        {
            Option? option = OptionIn(word);
            bool isProgram = option is null && command.RunsProgram && !StartsWithDash(word);
            if (isProgram) break;
            rest.Dequeue();
            if (word == "--") break;
            if (option is null) beforeEnd.Add(word);
            else values[option] = TakeValue(option, word, rest);
        }
        AfterEnd = [.. rest];
    }

    /// <summary>The words after "--", or a program and its arguments.</summary>
    public string[] AfterEnd { get; }

    /// <summary>All words that are neither known options nor their values.</summary>
    public string[] Others => [.. beforeEnd, .. AfterEnd];

    public int OptionCount => values.Count;

    public bool Has(Option flag) => values.ContainsKey(flag);

    public string? Value(Option option) => values.GetValueOrDefault(option);

    /// <summary>The option's value, which must be one of the choices; or null.</summary>
    public string? Choice(Option option, string[] choices)
    {
        string? chosen = Value(option);
        if (chosen is null || choices.Contains(chosen)) return chosen;
        throw Misuse($"{option.Name} takes one of {string.Join(", ", choices)}; not {Quoted(chosen)}");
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

    /// <summary>The file to write that the option names, or null. An option there shows that it was left out.</summary>
    public string? FileToWrite(Option option)
    {
        if (Value(option) is not { } path) return null;
        if (path is "" or ['-', _, ..]) throw Misuse($"{option.Name} needs a file's name");
        if (AfterPastedDash(path) is { } bare && (KnownOption(bare) is not null || bare.Contains('=')))
        {
            throw Misuse($"{option.Name} needs a file's name, but {Quoted(path)} looks like an option");
        }
        return path;
    }

    /// <summary>The files, which go by the given names and of which the first few are required.</summary>
    public string[] Files(string[] names, int required, bool ignoresRest = false)
    {
        string[] files = [.. Others.Take(ignoresRest ? names.Length : int.MaxValue)];
        foreach (string word in beforeEnd.Take(files.Length)) RefuseOption(word, files.Length > names.Length);
        if (files.Length < required) throw Misuse($"{names[files.Length]} is missing");
        if (files.Length <= names.Length) return files;
        throw Misuse(names.Length == 1
            ? $"this command takes one file, but {Quoted(files[0])} is followed by {Quoted(files[1])}"
            : $"unexpected argument {Quoted(files[names.Length])}");
    }

    public string FileOrInput() => Files(["FILE"], required: 0) is [string path] ? path : "-";

    public void ExpectNoFiles() => Files([], required: 0);

    public void ExpectOnlyKnownOptions() => beforeEnd.ForEach(word => RefuseOption(word, isSpare: true));

    public Failure Misuse(string message) => new($"{message} (see {helpCall})");

    private Option? OptionIn(string word) =>
        Array.Find(options, option => option.Name == (option.TakesValue ? word.Split('=')[0] : word));

    /// <summary>The value in the option's own word, or else the next word. A flag has an empty one.</summary>
    private string TakeValue(Option option, string word, Queue<string> rest)
    {
        if (!option.TakesValue) return "";
        if (word.Split('=', 2) is [_, string value]) return value;
        return rest.Count > 0 ? rest.Dequeue() : throw Misuse($"{option.Name} needs a value");
    }

    private static string Quoted(string word) => $"'{Wording.Printable(word, 80)}'";

    private static bool StartsWithDash(string word) => word is [char first, _, ..] && Dashes.Contains(first);

    /// <summary>What follows a word's leading dashes, if one of those is typographic; or null.</summary>
    private static string? AfterPastedDash(string word)
    {
        string bare = word.TrimStart(Dashes.ToCharArray());
        return bare == "" || bare == word.TrimStart('-') ? null : bare;
    }

    /// <summary>
    /// A word that starts with a typographic dash is a file if there is such a file. It may also be one that is yet to
    /// be written, unless it spells an option or the command has no place for it.
    /// </summary>
    private void RefuseOption(string word, bool isSpare)
    {
        if (AfterPastedDash(word) is { } bare && !Path.Exists(word) && (isSpare || KnownOption(bare) is not null))
        {
            string meant = KnownOption(bare) is ['-', not '-', ..] ? $"-{bare}" : $"--{bare}";
            throw Misuse($"{Quoted(word)} starts with a typographic dash: write {Wording.Printable(meant, 40)}");
        }
        if (word is ['-', _, ..]) throw Misuse($"unknown option {Wording.Printable(word, 40)}");
    }

    private string? KnownOption(string bare) =>
        Array.Find(options, option => option.Name.TrimStart('-') == bare.Split('=')[0])?.Name;
}
