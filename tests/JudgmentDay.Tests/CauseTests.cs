using System.Text;
using System.Text.RegularExpressions;
using JudgmentDay.Core;
using JudgmentDay.Input;
using JudgmentDay.Input.Explaining;
using JudgmentDay.Shell;

namespace JudgmentDay.Tests;

/// <summary>A test for each cause, in the order of their list.</summary>
public class CauseTests
{
    private const string Top = "1\n1 3\n", OneCase = "1 1\n5\n1 1 7\n", Answer = "Case 1: 5\n";

    [Theory]
    [InlineData("PK\u0003\u0004", "a zip archive or an Excel workbook, not text: unzip it")]
    [InlineData("\u00D0\u00CF\u0011\u00E0", "an old Excel workbook or Word document, not text: save it")]
    [InlineData("\u001F\u008B\b\0", "a gzip file, not text: pipe it through gunzip")]
    [InlineData("%PDF-1.7", "a PDF file, not text: copy")]
    [InlineData(@"{\rtf1\ansi", "an RTF document, not plain text: save it")]
    public void Another_format_is_named_with_what_to_do(string start, string message)
    {
        Result result = App.Run(new Pieces(Encoding.Latin1.GetBytes($"{start}\n{App.Sample}"), () => 1));
        Assert.Equal((2, ""), (result.Code, result.Output));
        Assert.StartsWith($"judgment-day: <stdin>:1: this is {message}", result.Error);
    }

    [Theory]
    [InlineData(1252)]
    [InlineData(1250)]
    [InlineData(1251)]
    [InlineData(437)]
    [InlineData(850)]
    [InlineData(10000)]
    public void A_garbled_byte_order_mark_before_the_number_of_cases_is_named(int codePage)
    {
        string mark = CodePagesEncodingProvider.Instance.GetEncoding(codePage).GetString(Encoding.UTF8.Preamble);
        Assert.All(
            [App.Sample, App.Sample.Replace('\n', ' '), App.Sample.Replace(' ', '\n'), App.Sample.Replace(' ', ',').Replace("\n", ",,\n")],
            text => Assert.EndsWith(
                $"<stdin>:1: '{mark}' is a garbled byte-order mark, and hides the number of cases: delete it\n", App.Run(mark + text).Error));
    }

    [Theory]
    [InlineData("\u00EF\u00BB\u00BFRota")]
    [InlineData("\u00EF\u00BB\u00BF2026-03-01")]
    public void A_garbled_mark_before_a_title_hides_nothing(string title) =>
        Refusal.Is($"{title}\n1\n1 1\n-5\n", "4: case 1, participant 1: score -5 is below 0");

    [Theory]
    [InlineData("Title\n", 2)]
    [InlineData("Title\r", 2)]
    [InlineData("\"Two\rmore\nlines\"", 3)]
    public void A_file_of_titles_alone_is_told_so(string input, int end) =>
        Refusal.Is(input, $"1: the input has only titles, up to its end on line {end}: expected a number of cases");

    [Theory]
    [InlineData("1\n1 1\n5\n", "1 1 2\r\n", "utf-16", "")]
    [InlineData("1\n1 1\n5\n", "1 1 2\r\n", "utf-16BE", "")]
    [InlineData("1\n1 1\n5\n", "\uFEFF1 1 2\r\n", "utf-16", "")]
    [InlineData("1 1 1\n5\n1 1 7\n", "1\r\n", "utf-16", Answer)]
    public void UTF_16_appended_to_ASCII_is_named(string start, string rest, string encoding, string output) => Assert.Equal(
        new Result(2, output, "judgment-day: <stdin>:4: the encoding changes here to UTF-16: save the whole file in one encoding\n"),
        App.Run([.. Encoding.ASCII.GetBytes(start), .. Encoding.GetEncoding(encoding).GetBytes(rest)]));

    [Fact]
    public void ASCII_appended_to_UTF_16_is_named() => Assert.StartsWith(
        "judgment-day: <stdin>:4: the encoding changes here between UTF-16 and ASCII",
        App.Run([.. Encoding.Unicode.GetBytes("\uFEFF1\r\n1 1\r\n5\r\n"), .. "1 1 2\r\n"u8]).Error);

