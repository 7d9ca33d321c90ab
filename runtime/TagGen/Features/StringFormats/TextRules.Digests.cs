using TagGen.Features.StringFormats;

namespace TagGen.CompilerServices;

public static partial class TextRules
{
    /// <summary>An MD4 digest: 32 hexadecimal digits in lower case.</summary>
    public static bool IsMd4(ReadOnlySpan<char> text) => IsLowerHex(text, 32);

    /// <summary>An MD5 digest: 32 hexadecimal digits in lower case.</summary>
    public static bool IsMd5(ReadOnlySpan<char> text) => IsLowerHex(text, 32);

    /// <summary>A SHA-256 digest: 64 hexadecimal digits in lower case.</summary>
    public static bool IsSha256(ReadOnlySpan<char> text) => IsLowerHex(text, 64);

    /// <summary>A SHA-384 digest: 96 hexadecimal digits in lower case.</summary>
    public static bool IsSha384(ReadOnlySpan<char> text) => IsLowerHex(text, 96);

    /// <summary>A SHA-512 digest: 128 hexadecimal digits in lower case.</summary>
    public static bool IsSha512(ReadOnlySpan<char> text) => IsLowerHex(text, 128);

    /// <summary>A RIPEMD-128 digest: 32 hexadecimal digits in lower case.</summary>
    public static bool IsRipemd128(ReadOnlySpan<char> text) => IsLowerHex(text, 32);

    /// <summary>A RIPEMD-160 digest: 40 hexadecimal digits in lower case.</summary>
    public static bool IsRipemd160(ReadOnlySpan<char> text) => IsLowerHex(text, 40);

    /// <summary>A Tiger/128 digest: 32 hexadecimal digits in lower case.</summary>
    public static bool IsTiger128(ReadOnlySpan<char> text) => IsLowerHex(text, 32);

    /// <summary>A Tiger/160 digest: 40 hexadecimal digits in lower case.</summary>
    public static bool IsTiger160(ReadOnlySpan<char> text) => IsLowerHex(text, 40);

    /// <summary>A Tiger/192 digest: 48 hexadecimal digits in lower case.</summary>
    public static bool IsTiger192(ReadOnlySpan<char> text) => IsLowerHex(text, 48);

    private static bool IsLowerHex(ReadOnlySpan<char> text, int length) =>
        text.Length == length && !text.ContainsAnyExcept(Alphabets.LowerHex.Set);
}
