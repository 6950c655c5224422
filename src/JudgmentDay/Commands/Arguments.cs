using System;
using System.Collections.Generic;
using System.Globalization;
using System.Linq;
using JudgmentDay.Shell;

namespace JudgmentDay.Commands;

/// <summary>
/// A command's arguments. It takes out its options one by one, and then the files: all that may be left.
/// </summary>
internal sealed class Arguments
{
    // The hyphen that options start with, and the dashes and minus signs that editors and web pages turn it into.
    private const string Dashes = "-\u2010\u2011\u2012\u2013\u2014\u2015\u2212\uFF0D";

    private readonly List<string> knownOptions = [];
    private readonly string helpCall;
    private List<string> words;
    private string[] afterDashes;

    public Arguments(string[] args, string helpCall)
    {
        int dashes = Array.IndexOf(args, "--");
        this.helpCall = helpCall;
        words = [.. dashes < 0 ? args : args[..dashes]];
        afterDashes = dashes < 0 ? [] : args[(dashes + 1)..];
    }

    /// <summary>
    /// Puts "--" before the first word that is neither an option nor an option's value, for a command that runs a
    /// program. That word and all after it are then the program's own.
    /// </summary>
    public static string[] EndOptionsAtProgram(string[] args, string[] optionsWithValues)
    {
        int at = 0;
        while (at < args.Length && args[at] is [char first, _, ..] && Dashes.Contains(first))
        {
            if (args[at] == "--") return args;
            at = Math.Min(args.Length, at + (optionsWithValues.Contains(args[at]) ? 2 : 1));
        }
        return [.. args[..at], "--", .. args[at..]];
    }

    public bool Flag(string name)
    {
        knownOptions.Add(name);
        return words.RemoveAll(word => word == name) > 0;
    }

    /// <summary>The last value given as "--name value" or "--name=value", or null.</summary>
    public string? Value(string name)
    {
        knownOptions.Add(name);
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
    public void Ignore(params string[] names)
    {
        foreach (string name in names) Value(name);
    }

    /// <summary>The option's value, which must be one of the choices; or null.</summary>
    public string? Choice(string name, string[] choices)
    {
        string? chosen = Value(name);
        if (chosen is null || choices.Contains(chosen)) return chosen;
        throw Misuse($"{name} takes one of {string.Join(", ", choices)}; not '{Wording.Printable(chosen, 40)}'");
    }

    /// <summary>Takes out whatever follows the first few files, even if it looks like an option.</summary>
    public string[] TakeAfter(int files)
    {
        string[] rest = [.. words.Concat(afterDashes).Skip(files)];
        afterDashes = [.. afterDashes.Take(files - words.Count)];
        words = [.. words.Take(files)];
        return rest;
    }

    public string[] TakeAfterDashes()
    {
        string[] taken = afterDashes;
        afterDashes = [];
        return taken;
    }

    public long Number(string name, long otherwise, long least, long most)
    {
        if (Value(name) is not { } text) return otherwise;
        return long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long value)
            && value >= least && value <= most
            ? value
            : throw Misuse($"{name} takes a whole number from {least} to {most}, not '{Wording.Printable(text, 40)}'");
    }

    /// <summary>The value is given in seconds, as in "5" or "0.25".</summary>
    public long Milliseconds(string name, long otherwise)
    {
        if (Value(name) is not { } text) return otherwise;
        return decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal seconds)
            && seconds is >= 0.001m and <= 3600
            ? (long)(seconds * 1000)
            : throw Misuse($"{name} takes seconds from 0.001 to 3600, not '{Wording.Printable(text, 40)}'");
    }

    /// <summary>The files, which go by the given names and of which the first few are required.</summary>
    public string[] Files(string[] names, int required)
    {
        string[] files = [.. words, .. afterDashes];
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
    public string? FileName(string name)
    {
        if (Value(name) is not { } path) return null;
        if (path is "" or ['-', _, ..]) throw Misuse($"{name} needs a file's name");
        if (AfterPastedDash(path) is { } bare && (KnownOption(bare) is not null || bare.Contains('=')))
        {
            throw Misuse($"{name} needs a file's name, but '{Wording.Printable(path, 40)}' looks like an option");
        }
        return path;
    }

    public Failure Misuse(string message) => new($"{message} (see {helpCall})");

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
        throw Misuse(
            $"'{Wording.Printable(word, 40)}' starts with a typographic dash: write {Wording.Printable(meant, 40)}");
    }

    private string? KnownOption(string bare) =>
        knownOptions.Find(option => option.TrimStart('-') == bare.Split('=')[0]);

    /// <summary>What follows a word's leading dashes, if one of those is typographic; or null.</summary>
    private static string? AfterPastedDash(string word)
    {
        string bare = word.TrimStart(Dashes.ToCharArray());
        return bare == "" || bare == word.TrimStart('-') ? null : bare;
    }
}