    [Theory]
    [InlineData(",0,1,2\n0,1,,\n1,1,3,\n2,4,5,6\n3,1,3,7\n")]
    [InlineData(",a,b,c\n0,1,,\n1,1,3,\n2,4,5,6\n3,1,3,7\n")]
    [InlineData("\"\",\"V1\",\"V2\"\n\"1\",1,NA\n\"2\",1,1\n")]
    [InlineData("0,1,2\n1,,\n1,3,\n4,5,6\n1,3,7\n")]
    public void A_data_frames_header_row_and_index_are_named(string input) =>
        Refusal.Is(input, "1: this looks like a header row and an index column, or one of the two: save the table without them");

    [Theory]
    [InlineData("{0,6}\t{1}", "")]
    [InlineData("{0,6}\t{1}", "Roster\n")]
    [InlineData("{0} {1}", "")]
    [InlineData("{0}. {1}", "")]
    [InlineData("{0}:{1}", "")]
    [InlineData("{0,3} | {1}", "")]
    public void A_listing_with_line_numbers_is_named(string form, string title) => Refusal.Is(
        string.Join('\n', Problem.Lines(title + App.Sample).Select((line, at) => string.Format(null, form, at + 1, line))),
        "1: each line seems to start with its line number: copy the text without them");

    [Fact]
    public void A_samples_output_beside_its_input_is_named() => Refusal.Is(
        "In Out\n1  Case 1: 6\n", "2: words follow the numbers on this line, like a sample's output: copy the input alone");

    [Fact]
    public void Words_after_a_record_are_to_become_a_comment() =>
        Refusal.Is(Top + "4 5 6\n1 3 70 early\n", "4: words follow the numbers on this line: put a # before 'early'");

    [Theory]
    [InlineData("1\nWeek 2\n", 2)]
    [InlineData(Top + "4 5 6\nfirst last price\n1 3 7\n", 4)]
    public void A_line_of_words_is_to_become_a_comment(string input, int line) =>
        Refusal.Is(input, $"{line}: a line of words among the numbers; # makes it a comment");

    [Theory]
    [InlineData(Top + "4 5 6\nearly 1 3 70\n", "4: 'early'")]
    [InlineData("1\n1 1\nMonday 4\n", "3: 'Monday'")]
    public void A_name_before_numbers_is_to_move_behind_them(string input, string name) =>
        Refusal.Is(input, $"{name} is not a number; a name may follow the numbers, after a #");

    [Theory]
    [InlineData("=\"4\",=\"5\",=\"6\"", 1, "=\"4\"")]
    [InlineData("4,\"=\"\"5\"\"\",6", 2, "=\"\"5\"\"")]
    [InlineData("4 5 =A1+1", 3, "=A1+1")]
    public void A_formula_is_quoted_whole(string scores, int at, string cell) =>
        Refusal.Is($"{Top}{scores}\n", $"3: case 1, participant {at}: score '{cell}' is a formula: write the number alone");

    [Theory]
    [InlineData(Top + "4 5 ####\n6\n", 3)]
    [InlineData(Top + "####,5,6\n", 1)]
    [InlineData(Top + "4 \"####\" 6\n", 2)]
    [InlineData("1\n1 1\n####\n", 1)]
    public void A_cell_of_hashes_is_named_as_a_narrow_column(string input, int at) =>
        Refusal.Is(input, $"3: case 1, participant {at}: score '####' may be a number too wide for its column: widen it");

    [Theory]
    [InlineData("2")]
    [InlineData("123")]
    public void A_point_before_three_zeros_gets_both_readings(string whole) =>
        Refusal.Is($"{Top}4 {whole}.000 6\n1 3 7", $"3: case 1, participant 2: score '{whole}.000' may be {whole} or {whole}000: write the one that is meant");

    [Fact]
    public void An_apostrophe_between_thousands_is_named() =>
        Refusal.Is(Top + "4 1'500 6\n", "3: case 1, participant 2: score '1'500' looks like a thousands separator: write 1500");

