namespace JudgmentDay.Shell;

/// <summary>
/// A line on the terminal that appears after a second, says how far the work is, and leaves no trace.
/// </summary>
internal sealed class Progress : IDisposable
{
    private const int Delay = 1000, Period = 250, EchoWidth = 2; // A terminal echoes Ctrl-C as ^C.

    private readonly object gate = new();
    private readonly Streams streams;
    private readonly long began = Environment.TickCount64;
    private Signals? signals;
    private string state = "waiting for input";
    private int width;
    private bool isDone, stopped;

    /// <param name="sleep">Waits for so many milliseconds. A test decides for itself when they have passed.</param>
    public Progress(Streams streams, Action<int> sleep)
    {
        this.streams = streams;
        Threads.TryStart(() => KeepDrawing(sleep));
    }

    /// <summary>Records the state, and keeps the line away while the action writes.</summary>
    public void Update(string text, bool done = false, Action? write = null)
    {
        lock (gate)
        {
            state = text;
            isDone = done;
            bool wasShown = width > 0;
            Erase();
            write?.Invoke();
            if (wasShown) Draw();
        }
    }

    public void Dispose()
    {
        lock (gate)
        {
            // Ctrl-C also ends the program that feeds us. The signal gets a moment to arrive before we blame the input.
            stopped = true;
            if (signals is not null && !isDone) Monitor.Wait(gate, Period);
            Erase();
            signals?.Dispose();
        }
    }

    private void KeepDrawing(Action<int> sleep)
    {
        sleep(Delay);
        lock (gate)
        {
            if (stopped) return;
            signals = Signals.TryWatch(Interrupt);
            if (signals is null) return;
            while (!stopped)
            {
                Draw();
                Monitor.Wait(gate, Period);
            }
        }
    }

    /// <summary>It does not wait for a write that is blocked.</summary>
    private void Interrupt()
    {
        if (!Monitor.TryEnter(gate, Period)) return;
        stopped = true;
        if (width > 0) width += EchoWidth;
        Erase();
        Monitor.Exit(gate);
    }

    private void Draw()
    {
        long seconds = Math.Max(1, (Environment.TickCount64 - began) / 1000);
        string line = $"{Streams.Prefix}{state}, {seconds} s".PadRight(width);
        streams.WriteError($"\r{line}");
        width = line.Length;
    }

    private void Erase()
    {
        if (width > 0) streams.WriteError($"\r{new string(' ', width)}\r");
        width = 0;
    }
}
