using System.Numerics;
using System.Runtime.CompilerServices;

namespace TagGen.Engine;

/// <summary>
/// A number in JSON's grammar, taken apart: its value is <see cref="Mantissa"/> times 10^<see cref="Exponent"/>.
/// </summary>
internal struct DecimalParts
{
    private const int MostDigits = 19;
    private const int LargestExponent = 100_000;

    public ulong Mantissa;
    public int Exponent;
    public bool IsNegative;

    /// <summary>Whether the parts hold all of the number. When they do not, the base library converts its text.</summary>
    public bool IsWhole;

    private static ReadOnlySpan<double> ExactPowers =>
    [
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11,
        1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
    ];

    /// <summary>Reads the number at <paramref name="start"/> and gives its end, or the complement of where it breaks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Scan(ReadOnlySpan<byte> text, int start, out DecimalParts parts)
    {
        parts = default;
        parts.IsNegative = At(text, start) == '-';
        int first = parts.IsNegative ? start + 1 : start;
        ulong mantissa = 0;
        int end = Digits.Read(text, first, ref mantissa);
        int count = end - first;
        if (count == 0 || (count > 1 && text[first] == '0'))
            return ~first;

        if (At(text, end) == '.')
        {
            int fraction = end + 1;
            end = Digits.Read(text, fraction, ref mantissa);
            if (end == fraction)
                return ~end;

            parts.Exponent = fraction - end;
            count += end - fraction;
        }

        parts.Mantissa = mantissa;
        parts.IsWhole = count <= MostDigits;
        if ((At(text, end) | 0x20) != 'e')
            return end;

        (end, int exponent) = ScanExponent(text, end + 1);
        parts.Exponent += exponent;
        return end;
    }

    /// <summary>
    /// Likewise in one step, for digits on both sides of a point that end within eight bytes, as prices do. Gives their length,
    /// or else 0. What follows them is for the caller to judge.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ScanShort(ulong characters, out DecimalParts parts)
    {
        parts = default;
        int whole = Digits.BitsOfLeading(characters);
        if ((uint)(whole - 8) > 32 || (byte)(characters >> whole) != '.' || ((byte)characters == '0' && whole > 8))
            return 0;

        ulong before = (1UL << whole) - 1;
        ulong joined = (characters & before) | ((characters >> 8) & ~before);
        int all = Digits.BitsOfLeading(joined);
        if (all == whole || all == 56 || ((byte)(joined >> all) | 0x20) == 'e')
            return 0;

        parts.Mantissa = Digits.Leading(joined, all);
        parts.Exponent = (whole - all) >> 3;
        parts.IsWhole = true;
        return (all >> 3) + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetDouble(out double value)
    {
        if (Mantissa <= 1UL << 53 && (uint)(Exponent + 22) <= 44)
            value = Exponent < 0 ? (long)Mantissa / ExactPowers[-Exponent] : (long)Mantissa * ExactPowers[Exponent];
        else
            value = Round(Mantissa, Exponent);

        value = IsNegative ? -value : value;
        return IsWhole && !double.IsNaN(value);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryGetDecimal(out decimal value)
    {
        bool fits = IsWhole && Exponent is <= 0 and >= -28;
        value = fits ? new decimal((int)Mantissa, (int)(Mantissa >> 32), 0, IsNegative, (byte)-Exponent) : 0;
        return fits;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int At(ReadOnlySpan<byte> text, int position) => (uint)position < (uint)text.Length ? text[position] : 0;

    private static (int End, int Exponent) ScanExponent(ReadOnlySpan<byte> text, int start)
    {
        int first = At(text, start) is '+' or '-' ? start + 1 : start;
        int end = first, exponent = 0;
        for (; char.IsAsciiDigit((char)At(text, end)); end++)
            exponent = Math.Min((exponent * 10) + (text[end] - '0'), LargestExponent);

        return (end == first ? ~end : end, At(text, start) == '-' ? -exponent : exponent);
    }

    // The Eisel-Lemire algorithm. It gives NaN where 128 bits cannot decide, and outside the range of normal doubles.
    private static double Round(ulong mantissa, int power)
    {
        if (mantissa == 0 || power is < PowersOfTen.Least or > PowersOfTen.Greatest)
            return double.NaN;

        int shift = BitOperations.LeadingZeroCount(mantissa);
        mantissa <<= shift;
        ulong high = PowersOfTen.MultiplyHigh(mantissa, PowersOfTen.High(power)), low = mantissa * PowersOfTen.High(power);
        if ((high & 0x1FF) == 0x1FF && low + mantissa < low)
        {
            ulong carry = Math.BigMul(mantissa, PowersOfTen.Low(power), out ulong rest);
            low += carry;
            high += low < carry ? 1UL : 0;
            if ((high & 0x1FF) == 0x1FF && low == ulong.MaxValue && rest + mantissa < rest)
                return double.NaN;
        }

        int top = (int)(high >> 63);
        ulong bits = high >> (top + 9);
        int exponent = PowersOfTen.Log2(power) + 63 + 1023 + top - shift;
        bool mayBeHalfway = low == 0 && (high & 0x1FF) == 0 && (bits & 3) == 1;
        if (mayBeHalfway || exponent is < 1 or > 2045)
            return double.NaN;

        // Adding lets the hidden bit, and a carry out of the rounding, move into the exponent.
        return BitConverter.UInt64BitsToDouble(((ulong)(exponent - 1) << 52) + ((bits + 1) >> 1));
    }
}
