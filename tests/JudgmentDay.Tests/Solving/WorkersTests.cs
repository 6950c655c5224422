using System.Collections.Concurrent;
using System.Text;
using JudgmentDay.Reports;
using JudgmentDay.Shell;
using JudgmentDay.Solving;

namespace JudgmentDay.Tests.Solving;

public class WorkersTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    public void A_fault_in_solving_is_thrown_after_the_whole_answers_before_it(int threads)
    {
        var failing = new Report(Proves: false, Write: (writer, answer, _) =>
        {
            writer.Answer(answer);
            if (answer.Case.Number == 3) throw new InvalidOperationException();
        });
        var output = new MemoryStream();
        var streams = new Streams(Tiny.Cases(9), output, Stream.Null);
        Assert.Throws<InvalidOperationException>(() => Answering.Run(new Source("-", streams), failing, withNames: false, threads, streams));
        Assert.Equal("Case 1: 5\nCase 2: 5\n", Encoding.ASCII.GetString(output.ToArray()));
    }

    [Fact]
    public void As_many_cases_are_solved_at_once_as_there_are_threads()
    {
        using var meeting = new Barrier(4);
        var waiting = new Report((_, _, _) => Assert.True(meeting.SignalAndWait(Executable.HangLimit)), Proves: false);
        var streams = new Streams(Tiny.Cases(4, piece: 1), Stream.Null, Stream.Null);
        Assert.True(Answering.Run(new Source("-", streams), waiting, withNames: false, threads: 4, streams));
    }

    [Theory]
    [InlineData("1", 1)]
    [InlineData("2", 2)]
    public void The_option_decides_whether_reading_has_a_thread_of_its_own(string threads, int readers)
    {
        var seen = new ConcurrentDictionary<Thread, int>();
        var input = new Pieces(Tiny.Cases(9).ToArray(), () => seen[Thread.CurrentThread] = 1);
        Assert.Equal(0, App.Run(input, "--threads", threads).Code);
        Assert.Equal(readers, seen.Count);
    }

    [Fact]
    public void Reading_stays_a_few_cases_ahead_of_a_slow_output()
    {
        Pieces input = Tiny.Cases(2000, Tiny.Case.Length);
        long written = 0, mostAhead = 0;
        var output = new WatchedOutput(() =>
        {
            if (++written == 1) Thread.Sleep(300); // Only a reader without a bound has any use for the time.
            mostAhead = Math.Max(mostAhead, input.Position / Tiny.Case.Length - written);
        });
        Assert.Equal(0, Program.Run(["--threads", "3"], new Streams(input, output, Stream.Null)));
        Assert.InRange(mostAhead, 0, 10);
    }

    [Fact]
    public async Task A_failed_write_does_not_wait_for_more_input()
    {
        var input = new Conversation([$"9\n{Tiny.Case}"]);
        var streams = new Streams(input, new WatchedOutput(() => throw new IOException()), Stream.Null);
        Assert.Equal(2, await Task.Run(() => Program.Run(["--threads", "2"], streams)).WaitAsync(Executable.HangLimit / 2));
        input.Output.Write([(byte)'\n'], 0, 1); // This lets the read that is still waiting end.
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

    [Theory]
    [InlineData("--threads 2")]
    [InlineData("--threads=7")]
    [InlineData("--threads 3 --json")]
    public void Output_and_messages_are_the_same_at_every_thread_count(string options)
    {
        string input = Problem.Format(Problem.Rough(9, 6000, 30, 20, 9, 3))[..^40];
        string[] args = options.Split(' ');
        Result single = App.Run(input, [.. args, "--threads", "1"]);
        Assert.Equal(2, single.Code);
        Assert.InRange(Problem.Lines(single.Output).Length, 5990, 5999);
        Assert.Equal(single, App.Run(input, args));
    }
}
