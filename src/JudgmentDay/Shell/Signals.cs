using System.ComponentModel;
using System.Runtime.InteropServices;

namespace JudgmentDay.Shell;

/// <summary>Calls an action when a signal such as Ctrl-C arrives. The signal then ends the process as usual.</summary>
internal sealed class Signals(PosixSignalRegistration[] registrations) : IDisposable
{
    /// <summary>Null if no thread is left to watch with.</summary>
    public static Signals? TryWatch(Action action)
    {
        try
        {
            return new Signals(Array.ConvertAll(
                [PosixSignal.SIGINT, PosixSignal.SIGQUIT, PosixSignal.SIGTERM, PosixSignal.SIGHUP],
                signal => PosixSignalRegistration.Create(signal, _ => action())));
        }
        catch (Exception thrown) when (thrown is Win32Exception or TypeInitializationException)
        {
            return null;
        }
    }

    public void Dispose()
    {
        foreach (PosixSignalRegistration registration in registrations) registration.Dispose();
    }
}
