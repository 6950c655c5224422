using System.Diagnostics;

namespace JudgmentDay.Tests.RealProcess;

/// <summary>Inputs that are far larger than the heap, which is limited to 32 MB.</summary>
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
    public async Task Held_cases_and_their_warnings_do_not_pile_up()
    {
        using var folder = new Folder();
        folder.Put("input", $"2000000\n1 1\n{string.Concat(Enumerable.Repeat("5;1,1 1;1;1\n", 1_999_999))}5;1,1 1");
        ProcessStartInfo shell = Host.Current.Shell(Executable.Expand("jd < input > output 2> warnings"));
        Assert.Equal(0, (await Executable.Finish(Launch(shell, folder.Path))).Code);
        Assert.Equal(2_000_000, File.ReadLines(folder["output"]).Count());
    }

    [Fact]
    public Task A_long_title_and_long_leading_zeros_are_not_kept() =>
        Gives([.. FiftyMegabytesOf('x'), "\n", .. FiftyMegabytesOf('0'), Tiny.Input], output: Tiny.Answer);

    [Fact]
    public Task A_long_quoted_title_fraction_exponent_and_comment_are_not_kept() => Gives(
        [
            "\"", .. FiftyMegabytesOf('x'), "\"\n",
            "1 1 1 5.", .. FiftyMegabytesOf('0'),
            "e", .. FiftyMegabytesOf('0'),
            " #", .. FiftyMegabytesOf('x'), "\n",
            "1 1 1\n",
        ],
        output: Tiny.Answer);

    [Fact]
    public async Task A_long_name_is_not_kept() => Assert.Equal(
        new Result(0, $"Case 1:\n5 {new string('x', 199)}\n", ""),
        await Executable.Finish(Start("--names"), ["1 1 1 5 1 1 1 #", .. FiftyMegabytesOf('x')]));

    [Fact]
    public Task A_long_exponent_is_refused_and_cut_short() => Gives(
        ["1e", .. FiftyMegabytesOf('9')],
        code: 2, message: "<stdin>:1: number of cases 1e9999999999999999999999... is above the limit of 2147483647");

    [Fact]
    public Task An_endless_number_is_refused() => Gives(
        Endless("1", "0"), code: 2, message: "<stdin>:1: number of cases 100000000000000000000000... is above the limit of 2147483647");

    [Fact]
    public Task Endless_zero_bytes_are_refused() => Gives(
        Endless("", "\0"), code: 2, message: @"<stdin>:1: number of cases '\u0000\u0000\u0000\u0000...' is not a whole number");

    [Fact]
    public Task An_endless_line_after_the_last_case_is_refused() => Gives(
        Endless(Tiny.Input, "7 "),
        code: 2, output: Tiny.Answer, message: "<stdin>:5: data follows the last declared case: found '7' after the 1 case that line 1 declares");

    [Fact]
    public Task A_header_alone_costs_little_whatever_it_claims() => Gives(
        ["1\n10000000 1\n5"], code: 2, message: "<stdin>:3: the input ends in case 1 after 0 of the 10000000 judges that line 2 declares");

    [Fact]
    public Task Running_out_of_memory_is_reported_after_the_finished_answers() =>
        Gives(Endless("2 1 1 5 1 1 1 10000000 1 5\n", "1 1 1\n"), code: 2, output: Tiny.Answer, message: "out of memory");

    private static IEnumerable<string> FiftyMegabytesOf(char symbol) => Enumerable.Repeat(new string(symbol, 1 << 20), 50);

    private static IEnumerable<string> Endless(string start, string repeated) =>
        Enumerable.Repeat(string.Concat(Enumerable.Repeat(repeated, 1 << 14)), int.MaxValue).Prepend(start);

    private static IEnumerable<string> Blocks(StreamReader reader)
    {
        char[] block = new char[1 << 16];
        while (reader.ReadBlock(block) is > 0 and int length) yield return new string(block, 0, length);
    }

    private static Process Start(params string[] args) => Launch(Executable.With(args), App.Samples);

    private static Process Launch(ProcessStartInfo start, string folder)
    {
        start.Environment["DOTNET_GCHeapHardLimit"] = $"{32 << 20:X}";
        return Executable.Launch(start, folder);
    }

    private static async Task Gives(IEnumerable<string> input, int code = 0, string output = "", string message = null) =>
        Assert.Equal(Result.Saying(code, output, message), await Executable.Finish(Start(), input));
}
