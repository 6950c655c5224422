using System.Runtime.InteropServices;
using System.Text;

namespace JudgmentDay.Shell;

/// <summary>
/// Makes a Windows console give and take UTF-8 with line feeds, as a Unix terminal does. It is read and written in
/// UTF-16, because it would take bytes to be in its own code page.
/// </summary>
internal sealed class WindowsConsole(nint handle)
{
    private const int Aborted = 995, KeyEvent = 1, MostAtOnce = 1 << 12;
    private const char CtrlZ = '\x1A';

    // Each keeps a character that is cut in two, until its other part comes.
    private readonly Encoder encoder = Encoding.UTF8.GetEncoder();
    private readonly Decoder decoder = Encoding.UTF8.GetDecoder();
    private ReadOnlyMemory<byte> typed;

    /// <summary>
    /// Null if the device is no console. One that is open only for writing, as by "> CON", does not tell its mode.
    /// </summary>
    public static WindowsConsole? Of(nint device) =>
        GetConsoleMode(device, out _) || WriteConsoleW(device, '\0', 0, out _, 0) ? new(device) : null;

    /// <summary>Whether a read would return at once, which it does only after Enter.</summary>
    public bool HasLine()
    {
        if (!typed.IsEmpty) return true;
        if (!GetNumberOfConsoleInputEvents(handle, out int count) || count == 0) return false;
        var events = new InputEvent[count];
        return PeekConsoleInputW(handle, ref events[0], events.Length, out count)
            && events.Take(count).Any(key => key is { Type: KeyEvent, IsDown: not 0, Character: '\r' });
    }

    /// <summary>A line that starts with Ctrl-Z ends the input.</summary>
    public int Read(Span<byte> buffer)
    {
        while (typed.IsEmpty)
        {
            string line = ReadLine();
            if (line is [] or [CtrlZ, ..]) return 0;
            byte[] bytes = new byte[Encoding.UTF8.GetMaxByteCount(line.Length)];
            typed = bytes.AsMemory(0, encoder.GetBytes(line.Replace("\r", ""), bytes, flush: false));
        }
        int taken = Math.Min(buffer.Length, typed.Length);
        typed.Span[..taken].CopyTo(buffer);
        typed = typed[taken..];
        return taken;
    }

    /// <summary>Returns how many of the bytes it took.</summary>
    public int Write(ReadOnlySpan<byte> bytes)
    {
        char[] text = new char[MostAtOnce];
        decoder.Convert(bytes, text, flush: false, out int taken, out int length, out _);
        for (int start = 0, done; start < length; start += done)
        {
            if (!WriteConsoleW(handle, in text[start], length - start, out done, 0)) throw LastError();
        }
        return taken;
    }

    private static IOException LastError() => new(Marshal.GetLastPInvokeErrorMessage());

    /// <summary>Ctrl-C aborts a read before it ends the process. That must not pass for the end of the input.</summary>
    private string ReadLine()
    {
        char[] line = new char[MostAtOnce];
        while (ReadConsoleW(handle, ref line[0], line.Length, out int length, 0))
        {
            if (length > 0 || Marshal.GetLastPInvokeError() != Aborted) return new string(line, 0, length);
        }
        throw LastError();
    }

    [DllImport("kernel32")]
    private static extern bool GetConsoleMode(nint handle, out int mode);

    [DllImport("kernel32")]
    private static extern bool GetNumberOfConsoleInputEvents(nint handle, out int count);

    [DllImport("kernel32")]
    private static extern bool PeekConsoleInputW(nint handle, ref InputEvent events, int count, out int done);

    [DllImport("kernel32", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern bool ReadConsoleW(nint handle, ref char text, int count, out int done, nint control);

    [DllImport("kernel32", CharSet = CharSet.Unicode, SetLastError = true)]
    private static extern bool WriteConsoleW(nint handle, in char text, int count, out int done, nint reserved);

    /// <summary>The fields of an INPUT_RECORD that tell which key was pressed.</summary>
    [StructLayout(LayoutKind.Explicit, Size = 20)]
    private struct InputEvent
    {
        [FieldOffset(0)] public ushort Type;
        [FieldOffset(4)] public int IsDown;
        [FieldOffset(14)] public ushort Character;
    }
}
