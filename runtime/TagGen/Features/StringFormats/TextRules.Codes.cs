using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    /// <summary>A two-letter country code of ISO 3166-1.</summary>
    public static bool IsIso31661Alpha2(ReadOnlySpan<char> text) => SortedWords.Contains(CountryCodes.Alpha2, text);

    /// <summary>The two-letter code of a member of the European Union.</summary>
    public static bool IsIso31661Alpha2Eu(ReadOnlySpan<char> text) => SortedWords.Contains(CountryCodes.EuAlpha2, text);

    /// <summary>A three-letter country code of ISO 3166-1.</summary>
    public static bool IsIso31661Alpha3(ReadOnlySpan<char> text) => SortedWords.Contains(CountryCodes.Alpha3, text);

    /// <summary>The three-letter code of a member of the European Union.</summary>
    public static bool IsIso31661Alpha3Eu(ReadOnlySpan<char> text) => SortedWords.Contains(CountryCodes.EuAlpha3, text);

    /// <summary>A numeric country code of ISO 3166-1, with or without leading zeros.</summary>
    public static bool IsIso31661AlphaNumeric(ReadOnlySpan<char> text) => IsIso31661AlphaNumeric(ReadNumericCode(text));

    /// <summary>A numeric country code of ISO 3166-1.</summary>
    public static bool IsIso31661AlphaNumeric(long value) => SortedWords.Contains(CountryCodes.Numeric, value);

    /// <summary>The numeric code of a member of the European Union, with or without leading zeros.</summary>
    public static bool IsIso31661AlphaNumericEu(ReadOnlySpan<char> text) => IsIso31661AlphaNumericEu(ReadNumericCode(text));

    /// <summary>The numeric code of a member of the European Union.</summary>
    public static bool IsIso31661AlphaNumericEu(long value) => SortedWords.Contains(CountryCodes.EuNumeric, value);

    /// <summary>A country code of ISO 3166-1 in any of its three forms.</summary>
    public static bool IsCountryCode(ReadOnlySpan<char> text) =>
        IsIso31661Alpha2(text) || IsIso31661Alpha3(text) || IsIso31661AlphaNumeric(text);

    /// <summary>A numeric country code of ISO 3166-1.</summary>
    public static bool IsCountryCode(long value) => IsIso31661AlphaNumeric(value);

    /// <summary>The code of a member of the European Union in any of its three forms.</summary>
    public static bool IsEuCountryCode(ReadOnlySpan<char> text) =>
        IsIso31661Alpha2Eu(text) || IsIso31661Alpha3Eu(text) || IsIso31661AlphaNumericEu(text);

    /// <summary>The numeric code of a member of the European Union.</summary>
    public static bool IsEuCountryCode(long value) => IsIso31661AlphaNumericEu(value);

    /// <summary>A three-letter currency code of ISO 4217.</summary>
    public static bool IsIso4217(ReadOnlySpan<char> text) => SortedWords.Contains(CurrencyCodes.Alpha3, text);

    /// <summary>A numeric currency code of ISO 4217, with or without leading zeros.</summary>
    public static bool IsIso4217Numeric(ReadOnlySpan<char> text) => IsIso4217Numeric(ReadNumericCode(text));

    /// <summary>A numeric currency code of ISO 4217.</summary>
    public static bool IsIso4217Numeric(long value) => SortedWords.Contains(CurrencyCodes.Numeric, value);

    /// <summary>A BCP 47 language tag of registered subtags, in any case, with hyphens or underscores.</summary>
    public static bool IsBcp47LanguageTag(ReadOnlySpan<char> text) => LanguageTagReader.IsValid(text);

    private static int ReadNumericCode(ReadOnlySpan<char> text) => DecimalDigits.ReadAllowingPlus(text, 999);
}
