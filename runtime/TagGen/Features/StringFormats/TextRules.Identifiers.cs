using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    private const int UuidVersionIndex = 14;
    private const int UuidVariantIndex = 19;

    /// <summary>A UUID of any version, with hyphens, in either case.</summary>
    public static bool IsUuid(ReadOnlySpan<char> text) =>
        text.Length == 36 && text[8] == '-' && text[13] == '-' && text[18] == '-' && text[23] == '-'
        && !text.ContainsAnyExcept(Alphabets.HexOrHyphen.Set)
        && text.Count('-') == 4;

    /// <summary>A version 3 UUID in lower case.</summary>
    public static bool IsUuid3(ReadOnlySpan<char> text) => IsUuid3Rfc4122(text) && !text.HasAnyBetween('A', 'F');

    /// <summary>A version 4 UUID in lower case.</summary>
    public static bool IsUuid4(ReadOnlySpan<char> text) => IsUuid4Rfc4122(text) && !text.HasAnyBetween('A', 'F');

    /// <summary>A version 5 UUID in lower case.</summary>
    public static bool IsUuid5(ReadOnlySpan<char> text) => IsUuid5Rfc4122(text) && !text.HasAnyBetween('A', 'F');

    /// <summary>A UUID of any version, with hyphens, in either case.</summary>
    public static bool IsUuidRfc4122(ReadOnlySpan<char> text) => IsUuid(text);

    /// <summary>A version 3 UUID in either case. As in Go, its variant is not checked.</summary>
    public static bool IsUuid3Rfc4122(ReadOnlySpan<char> text) => IsUuid(text) && text[UuidVersionIndex] == '3';

    /// <summary>A version 4 UUID in either case.</summary>
    public static bool IsUuid4Rfc4122(ReadOnlySpan<char> text) => IsStandardUuid(text, '4');

    /// <summary>A version 5 UUID in either case.</summary>
    public static bool IsUuid5Rfc4122(ReadOnlySpan<char> text) => IsStandardUuid(text, '5');

    /// <summary>A ULID: 26 digits of Crockford's Base32, in either case.</summary>
    public static bool IsUlid(ReadOnlySpan<char> text) => text.Length == 26 && Alphabets.CrockfordBase32.Set.Spells(text);

    /// <summary>A US Social Security number, its three groups apart by hyphens or spaces.</summary>
    public static bool IsSsn(ReadOnlySpan<char> text) =>
        text.Length == 11 && text[3] is '-' or ' ' && text[6] is '-' or ' '
        && DecimalDigits.AreAll(text[..3])
        && DecimalDigits.Read(text[4..6], 99) > 0
        && DecimalDigits.Read(text[7..], 9999) > 0;

    /// <summary>A US Employer Identification Number such as <c>12-3456789</c>.</summary>
    public static bool IsEin(ReadOnlySpan<char> text) =>
        text.Length == 10 && text[2] == '-' && DecimalDigits.AreAll(text[..2]) && DecimalDigits.AreAll(text[3..]);

    /// <summary>A business identifier code of ISO 9362:2022, in upper case.</summary>
    public static bool IsBic(ReadOnlySpan<char> text) =>
        text.Length is 8 or 11 && IsAlphanum(text) && IsAlpha(text[4..6]) && !text.HasAnyBetween('a', 'z');

    /// <summary>A business identifier code of ISO 9362:2014, in either case.</summary>
    public static bool IsBicIso93622014(ReadOnlySpan<char> text) =>
        text.Length is 8 or 11 && IsAlphanum(text) && IsAlpha(text[..6]);

    /// <summary>A vulnerability identifier such as <c>CVE-2021-44228</c>.</summary>
    public static bool IsCve(ReadOnlySpan<char> text)
    {
        if (!text.SkipPrefix("CVE-") || text.Length < 9 || text[4] != '-' || DecimalDigits.Read(text[..4], 2999) < 1999)
            return false;

        // A sequence number is padded to four digits and no further.
        ReadOnlySpan<char> sequence = text[5..];
        return DecimalDigits.AreAll(sequence) && (sequence.Length == 4 ? sequence is not "0000" : sequence[0] != '0');
    }

    /// <summary>A version of Semantic Versioning 2.0.0.</summary>
    public static bool IsSemver(ReadOnlySpan<char> text)
    {
        if (text.Cut('+', out text, out ReadOnlySpan<char> build) && !AreVersionParts(build, allowPadding: true))
            return false;
        if (text.Cut('-', out text, out ReadOnlySpan<char> preRelease) && !AreVersionParts(preRelease, allowPadding: false))
            return false;
        return text.Count('.') == 2 && !text.HasAnyOutside('.', '9') && AreVersionParts(text, allowPadding: false);
    }

    private static bool IsStandardUuid(ReadOnlySpan<char> text, char version) =>
        IsUuid(text) && text[UuidVersionIndex] == version && text[UuidVariantIndex] is '8' or '9' or 'a' or 'b' or 'A' or 'B';

    private static bool AreVersionParts(ReadOnlySpan<char> text, bool allowPadding)
    {
        foreach (Range range in text.Split('.'))
        {
            ReadOnlySpan<char> part = text[range];
            if (!Alphabets.LetterDigitOrHyphen.Set.Spells(part))
                return false;
            if (!allowPadding && part is ['0', _, ..] && DecimalDigits.AreAll(part))
                return false;
        }

        return true;
    }
}
