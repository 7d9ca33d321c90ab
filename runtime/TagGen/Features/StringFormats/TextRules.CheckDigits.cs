using System.Globalization;
using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    /// <summary>An ISBN of 10 or 13 digits.</summary>
    public static bool IsIsbn(ReadOnlySpan<char> text) => IsIsbn10(text) || IsIsbn13(text);

    /// <summary>An ISBN of 10 digits, with up to three hyphens and three spaces.</summary>
    public static bool IsIsbn10(ReadOnlySpan<char> text)
    {
        Span<char> digits = stackalloc char[10];
        return TryRemoveSeparators(text, 3, digits) && HasModulo11Check(digits);
    }

    /// <summary>An ISBN of 13 digits, with up to four hyphens and four spaces.</summary>
    public static bool IsIsbn13(ReadOnlySpan<char> text)
    {
        Span<char> digits = stackalloc char[13];
        if (!TryRemoveSeparators(text, 4, digits) || digits is not ['9', '7', '8' or '9', ..] || !DecimalDigits.AreAll(digits))
            return false;

        int sum = 0;
        for (int i = 0; i < digits.Length; i++)
            sum += (digits[i] - '0') * (i % 2 == 0 ? 1 : 3);
        return sum % 10 == 0;
    }

    /// <summary>An ISSN such as <c>0378-5955</c>.</summary>
    public static bool IsIssn(ReadOnlySpan<char> text)
    {
        Span<char> digits = stackalloc char[8];
        return text.Length == 9 && text[4] == '-' && TryRemoveSeparators(text, 1, digits) && HasModulo11Check(digits);
    }

    /// <summary>12 to 19 digits with a Luhn check digit; single spaces may part groups of three or more.</summary>
    public static bool IsCreditCard(ReadOnlySpan<char> text)
    {
        Span<char> digits = stackalloc char[19];
        int count = 0;
        foreach (Range range in text.Split(' '))
        {
            ReadOnlySpan<char> group = text[range];
            if (group.Length < 3 || !group.TryCopyTo(digits[count..]))
                return false;
            count += group.Length;
        }

        return count >= 12 && IsLuhnChecksum(digits[..count]);
    }

    /// <summary>Two or more digits, of which the last is the Luhn check digit.</summary>
    public static bool IsLuhnChecksum(ReadOnlySpan<char> text)
    {
        if (text.Length < 2 || !DecimalDigits.AreAll(text))
            return false;

        long sum = 0;
        for (int fromEnd = 1; fromEnd <= text.Length; fromEnd++)
        {
            int digit = (text[^fromEnd] - '0') * (fromEnd % 2 == 0 ? 2 : 1);
            sum += digit > 9 ? digit - 9 : digit;
        }

        return sum % 10 == 0;
    }

    /// <summary>A number of two or more digits, of which the last is the Luhn check digit.</summary>
    public static bool IsLuhnChecksum(long value)
    {
        Span<char> digits = stackalloc char[20];
        return value.TryFormat(digits, out int count, default, CultureInfo.InvariantCulture) && IsLuhnChecksum(digits[..count]);
    }

    /// <summary>Fills <paramref name="digits"/> exactly with what is left without hyphens and spaces.</summary>
    private static bool TryRemoveSeparators(ReadOnlySpan<char> text, int maxOfEach, Span<char> digits)
    {
        int hyphens = text.Count('-');
        int spaces = text.Count(' ');
        if (hyphens > maxOfEach || spaces > maxOfEach || text.Length - hyphens - spaces != digits.Length)
            return false;

        int count = 0;
        foreach (char c in text)
        {
            if (c is not ('-' or ' '))
                digits[count++] = c;
        }

        return true;
    }

    // The weights fall to 1 at the check digit, where X stands for ten.
    private static bool HasModulo11Check(ReadOnlySpan<char> digits)
    {
        if (!DecimalDigits.AreAll(digits[^1] == 'X' ? digits[..^1] : digits))
            return false;

        int sum = 0;
        for (int weight = 1; weight <= digits.Length; weight++)
            sum += weight * (digits[^weight] == 'X' ? 10 : digits[^weight] - '0');
        return sum % 11 == 0;
    }
}
