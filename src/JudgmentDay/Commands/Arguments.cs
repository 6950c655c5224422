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

    public bool Flag(string name) => words.RemoveAll(word => word == name) > 0;

    /// <summary>The last value given as "--name value" or "--name=value", or null.</summary>
    public string? Value(string name)
    {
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

    public T Choice<T>(string name, string otherwise, Dictionary<string, T> choices)
    {
        string chosen = Value(name) ?? otherwise;
        if (choices.TryGetValue(chosen, out T? choice)) return choice;
        throw Misuse($"{name} takes one of {string.Join(", ", choices.Keys)}; not '{Failure.Quote(chosen, 40)}'");
    }

    /// <summary>Takes out whatever follows the first few files, even if it looks like an option.</summary>
    public string[] TakeAfter(int files)
    {
        string[] rest = [.. words.Concat(afterDashes).Skip(files)];
        afterDashes = [.. afterDashes.Take(files - words.Count)];
        words = [.. words.Take(files)];
        return rest;
    }

    public long Number(string name, long otherwise, long least, long most)
    {
        if (Value(name) is not { } text) return otherwise;
        return long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long value)
            && value >= least && value <= most
            ? value
            : throw Misuse($"{name} takes a whole number from {least} to {most}, not '{Failure.Quote(text, 40)}'");
    }

    /// <summary>The files, which go by the given names and of which the first few are required.</summary>
    public string[] Files(int required, params string[] names)
    {
        if (words.Find(word => word is ['-', _, ..]) is { } option)
        {
            throw Misuse($"unknown option {Failure.Quote(option, 40)}");
        }
        string[] files = [.. words, .. afterDashes];
        if (files.Length < required) throw Misuse($"{names[files.Length]} is missing");
        if (files.Length > names.Length) throw Misuse($"unexpected argument '{Failure.Quote(files[names.Length])}'");
        return files;
    }

    public string FileOrInput() => Files(0, "FILE") is [string path] ? path : "-";

    /// <summary>The file that --output names, or "-". An option in its place shows that it was left out.</summary>
    public string Output()
    {
        string path = Value("--output") ?? "-";
        return path is "" or ['-', _, ..] ? throw Misuse("--output needs a file's name") : path;
    }

    public Failure Misuse(string message) => new($"{message} (see {helpCall})");
}
