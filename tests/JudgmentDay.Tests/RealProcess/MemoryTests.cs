using System.Diagnostics;

namespace JudgmentDay.Tests.RealProcess;

/// <summary>Inputs that are large beside the heap, which is limited to 32 MB unless a test says otherwise.</summary>
public class MemoryTests
{
    [Fact]
    public async Task Many_cases_take_no_more_memory_than_a_few()
    {
        using Process generator = Start("generate", "--cases", "20000");
        Result result = await Executable.Finish(Start(), Blocks(generator.StandardOutput));
        Assert.Equal((0, 20_000, ""), (result.Code, result.Output.Count('\n'), result.Error));
    }

    [Fact]
    public async Task Untidy_cases_do_not_pile_up()
    {
        string untidy = $"0\n998 {string.Concat(Enumerable.Repeat("0 ", 998))}\n";
        Result result = await Executable.Finish(Start(), Enumerable.Repeat(untidy, 10_000).Prepend("10000\n"));
        Assert.Equal((0, 10_000, ""), (result.Code, result.Output.Count('\n'), result.Error));
    }

    [Theory]
    [InlineData("0\n1\n0\n", 400_000)]
    [InlineData("1 1 5 1 1 2 ", 200_000)]
    public async Task Tiny_untidy_cases_fit_a_heap_of_40_MB(string tiny, int cases)
    {
        string input = $"{cases} {string.Concat(Enumerable.Repeat(tiny, cases))}";
        Result result = await Executable.Finish(StartWithHeap(40, "--names", "--threads", "2"), [input]);
        Assert.Equal((0, cases, ""), (result.Code, result.Output.Count(':'), result.Error));
    }

    [Fact]
    public async Task A_row_of_700000_scores_fits_a_heap_of_64_MB()
    {
        Result result = await Executable.Finish(StartWithHeap(64), [App.Generate("--cases 1 --participants 700000")]);
        Assert.Equal((0, 1, ""), (result.Code, result.Output.Count('\n'), result.Error));
    }

    [Fact]
    public async Task A_line_of_40_million_characters_fits_a_heap_of_320_MB()
    {
        IEnumerable<string> line = Enumerable.Repeat(new string(' ', 10_000), 4000).Prepend("1 1 1 5").Append("1 1 1\n");
        Assert.Equal(new Result(0, Tiny.Answer, ""), await Executable.Finish(StartWithHeap(320), line));
    }

    [Theory]
    [InlineData("1 ")]
    [InlineData("\"\n")]
    public async Task A_line_past_the_limit_is_refused_within_a_heap_of_1_GB(string start)
    {
        Result result = await Executable.Finish(StartWithHeap(1024), Endless($"2\n{Tiny.Case}{start}", "0"));
        Assert.Equal(2, result.Code);
        Assert.Equal("judgment-day: <stdin>:5: this line, or a quoted cell on it, has over 100000000 characters\n", result.Error);
    }

    [Fact]
    public Task Endless_zero_bytes_are_refused() => Gives(
        Endless("", "\0"), code: 2, message: "<stdin>:1: this line has zero bytes: if the file is UTF-16, save it as UTF-8");

    [Fact]
    public Task A_header_alone_costs_little_whatever_it_claims() => Gives(
        ["1\n10000000 1\n5"], code: 2, message: "<stdin>:3: the input ends in case 1 after 0 of the 10000000 judges that line 2 declares");

    [Fact]
    public Task Running_out_of_memory_is_reported_after_the_finished_answers() =>
        Gives(Endless($"2\n{Tiny.Case}10000000 1\n5\n", "1 1 1\n"), code: 2, output: Tiny.Answer, message: "out of memory");

    private static IEnumerable<string> Endless(string start, string repeated) =>
        Enumerable.Repeat(string.Concat(Enumerable.Repeat(repeated, 1 << 14)), int.MaxValue).Prepend(start);

    private static IEnumerable<string> Blocks(StreamReader reader)
    {
        char[] block = new char[1 << 16];
        while (reader.ReadBlock(block) is > 0 and int length) yield return new string(block, 0, length);
    }

    private static Process Start(params string[] args) => StartWithHeap(32, args);

    private static Process StartWithHeap(int megabytes, params string[] args)
    {
        ProcessStartInfo start = Executable.With(args);
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{megabytes << 20:X}";
        return Executable.Launch(start, App.Samples);
    }

    private static async Task Gives(IEnumerable<string> input, int code = 0, string output = "", string message = null) =>
        Assert.Equal(Result.Saying(code, output, message), await Executable.Finish(Start(), input));
}
