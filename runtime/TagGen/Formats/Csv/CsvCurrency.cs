using System.Buffers;
using System.Globalization;

namespace TagGen.Formats.Csv;

/// <summary>The currency signs on amounts. Only the culture's own is dropped, so that no two currencies are added up.</summary>
internal static class CsvCurrency
{
    private static readonly SearchValues<char> Signs = SearchValues.Create("+-\u2212() \u00A0\u202F");

    /// <summary>Takes the culture's sign off either end of an amount, on either side of its minus or brackets.</summary>
    public static Span<char> Remove(Span<char> amount, CultureInfo? culture)
    {
        if (culture?.NumberFormat.CurrencySymbol is not { Length: > 0 } symbol)
            return amount;

        // The yen and the yuan have their sign in two widths.
        if (symbol is "\u00A5" or "\uFFE5")
            amount.Replace(symbol is "\u00A5" ? '\uFFE5' : '\u00A5', symbol[0]);

        int start = amount.IndexOf(symbol);
        if (start < 0)
            return amount;

        Span<char> before = amount[..start].TrimEnd(), after = amount[(start + symbol.Length)..].TrimStart();
        if (before.ContainsAnyExcept(Signs) && after.ContainsAnyExcept(Signs))
            return amount;

        after.CopyTo(amount[before.Length..]);
        return amount[..(before.Length + after.Length)];
    }

    /// <summary>What to say of an amount that still has a currency sign, or null if it has none.</summary>
    public static string? Complaint(ReadOnlySpan<char> amount, CultureInfo? culture)
    {
        foreach (char character in amount)
        {
            if (char.GetUnicodeCategory(character) == UnicodeCategory.CurrencySymbol && amount.ContainsAnyInRange('0', '9'))
            {
                string other = culture is null ? "" : $", unlike amounts in {culture.Name}";
                return $"must be a number, but has the currency sign {character}{other}; set a Culture that has it";
            }
        }

        return null;
    }
}
