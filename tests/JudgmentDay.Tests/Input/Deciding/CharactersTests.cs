using System.Text;

namespace JudgmentDay.Tests.Input.Deciding;

public class CharactersTests
{
    [Fact]
    public void Windows_1252_is_read() =>
        Solved.AsSample(Encoding.Latin1.GetBytes("\u00C9t\u00E9 \u0096 caf\u00E9\n" + App.Sample.Replace(' ', '\u00A0')));

    [Fact]
    public void A_title_may_start_with_any_Windows_1252_letter()
    {
        Encoding windows = CodePagesEncodingProvider.Instance.GetEncoding(1252);
        byte[] letters = [.. Enumerable.Range(0, 256).Select(b => (byte)b).Where(b => char.IsLetter(windows.GetString([b])[0]))];
        Assert.Contains((byte)0x8A, letters);
        Assert.All(letters, letter => Solved.AsSample([letter, .. Encoding.ASCII.GetBytes($"koda 7\n{App.Sample}")]));
    }
}
