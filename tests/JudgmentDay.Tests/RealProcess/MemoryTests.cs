namespace JudgmentDay.Tests.RealProcess;

/// <summary>Inputs that are far larger than the heap, which is limited to 32 MB.</summary>
public class MemoryTests
{
    // The limit is in hexadecimal. Endless producers are silenced, as they complain when the program has gone.
    private const string Preamble = """
        export DOTNET_GCHeapHardLimit=2000000
        fifty_megabytes_of() { head -c 50M /dev/zero | tr '\0' $1; }

        """;

    [LinuxFact]
    public Task Many_cases_take_no_more_memory_than_a_few() => Gives("jd generate --cases 20000 | jd | wc -l", output: "20000\n");

    [LinuxFact]
    public Task Held_cases_and_their_warnings_do_not_pile_up() => Gives(
        """
        cases() { echo 2000000; echo 1 1; yes '5;1,1 1;1;1' | head -c 23999995; }
        cases 2>/dev/null | jd 2>/dev/null | wc -l
        """,
        output: "2000000\n");

    [LinuxFact]
    public Task A_long_title_and_long_leading_zeros_are_not_kept() => Gives(
        "{ fifty_megabytes_of x; echo; fifty_megabytes_of 0; cat tie.in; } | jd", output: "Case 1: 1 3 2\n");

    [LinuxFact]
    public Task A_long_quoted_title_fraction_exponent_and_comment_are_not_kept() => Gives(
        """
        {
            echo -n '"'; fifty_megabytes_of x; echo '"'
            echo -n 1 1 1 5.; fifty_megabytes_of 0
            echo -n e; fifty_megabytes_of 0
            echo -n ' #'; fifty_megabytes_of x; echo
            echo 1 1 1
        } | jd
        """,
        output: "Case 1: 5\n");

    [LinuxFact]
    public Task A_long_exponent_is_refused_and_cut_short() => Gives(
        "{ echo -n 1e; fifty_megabytes_of 9; } | jd",
        code: 2, message: "<stdin>:1: number of cases 1e9999999999999999999999... is above the limit of 2147483647");

    [LinuxFact]
    public Task An_endless_number_is_refused() => Gives(
        @"{ echo -n 1; tr '\0' 0 < /dev/zero; } 2>/dev/null | jd",
        code: 2, message: "<stdin>:1: number of cases 100000000000000000000000... is above the limit of 2147483647");

    [LinuxFact]
    public Task Endless_zero_bytes_are_refused() => Gives(
        "jd < /dev/zero", code: 2, message: @"<stdin>:1: number of cases '\u0000\u0000\u0000\u0000...' is not a whole number");

    [LinuxFact]
    public Task An_endless_line_after_the_last_case_is_refused() => Gives(
        @"{ cat tie.in; yes 7 | tr '\n' ' '; } 2>/dev/null | jd",
        code: 2, output: "Case 1: 1 3 2\n",
        message: "<stdin>:8: data follows the last declared case: found '7' after the 1 case that line 1 declares");

    [LinuxFact]
    public Task A_header_alone_costs_little_whatever_it_claims() => Gives(
        @"printf '1\n10000000 1\n5' | jd",
        code: 2, message: "<stdin>:3: the input ends in case 1 after 0 of the 10000000 judges that line 2 declares");

    [LinuxFact]
    public Task Running_out_of_memory_is_reported_after_the_finished_answers() => Gives(
        "{ echo 2 1 1 5 1 1 1 10000000 1 5; yes 1 1 1; } 2>/dev/null | jd", code: 2, output: "Case 1: 5\n", message: "out of memory");

    private static Task Gives(string script, int code = 0, string output = "", string message = null) =>
        Script.Gives(Preamble + script, code, output, message);
}
