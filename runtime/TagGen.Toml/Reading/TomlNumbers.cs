using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Toml;

/// <summary>The grammar of TOML's integers and floats.</summary>
internal static class TomlNumbers
{
    /// <summary>Whether the text is digits alone, or with a point between them, as most numbers are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsSimple(ReadOnlySpan<byte> text, out ValueKind kind)
    {
        kind = ValueKind.Int64;
        for (int i = 0; i < text.Length; i++)
        {
            if (char.IsAsciiDigit((char)text[i]))
                continue;
            if (text[i] != '.' || kind == ValueKind.Double || i == 0 || i == text.Length - 1)
                return false;

            kind = ValueKind.Double;
        }

        return text is not ([] or [(byte)'0', not (byte)'.', ..]);
    }

    public static bool IsNamed(ReadOnlySpan<byte> text) => text.SequenceEqual("inf"u8) || text.SequenceEqual("nan"u8);

    /// <summary>The radix that the number's prefix names, or 0 without one.</summary>
    public static int RadixOf(ReadOnlySpan<byte> text) => text switch
    {
        [(byte)'0', (byte)'x', ..] => 16,
        [(byte)'0', (byte)'o', ..] => 8,
        [(byte)'0', (byte)'b', ..] => 2,
        _ => 0,
    };

    /// <summary>Whether the text is an integer or a float; null if it is neither.</summary>
    public static ValueKind? KindOf(ReadOnlySpan<byte> text)
    {
        if (RadixOf(text) is > 0 and int radix)
        {
            text = text[2..];
            return TrySkipDigits(ref text, radix) && text.IsEmpty ? ValueKind.Int64 : null;
        }

        text = WithoutSign(text);
        if (IsNamed(text))
            return ValueKind.Double;
        if (text is [(byte)'0', (>= (byte)'0' and <= (byte)'9') or (byte)'_', ..] || !TrySkipDigits(ref text, 10))
            return null;
        if (text.IsEmpty)
            return ValueKind.Int64;

        bool isValid = true;
        if (text[0] == '.')
        {
            text = text[1..];
            isValid = TrySkipDigits(ref text, 10);
        }

        if (text is [(byte)'e' or (byte)'E', ..])
        {
            text = WithoutSign(text[1..]);
            isValid &= TrySkipDigits(ref text, 10);
        }

        return isValid && text.IsEmpty ? ValueKind.Double : null;
    }

    /// <summary>Whether a valid decimal integer is within the range of <see cref="long"/>.</summary>
    public static bool FitsLong(ReadOnlySpan<byte> text) =>
        TryParseDigits(WithoutSign(text), 10, out ulong size) && size <= long.MaxValue + (text[0] == '-' ? 1UL : 0UL);

    /// <summary>Reads valid digits. False means that they are beyond 64 bits.</summary>
    public static bool TryParseDigits(ReadOnlySpan<byte> digits, int radix, out ulong value)
    {
        UInt128 sum = 0;
        for (int i = 0; i < digits.Length && sum <= ulong.MaxValue; i++)
        {
            if (digits[i] != '_')
                sum = (sum * (uint)radix) + (uint)Spelling.ValueOfDigit(digits[i]);
        }

        value = (ulong)sum;
        return sum <= ulong.MaxValue;
    }

    /// <summary>Takes digits off the front. There has to be one at least, and one on each side of an underscore.</summary>
    private static bool TrySkipDigits(ref ReadOnlySpan<byte> text, int radix)
    {
        bool isAfterDigit = false;
        int length = 0;
        for (; length < text.Length; length++)
        {
            bool isDigit = Spelling.ValueOfDigit(text[length]) < radix;
            if (!isDigit && (text[length] != '_' || !isAfterDigit))
                break;

            isAfterDigit = isDigit;
        }

        text = text[length..];
        return isAfterDigit;
    }

    private static ReadOnlySpan<byte> WithoutSign(ReadOnlySpan<byte> text) =>
        text is [(byte)'-' or (byte)'+', ..] ? text[1..] : text;
}
