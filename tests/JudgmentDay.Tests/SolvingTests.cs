using System.Collections.Concurrent;
using System.Text;
using JudgmentDay.Reports;
using JudgmentDay.Shell;
using JudgmentDay.Solving;

namespace JudgmentDay.Tests;

/// <summary>The way from a read to a write.</summary>
public class SolvingTests
{
    private const string OneCase = "1 1\n5\n1 1 1\n";

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_fault_in_solving_is_thrown_after_the_whole_answers_before_it(int threads)
    {
        var failing = new Report(Proves: false, Write: (writer, answer) =>
        {
            writer.Answer(answer);
            if (answer.Case.Number == 3) throw new InvalidOperationException();
        });
        var output = new MemoryStream();
        var streams = new Streams(Cases(9), output, Stream.Null);
        Assert.Throws<InvalidOperationException>(() => Answering.Run(new Source("-", streams), failing, threads, streams));
        Assert.Equal("Case 1: 5\nCase 2: 5\n", Encoding.ASCII.GetString(output.ToArray()));
    }

    [Fact]
    public void As_many_cases_are_solved_at_once_as_there_are_threads()
    {
        using var meeting = new Barrier(4);
        var waiting = new Report((_, _) => Assert.True(meeting.SignalAndWait(Executable.HangLimit)), Proves: false);
        var streams = new Streams(Cases(4, piece: 1), Stream.Null, Stream.Null);
        Assert.True(Answering.Run(new Source("-", streams), waiting, threads: 4, streams));
    }

    [Theory]
    [InlineData("1", 1)]
    [InlineData("2", 2)]
    public void The_option_decides_whether_reading_has_a_thread_of_its_own(string threads, int readers)
    {
        var seen = new ConcurrentDictionary<Thread, int>();
        var input = new Pieces(Cases(9).ToArray(), () => seen[Thread.CurrentThread] = 1);
        Assert.Equal(0, App.Run(input, "--threads", threads).Code);
        Assert.Equal(readers, seen.Count);
    }

    [Fact]
    public void Reading_stays_a_few_cases_ahead_of_a_slow_output()
    {
        Pieces input = Cases(2000, OneCase.Length);
        long written = 0, mostAhead = 0;
        var output = new WatchedOutput(() =>
        {
            if (++written == 1) Thread.Sleep(300); // Only a reader without a bound has any use for the time.
            mostAhead = Math.Max(mostAhead, input.Position / OneCase.Length - written);
        });
        Assert.Equal(0, Program.Run(["--threads", "3"], new Streams(input, output, Stream.Null)));
        Assert.InRange(mostAhead, 0, 10);
    }

    [Fact]
    public async Task A_failed_write_does_not_wait_for_more_input()
    {
        using var more = new SemaphoreSlim(0);
        var input = new Conversation(OneCaseThenWait(), new MemoryStream());
        var streams = new Streams(input, new WatchedOutput(() => throw new IOException()), Stream.Null);
        Assert.Equal(2, await Task.Run(() => Program.Run(["--threads", "2"], streams)).WaitAsync(Executable.HangLimit));
        more.Release();

        IEnumerable<string> OneCaseThenWait()
        {
            yield return $"9\n{OneCase}";
            more.Wait();
        }
    }

    [Fact]
    public void Reading_ends_once_a_write_has_failed()
    {
        (Thread reader, int reads) = (null, 0);
        Assert.Throws<IOException>(new Workers(threads: 2, Read, _ => throw new IOException()).Run);
        Assert.True(reader.Join(Executable.HangLimit));
        Assert.InRange(reads, 1, 10);

        Batch Read()
        {
            reader = Thread.CurrentThread;
            return ++reads < 100 ? new Batch([], Report.Plain, "-") : null;
        }
    }

    [Fact]
    public void Progress_keeps_quiet_for_its_first_second()
    {
        var error = new MemoryStream();
        var clock = System.Diagnostics.Stopwatch.StartNew();
        using (new Progress(new Streams(Stream.Null, Stream.Null, error))) Thread.Sleep(200);
        Assert.True(error.Length == 0 || clock.ElapsedMilliseconds > 900); // A busy machine may oversleep.
    }

    [Fact]
    public void The_bundle_too_writes_as_it_goes()
    {
        int writes = 0;
        Assert.Equal(0, Bundling.Submission.Run(Cases(20_000), new WatchedOutput(() => writes++)));
        Assert.InRange(writes, 2, 10);
    }

    [Fact]
    public void A_file_is_answered_in_large_blocks()
    {
        int writes = 0;
        Assert.Equal(0, Program.Run([], new Streams(Cases(20_000), new WatchedOutput(() => writes++), Stream.Null)));
        Assert.InRange(writes, 1, 10);
    }

    private static Pieces Cases(int count, int piece = int.MaxValue) =>
        new(Encoding.ASCII.GetBytes($"{count}\n{string.Concat(Enumerable.Repeat(OneCase, count))}"), () => piece);

    private sealed class WatchedOutput(Action onWrite) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count) => onWrite();
    }
}
