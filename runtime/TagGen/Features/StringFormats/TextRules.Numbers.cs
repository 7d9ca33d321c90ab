using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    /// <summary>One or more ASCII digits.</summary>
    public static bool IsNumber(ReadOnlySpan<char> text) => DecimalDigits.AreAll(text);

    /// <summary>Digits with an optional sign and an optional fraction.</summary>
    public static bool IsNumeric(ReadOnlySpan<char> text) => TrySplitDecimal(WithoutSign(text), out _, out _);

    /// <summary>Hexadecimal digits, with or without <c>0x</c>.</summary>
    public static bool IsHexadecimal(ReadOnlySpan<char> text) =>
        Alphabets.Hex.Set.Spells(text is ['0', 'x' or 'X', ..] ? text[2..] : text);

    /// <summary>Decimal degrees from -90 to 90.</summary>
    public static bool IsLatitude(ReadOnlySpan<char> text) => IsDecimalUpTo(WithoutSign(text), 90);

    /// <summary>Decimal degrees from -180 to 180.</summary>
    public static bool IsLongitude(ReadOnlySpan<char> text) => IsDecimalUpTo(WithoutSign(text), 180);

    /// <summary>A telephone number of 8 to 15 digits that does not start with zero, with or without a plus.</summary>
    public static bool IsE164(ReadOnlySpan<char> text)
    {
        if (text is ['+', ..])
            text = text[1..];
        return text.Length is >= 8 and <= 15 && text[0] != '0' && !text.HasAnyOutside('0', '9');
    }

    private static ReadOnlySpan<char> WithoutSign(ReadOnlySpan<char> text) => text is ['+' or '-', ..] ? text[1..] : text;

    private static bool TrySplitDecimal(ReadOnlySpan<char> text, out ReadOnlySpan<char> whole, out ReadOnlySpan<char> fraction)
    {
        bool hasPoint = text.Cut('.', out whole, out fraction);
        return DecimalDigits.AreAll(whole) && (!hasPoint || DecimalDigits.AreAll(fraction));
    }

    // Compares digits, not doubles, which would round 90.00000000000000001 into range.
    private static bool IsDecimalUpTo(ReadOnlySpan<char> text, int maximum)
    {
        if (!TrySplitDecimal(text, out ReadOnlySpan<char> whole, out ReadOnlySpan<char> fraction))
            return false;
        int value = DecimalDigits.ReadUnpadded(whole, maximum);
        return value >= 0 && (value < maximum || !fraction.ContainsAnyExcept('0'));
    }
}