    [Theory]
    [InlineData("1\n2 3\n7 8 5\n1 3 9\n1 3 8\n1 3 1\n", "2: this line declares 2 judges, but line 6")]
    [InlineData("2\n1 1\n4\n1 1 7\n1 1 8\n1 1\n4\n1 1 7", "2: this line declares 1 judge, but line 5")]
    [InlineData("1\n\n0 1\n0\n\n# new\n1 1 8", "3: this line declares 0 judges, but line 7")]
    public void One_more_judge_is_blamed_on_the_header(string input, string start) =>
        Refusal.Is(input, $"{start} looks like one more judge");

    [Theory]
    [InlineData(Top + "4 #### 5\n1 3 10\n", "3", "")]
    [InlineData(Top + "#### 9 5\n1 3 10\n", "3", "; the counts fail on line 4")]
    [InlineData("2\n2 1\n5\n#### 1 7\n1 1 7\n1 3\n4 5 6\n1 3 7\n", "4", "; the counts fail on line 6")]
    [InlineData("1\n#### 3\n4 5 6\n1 3 7\n", "2", "; the counts fail on line 3")]
    [InlineData("1\n1\n2\n####\n5\n1\n2\n7\n", "4", "; the counts fail on line 8")]
    public void Hashes_that_were_read_as_a_comment_are_named_when_the_counts_fail(string input, string line, string more) =>
        Refusal.Is(input, $"{line}: '####' may be a number too wide for its column, and was read as a comment{more}");

    [Theory]
    [InlineData("2\n1 1\n5 #### 3\n1 1 7\n2 1\n5\n1 1 7\n")]
    [InlineData("2\n1 1\n5\n1 1 7\n########\n2 1\n5\n1 1 7\n")]
    [InlineData("1\n2 1\n5\n#### early ####\n1 1 7\n")]
    [InlineData("1\n2 1\n5\n1 1\n#### 3\n1 1 7\n")]
    public void Hashes_that_cannot_be_the_cause_are_not_named(string input)
    {
        Result result = App.Run(input);
        Assert.Equal(2, result.Code);
        Assert.DoesNotContain("#", result.Error);
    }

    [Theory]
    [InlineData("Cases: 1\n", "1: 'Cases: 1'", 2)]
    [InlineData("T=1\n\n", "1: 'T=1'", 3)]
    [InlineData("Week 12\nCases,1,,\nJ,C\n", "2: 'Cases,1'", 4)]
    [InlineData("\"Number of\ncases\";1\n", "2: 'cases\";1'", 3)]
    [InlineData("# cases 1\n", "1: '# cases 1'", 2)]
    public void A_title_that_ends_in_a_number_is_named_when_the_number_of_cases_is_missing(string titles, string start, int header) => Refusal.Is(
        $"{titles}1 3\n4 5 6\n1 3 7\n",
        $"{start} was skipped as a title, so line {header} comes first: put the number of cases on a line of its own");

    [Fact]
    public void In_a_free_form_file_such_a_title_is_only_mentioned() => Refusal.Is(
        "Cases: 1\n1 3 4 5 6 1 3 7\n",
        "2: case 1, judge 1: first participant 7 is out of range: participants are numbered from 1 to 4; "
            + "earlier numbers may be shifted; on line 1, 'Cases: 1' was skipped as a title");

    [Theory]
    [InlineData("Week 12\n1\n1 3\n4 5\n1 3 7\n")]
    [InlineData("Week 12\n2 1 1 5 1 1 7\n1 1 5 1 2 7\n")]
    [InlineData("2026-03-01\n1 3\n4 5 6\n1 3 7\n")]
    [InlineData("Plan V2\n1 3\n4 5 6\n1 3 7\n")]
    [InlineData("A title that is so long that no more than its start is kept, which ends in a 12 or so\n1 3\n4 5 6\n1 3 7\n")]
    public void A_title_that_cannot_be_the_cause_is_not_named(string input) =>
        Assert.Matches("^judgment-day: <stdin>:[2-9]: (?!.*title)", App.Run(input).Error);

    [Theory]
    [InlineData("1 3\n4 5 6\n1 3 7\n")]
    [InlineData("1 3\n2 5 6\n1 3 7\n")]
    [InlineData("1 3\n")]
    public void A_case_with_no_number_of_cases_above_it_is_told_so(string input) =>
        Refusal.Is(input, "1: this line has 2 numbers and no number of cases: for a single case, put a line with 1 above it");

