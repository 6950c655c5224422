namespace JudgmentDay.Tests.RealProcess;

/// <summary>What a person types and sees, at a Unix terminal or a Windows console.</summary>
public sealed class TerminalTests : IDisposable
{
    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [TerminalFact]
    public async Task A_typed_case_is_answered_before_the_input_ends()
    {
        using Terminal terminal = await AtTheKeyboard("jd -");
        terminal.Type("2\n1 1\n5\n1 1 1\n");
        await terminal.Shows("Case 1: 5");
        terminal.Type("1 1\n6 1 1 1\n");
        await terminal.Shows("Case 2: 6");
        terminal.Type(Host.Current.EndKeys.Typed);
        Assert.Equal(0, await terminal.ExitCode());
    }

    /// <summary>The program reads the lines one by one. It starts on them once a first run has ended, after the paste.</summary>
    [TerminalFact]
    public async Task The_gap_between_pasted_lines_is_no_pause()
    {
        using Terminal terminal = Terminal.Run("jd --version && jd - > answers", folder);
        terminal.Type("1\n2 3\n7 8 5\n1 3 9\n1 3 8\n1 3 1\n");
        await terminal.Shows("line 6 looks like one more judge");
        Assert.Equal((2, ""), (await terminal.ExitCode(), File.ReadAllText(folder["answers"])));
    }

    [TerminalFact]
    public async Task A_files_name_is_shown_as_it_is_spelled()
    {
        using Terminal terminal = Terminal.Run("jd größe-Ж.in", folder);
        await terminal.Shows("judgment-day: cannot read größe-Ж.in: ");
        Assert.Equal(2, await terminal.ExitCode());
    }

    [TerminalFact]
    public async Task A_judges_name_is_shown_as_it_is_spelled()
    {
        folder.Put("input", "1\n1 1\n5\n1,1,7,früh Утро\n");
        using Terminal terminal = Terminal.Run("jd --names input", folder);
        await terminal.Shows("5 früh Утро");
        Assert.Equal(0, await terminal.ExitCode());
    }

    [TerminalFact]
    public async Task Typed_text_is_read_as_it_is_spelled()
    {
        using Terminal terminal = await AtTheKeyboard("jd -");
        terminal.Type("1 1 1 5Ж\n");
        await terminal.Shows("score '5Ж' is not a whole number");
        Assert.Equal(2, await terminal.ExitCode());
    }

    [TerminalFact]
    public async Task The_input_needs_ending_only_once_though_it_is_cut_short_and_typed_early()
    {
        using Terminal terminal = Terminal.Run("jd --version && jd -", folder);
        terminal.Type("1\n\n" + Host.Current.EndKeys.Typed);
        await terminal.Shows("the input ends after 0 of the 1 case");
        Assert.Equal(2, await terminal.ExitCode());
    }

    [TerminalFact]
    public async Task A_long_output_is_shown_to_its_end()
    {
        folder.Put("input", App.Generate("--cases 40 --judges 40"));
        using Terminal terminal = Terminal.Run("jd input", folder);
        await terminal.Shows("Case 40:");
        Assert.Equal(0, await terminal.ExitCode());
    }

    [TerminalFact]
    public async Task Progress_shows_while_the_output_goes_to_a_file()
    {
        var (path, writer) = Host.Current.NamedPipe(folder);
        using Terminal terminal = Terminal.Run($"jd {path} > answers", folder);
        using (Stream pipe = await writer.WaitAsync(Executable.HangLimit))
        {
            pipe.Write("1\n1 1\n"u8);
            await terminal.Shows("judgment-day: solved 0 of 1 cases");
            pipe.Write("5\n1 1 1\n"u8);
        }
        Assert.Equal((0, "Case 1: 5\n"), (await terminal.ExitCode(), File.ReadAllText(folder["answers"])));
    }

    private async Task<Terminal> AtTheKeyboard(string line)
    {
        Terminal terminal = Terminal.Run(line, folder);
        await terminal.Shows($"judgment-day: waiting for input from the keyboard; {Host.Current.EndKeys.Name} ends it");
        return terminal;
    }
}
