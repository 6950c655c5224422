using System;
using System.Threading;
using JudgmentDay.Shell;

namespace JudgmentDay.Solving;

/// <summary>A line on the terminal that appears after a second, counts the cases solved, and leaves no trace.</summary>
internal sealed class Progress : IDisposable
{
    private readonly object gate = new();
    private readonly Streams streams;
    private readonly Timer timer;
    private readonly long began = Environment.TickCount64;
    private string state = "waiting for input";
    private int width;
    private bool stopped;

    public Progress(Streams streams)
    {
        this.streams = streams;
        timer = new Timer(_ => Draw(), null, dueTime: 1000, period: 250);
    }

    /// <summary>Records the count, and keeps the line away while the action writes.</summary>
    public void Update(int solved, int cases, Action? write = null)
    {
        lock (gate)
        {
            state = $"solved {solved} of {cases} cases";
            bool shown = width > 0;
            Erase();
            write?.Invoke();
            if (shown) Draw();
        }
    }

    public void Dispose()
    {
        timer.Dispose();
        lock (gate)
        {
            stopped = true;
            Erase();
        }
    }

    private void Draw()
    {
        lock (gate)
        {
            if (stopped) return;
            long seconds = Math.Max(1, (Environment.TickCount64 - began) / 1000);
            string line = $"{Streams.Prefix}{state}, {seconds} s".PadRight(width);
            streams.WriteError($"\r{line}");
            width = line.Length;
        }
    }

    private void Erase()
    {
        if (width > 0) streams.WriteError($"\r{new string(' ', width)}\r");
        width = 0;
    }
}