    [Theory]
    [InlineData("4 1,500 6", "'1,500' looks like a thousands separator: write 1500")]
    [InlineData("4 1,50,000 6", "'1,50,000' looks like a thousands separator: write 150000")]
    [InlineData("4,12 000,6", "'12 000' looks like a thousands separator: write 12000")]
    [InlineData("4;1\u202F500\u202F000;6", "'1 500 000' looks like a thousands separator: write 1500000")]
    [InlineData("4;1\u00A0500,00;6", "'1 500,00' looks like a thousands separator: write 1500")]
    [InlineData("4, 1,500, 6 # 2,5", "'1,500' looks like a thousands separator: write 1500")]
    [InlineData("4,5,\"30,000\"", "'30,000' looks like a thousands separator: write 30000")]
    [InlineData("4 12,50 6", "'12,50' is not a whole number")]
    [InlineData("4\t2,0\t6", "'2,0' has a decimal comma: write 2")]
    public void When_the_counts_fail_the_cell_that_may_be_split_is_quoted_whole(string scores, string message) =>
        Refusal.Is($"{Top}{scores}\n1 3 7\n", $"3: {message}");

    [Fact]
    public void A_cell_that_may_be_split_is_not_blamed_on_a_line_with_no_number_to_spare() => Refusal.Is(
        "1\n1 4\n4\n5 1,500\n1 9 7\n",
        "3: this line has 1 score where 4 were declared on line 2; "
            + "and on line 5, case 1, judge 1: last participant 9 is out of range: participants are numbered from 1 to 4");

    [Theory]
    [InlineData("1 3", "2: this line declares 2 judges, but the next case seems to start on line 5, after 1")]
    [InlineData("\n1 2", "2: this line declares 2 judges, but the next case seems to start on line 6, after 1")]
    [InlineData("1 2", "5: this line has 2 numbers where 3 were expected, or is a header after only 1 of the 2 judges that line 2 declares")]
    public void A_header_in_place_of_a_judge_names_the_count_of_judges(string header, string message) =>
        Refusal.Is($"2\n2 2\n4 5\n1 2 7\n{header}\n4 5\n1 2 7\n", message);

    [Fact]
    public void Where_judges_share_lines_the_fault_itself_leads() => Refusal.Is(
        "1\n4 2\n4 5\n1 2 7 1 2 7\n1 2 7 2 1 7\n",
        "5: case 1, judge 4: first participant 2 comes after last participant 1; line 4 has 6 numbers, not 3");

    [Theory]
    [InlineData("1\n2 3\n4 5\n1 3 70\n2 3 90\n", "this line has 2 scores where 3 were")]
    [InlineData("1\n1 2\n4 5 6\n1 2 7\n", "this line has 3 scores where 2 were")]
    [InlineData("1\n1 1\n4 5\n1 1 7\n", "this line has 2 scores where 1 was")]
    [InlineData("1\n2 6\n4 5\n6 7\n1 6 7\n2 6 7\n", "the lines from here have 4 scores where 6 were")]
    [InlineData("1\n1 3\n4 5\n6 7\n1 3 7\n", "the lines from here have 4 scores where 3 were")]
    [InlineData(Top + "1 200 3 400\n1 3 7\n", "this line has 4 scores where 3 were")]
    public void Miscounted_scores_are_blamed_on_their_first_line(string input, string start) =>
        Refusal.Is(input, $"3: {start} declared on line 2");

    [Theory]
    [InlineData("1\n3 2\n4 5\n1 2\n1 2 7\n1 2 7\n", "4: this line has 2 numbers where 3 were expected (p q g)")]
    [InlineData("1\n2 2\n4 5\n1 2 7 1\n1 2 7\n", "4: this line has 4 numbers where 3 were expected (p q g)")]
    [InlineData("1\n1 2 4\n5\n", "2: this line has 3 numbers where 2 were expected (J C)")]
    public void A_miscounted_header_or_judge_is_blamed_on_its_line(string input, string message) => Refusal.Is(input, message);

