using System;
using System.Globalization;
using System.Linq;
using System.Text.RegularExpressions;

namespace JudgmentDay.Input.Deciding;

/// <summary>A cell at fault. A message quotes its Text. The other two show what else its line holds.</summary>
/// <param name="Value">Its number, or one of the Tokenizer's marks.</param>
/// <param name="Before">The line's text before the point where reading stopped. Empty for a number.</param>
/// <param name="Onward">The line's text from that point on, cut short. For a number, only its spelling.</param>
internal sealed partial record Cell(long Value, string Before, string Onward)
{
    /// <summary>Every separator, in the order in which Text tries them.</summary>
    public const string Separators = "\";\t ,\u00A0";

    // A number may have groups of digits and a fraction. A unit is other text before or after it, such as "$" or " h".
    private const string Number = @"([0-9]{1,3}(,[0-9]{2})*([.,'\s][0-9]{3})+|[0-9]+)([.,][0-9]+)?";
    private const string Unit = "[^0-9#,;\t\"]*";

    /// <summary>
    /// The cell as a person sees it: the text between two separators of one kind, if that holds no more than one
    /// number. In "4 $1,500 6" it is "$1,500", and in "1;3;70,00 €" it is "70,00 €". Failing that, it is one word.
    /// </summary>
    public string Text => Formula().Match(Onward) is { Success: true } formula ? formula.Value
        : Separators.Where(MayEnclose).Select(Between).FirstOrDefault(AtMostOneNumber().IsMatch)
            ?? OnwardWithoutComment.Split(Separators.ToCharArray())[0];

    /// <summary>Whether Text begins with numbers that were read already, as "70,00 €" does.</summary>
    public bool StartsEarlier => !Onward.StartsWith(Text, StringComparison.Ordinal);

    private string OnwardWithoutComment => Comment().Replace(Onward, "");

    private bool MayEnclose(char separator) => separator switch
    {
        '"' => Before.Count('"') % 2 == 1,
        ' ' => Before.Count(',') < 2 || Before.Trim().Contains(' '), // In "1,168,250.5" the commas separate.
        _ => (Before + OnwardWithoutComment).Contains(separator),
    };

    /// <summary>A currency's sign that stands alone belongs to the number before it.</summary>
    private string Between(char separator)
    {
        string rest = OnwardWithoutComment.Split(separator)[0].TrimEnd(' ', Characters.NoBreakSpace, ',', '"');
        bool isCurrency = rest is [char sign] && char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol;
        int start = (isCurrency ? Before.TrimEnd(' ') : Before).LastIndexOf(separator) + 1;
        return (Before[start..] + rest).TrimStart(' ', '"');
    }

    /// <summary>As in ="4". Inside a quoted cell, the formula's own quotes are doubled.</summary>
    [GeneratedRegex("""^=(""?)[^"]*\1""")]
    private static partial Regex Formula();

    [GeneratedRegex(@"(?<=[0-9\s])#.*")]
    private static partial Regex Comment();

    [GeneratedRegex($"^{Unit}({Number}{Unit})?$")]
    private static partial Regex AtMostOneNumber();
}
