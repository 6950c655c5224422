using System.IO.Pipes;
using System.Runtime.InteropServices;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests.Shell;

/// <summary>Pipes in the modes that only Windows has. The writer is late, so that the reader finds the pipe empty.</summary>
public class WindowsStreamTests
{
    private const int NoWaitMode = 1, MessageMode = 2;

    /// <summary>Wine passes such a write on only if the pipe carries messages.</summary>
    [WindowsFact]
    public Task A_write_of_no_bytes_is_not_the_end() => AssertReadsAll(MessageMode, [], [1, 2], [], [3]);

    [WindowsFact]
    public Task A_pipe_that_does_not_wait_has_not_ended_while_it_is_empty() => AssertReadsAll(NoWaitMode, [1, 2], [3]);

    [WindowsFact]
    public Task A_message_that_is_longer_than_a_read_comes_in_parts() => AssertReadsAll(MessageMode, [1, 2, 3, 4, 5], [6]);

    private static async Task AssertReadsAll(int mode, params byte[][] writes)
    {
        string name = $"{Guid.NewGuid()}";
        var kind = mode == MessageMode && OperatingSystem.IsWindows() ? PipeTransmissionMode.Message : PipeTransmissionMode.Byte;
        using var reader = new NamedPipeServerStream(name, PipeDirection.InOut, 1, kind, PipeOptions.None, 4096, 4096);
        using var writer = new NamedPipeClientStream(name);
        writer.Connect();
        reader.WaitForConnection();
        Assert.True(SetNamedPipeHandleState(reader.SafePipeHandle, ref mode, 0, 0));

        Task<List<byte>> read = Executable.OnItsOwnThread(() => ReadInTwos(new WindowsStream(reader.SafePipeHandle.DangerousGetHandle())));
        foreach (byte[] bytes in writes)
        {
            await Task.Delay(200);
            Assert.True(WriteFile(writer.SafePipeHandle, bytes, bytes.Length, out _, 0)); // .NET would leave out an empty write.
        }
        writer.Close();
        Assert.Equal(writes.SelectMany(bytes => bytes), await read.WaitAsync(Executable.HangLimit));
    }

    private static List<byte> ReadInTwos(WindowsStream stream)
    {
        List<byte> all = [];
        byte[] two = new byte[2];
        while (stream.Read(two, 0, two.Length) is > 0 and int count) all.AddRange(two[..count]);
        return all;
    }

    [DllImport("kernel32")]
    private static extern bool SetNamedPipeHandleState(SafeHandle pipe, ref int mode, nint mostBytes, nint timeout);

    [DllImport("kernel32")]
    private static extern bool WriteFile(SafeHandle pipe, byte[] bytes, int count, out int done, nint overlapped);
}