    [Theory]
    [InlineData("4,1,500,6", "4 scores where 3 were declared on line 2; '1,500'")]
    [InlineData("100 200 3 400 500 6", "6 scores where 3 were declared on line 2; '100 200'")]
    public void A_line_with_numbers_to_spare_is_searched_for_thousands(string scores, string words) =>
        Refusal.Is($"{Top}{scores}\n1 3 7\n", $"3: this line has {words} may have a thousands separator");

    [Theory]
    [InlineData("4 5 6 7 # was 1,500\n1 3 7", "3: this line has 4 scores where 3 were declared on line 2")]
    [InlineData("4 5 6 7#12 000\n1 3 7", "3: this line has 4 scores where 3 were declared on line 2")]
    [InlineData("4,5 6 7 # was; 1,500\n1 3 7", "3: '4,5' is not a whole number")]
    [InlineData("4 5 6\n1 3 7 8 # 1,500", "4: this line has 4 numbers where 3 were expected (p q g)")]
    [InlineData("4 5 $6 # was; 1,500", "3: case 1, participant 3: score '$6' is not a whole number")]
    public void A_comment_is_never_blamed(string lines, string message) => Refusal.Is($"{Top}{lines}\n", message);

    [Theory]
    [InlineData("1\n1 5\n4 5\n1 2 3\n", "3: this line has 2 scores where 5 were declared on line 2")]
    [InlineData("2\n2 2\n4 5\n1 2", "4: this line has 2 numbers where 3 were expected (p q g)")]
    public void A_miscounted_last_line_says_that_the_input_ends(string input, string start) =>
        Refusal.Is(input, $"{start}, and then the input ends");

    [Fact]
    public void A_fault_after_reading_is_in_step_again_is_shown_too() => Refusal.Is(
        "1\n3 2\n4 5\n1 2\n7\n1 2 7\n2 1 7\n",
        "4: this line has 2 numbers where 3 were expected (p q g); and on line 7, case 1, judge 3: first participant 2 comes after last participant 1");

    [Theory]
    [InlineData("1\n1 2\n4 5 1\n2 -7\n", "3: this line has 3 scores where 2 were declared on line 2; and on line 4, case 1, judge 1: generosity -7 is below 0")]
    [InlineData("-1 5\n", "1: number of cases -1 is below 0")]
    public void A_number_that_is_wrong_wherever_it_stands_is_always_shown(string input, string message) => Refusal.Is(input, message);

    [Fact]
    public void A_second_fault_on_the_same_line_does_not_name_the_line_again() => Refusal.Is(
        "1\n1 2\n4 5\n1 2 -2 3\n",
        "4: this line has 4 numbers where 3 were expected (p q g); case 1, judge 1: generosity -2 is below 0");

    [Fact]
    public void One_more_case_names_the_number_of_cases() => Refusal.Is(
        $"Plan\n1\n{OneCase}{OneCase}", "6: data follows the last declared case: this looks like one more, but line 2 declares 1 case", Answer);

    [Theory]
    [InlineData("\uFEFF1\n" + OneCase)]
    [InlineData("2\n\n# first\n1 1 5 1 1 7")]
    [InlineData("1\n" + OneCase + "x")]
    public void Two_joined_files_are_named(string second) => Refusal.Is(
        $"1\n{OneCase}{second}", "5: data follows the last declared case, as if two files were joined: line 1 declares 1 case", Answer);

    [Theory]
    [InlineData(",,15\n")]
    [InlineData("15")]
    [InlineData("15\n\n# the end\n")]
    [InlineData("15\nPrinted on Monday\n")]
    [InlineData("15\n3 4\n")]
    [InlineData("15\n1 1\n5\n1 2 7\n")]
    [InlineData("15 20\n")]
    [InlineData("15 0\n")]
    public void Numbers_after_the_last_case_are_no_second_file_and_no_header_unless_a_case_follows(string rest) => Refusal.Is(
        $"1\n{OneCase}{rest}", "5: data follows the last declared case: found '15' after the 1 case that line 1 declares", Answer);

    [Fact]
    public void A_missing_first_header_is_suspected() => Refusal.Is(
        "2\n5 6 7 8\n1 4 9\n1 1\n2\n1 1 4\n",
        "2: a header (J C) may be missing here: the input ends on line 6 after 1 of the 5 judges that line 2 declares");

