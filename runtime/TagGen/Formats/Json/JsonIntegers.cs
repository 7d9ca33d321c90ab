using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>Reads the integers that need no closer look: a sign and up to 18 digits.</summary>
internal static class JsonIntegers
{
    /// <summary>So many digits always fit a <see cref="long"/>.</summary>
    public const int SafeDigits = 18;

    /// <summary>
    /// Gives the length of a number of up to 15 digits and no sign, or else 0. The text must have eight bytes from its start.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ScanShort<T>(ReadOnlySpan<byte> text, int start, out T value)
        where T : struct, IBinaryInteger<T>
    {
        Unsafe.SkipInit(out value);
        ulong word = Unchecked.Read<ulong>(text, start);
        int bits = Digits.BitsOfLeading(word);
        if (bits == 0 || ((byte)word == '0' && bits > 8))
            return 0;

        ulong number = Digits.Leading(word, bits);
        int length = bits >> 3;
        if (bits == 64)
        {
            if (text.Length - start < 2 * sizeof(ulong))
                return 0;

            word = Unchecked.Read<ulong>(text, start + sizeof(ulong));
            bits = Digits.BitsOfLeading(word);
            if (bits == 64)
                return 0;
            if (bits > 0)
                number = (number * Digits.Powers[(bits >> 3) & 7]) + Digits.Leading(word, bits);

            length += bits >> 3;
        }

        byte next = (byte)(word >> bits);
        if (next != ',' && (next == '.' || (next | 0x20) == 'e'))
            return 0;

        return IntegerScalar<T>.TryFrom((long)number, out value) ? length : 0;
    }

    /// <summary>Gives the end of the number at <paramref name="start"/>, or 0 if it is anything else or does not fit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Scan<T>(ReadOnlySpan<byte> text, int start, out T value)
        where T : struct, IBinaryInteger<T>
    {
        value = default;
        bool isNegative = (uint)start < (uint)text.Length && text[start] == '-';
        int first = isNegative ? start + 1 : start;
        ulong number = 0;
        int end = Digits.Read(text, first, ref number);
        bool isPlain = (uint)(end - first - 1) < SafeDigits && (end - first == 1 || text[first] != '0')
            && ((uint)end >= (uint)text.Length || (text[end] != '.' && (text[end] | 0x20) != 'e'));
        return isPlain && IntegerScalar<T>.TryFrom(isNegative ? -(long)number : (long)number, out value) ? end : 0;
    }
}