    [Theory]
    [InlineData("1 1 2 4 5 2 1 7", 1)]
    [InlineData("1\n1\n2\n4\n5\n2\n1\n7", 7)]
    public void A_free_form_file_is_told_that_numbers_may_be_shifted(string input, int line) => Refusal.Is(
        input, $"{line}: case 1, judge 1: first participant 2 comes after last participant 1; earlier numbers may be shifted");

    [Theory]
    [InlineData("1\n-5\n", "2: this line has 1 number where 2 were expected (J C); ")]
    [InlineData("Plan\n1\n\n2000000000\n", "4: this line has 1 number where 2 were expected (J C); ")]
    public void Two_lines_of_one_number_do_not_make_a_file_free_form(string input, string start) =>
        Assert.StartsWith($"judgment-day: <stdin>:{start}", App.Run(input).Error);

    [Theory]
    [InlineData("1 1 2 1,500 4 1 2 7", "")]
    [InlineData("1 1 2 1,500 1 2 7 9\n", "Case 1: 500\n")]
    [InlineData("2 1 2 1,500 1 2 7", "Case 1: 500\n")]
    public void A_free_form_file_is_told_of_a_split_cell_once(string input, string output)
    {
        Result result = App.Run(input);
        Assert.Equal((2, output), (result.Code, result.Output));
        Assert.Single(Problem.Lines(result.Error), line => line.Contains("'1,500'"));
    }

    [Theory]
    [InlineData("4 $1,500 6", "$1,500")]
    [InlineData("4;$ 1,500.00;6", "$ 1,500.00")]
    [InlineData("4,\"$1,500\",6", "$1,500")]
    public void A_new_cause_for_a_cell_gets_the_whole_cell_and_its_place_with_no_work(string scores, string cell) => Assert.Equal(
        new Result(2, "", $"<stdin>:3: case 1, participant 2: score '{cell}' has a sign before {cell[1..]}"),
        RunWith([Causes.OfCell(text => text is ['$', .. var rest] ? $"has a sign before {rest}" : null)], $"{Top}{scores}\n"));

    [Fact]
    public void With_no_causes_every_exit_code_and_answer_is_the_same()
    {
        var random = new Random(13);
        int reworded = 0;
        foreach (string text in Enumerable.Range(0, 1000).SelectMany(_ => new[] { FuzzTests.Mutated(random), EditTests.AnyEdit(random) }))
        {
            Result usual = App.Run(text, "--threads", "1"), bare = RunWith([], text);
            Assert.Equal((text, usual.Code, usual.Output), (text, bare.Code, bare.Output));
            if (!usual.Error.Contains(bare.Error, StringComparison.Ordinal)) reworded++;
        }
        Assert.InRange(reworded, 500, 2000);
    }

    [Fact]
    public void Every_cause_stands_in_the_list() => Assert.Equal(
        typeof(Causes).Assembly.GetTypes().Where(type => type != typeof(Causes) && type.Name.EndsWith("Causes", StringComparison.Ordinal))
            .SelectMany(type => type.GetMethods().Where(method => method.IsStatic).Select(method => $"{type.Name}.{method.Name}")).Order(),
        Regex.Matches(File.ReadAllText(Path.Combine(App.Build, "src/JudgmentDay/Input/Explaining/Causes.cs")), @"(?m)(?<=^ +(OfCell\()?)\w+Causes\.\w+")
            .Select(name => name.Value).Order());

    private static Result RunWith(Cause[] causes, string text)
    {
        var (solver, writer, output) = (new Solver(), new Writer(), new MemoryStream());
        (int code, string error) = (0, "");
        try
        {
            var input = new InputFile(new Source("-", new Streams(new MemoryStream(Encoding.UTF8.GetBytes(text)), null, null)), causes);
            while (input.Next() is [_, ..] cases)
            {
                foreach (Answer answer in cases.Select(ready => solver.Solve(ready.Case, withPotentials: false)))
                {
                    writer.Answer(answer);
                    if (answer.Uncovered > 0) code = 1;
                }
            }
        }
        catch (Failure failure)
        {
            (code, error) = (2, failure.Message);
        }
        writer.MoveTo(output);
        return new Result(code, Encoding.ASCII.GetString(output.ToArray()), error);
    }
}
