using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TagGen;

/// <summary>Prints a finite float as the shortest text that reads back, laid out as JavaScript does.</summary>
internal static class FloatText
{
    private const int MostWholeDigits = 21;
    private const int MostLeadingZeros = 5;

    /// <summary>Needs <see cref="CompilerServices.ScalarText.Room"/> bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write<T>(T value, Span<byte> target)
        where T : struct =>
        typeof(T) == typeof(double) ? Write(Unsafe.BitCast<T, ulong>(value), 52, 11, target)
        : typeof(T) == typeof(float) ? Write(Unsafe.BitCast<T, uint>(value), 23, 8, target)
        : Write(Unsafe.BitCast<T, ushort>(value), 10, 5, target);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Write(ulong bits, int fractionBits, int exponentBits, Span<byte> target)
    {
        int sign = (int)(bits >> (fractionBits + exponentBits));
        int biased = (int)(bits >> fractionBits) & ((1 << exponentBits) - 1);
        ulong fraction = bits & ((1UL << fractionBits) - 1);
        ulong significand = biased == 0 ? fraction : fraction | (1UL << fractionBits);
        int exponent = Math.Max(biased, 1) - ((1 << (exponentBits - 1)) - 1) - fractionBits;
        target[0] = (byte)'-';
        return sign + WriteMagnitude(significand, exponent, fraction == 0 && biased > 1, target[sign..]);
    }

    private static int WriteMagnitude(ulong significand, int exponent, bool startsBinade, Span<byte> target)
    {
        if (significand == 0 || (exponent <= 0 && BitOperations.TrailingZeroCount(significand) >= -exponent))
            return Digits.Write(significand >> -exponent, target);

        int count = Digits.Write(Shortest(significand, exponent, startsBinade, out int power), target);
        int point = count + power;
        while (target[count - 1] == '0')
            count--;

        if (point <= 0 || point >= count)
            return LayOutRarely(target, count, point);

        InsertPoint(target, point);
        return count + 1;
    }

    // The Schubfach algorithm: scale the value and both ends of its rounding interval, then try one digit fewer.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Shortest(ulong significand, int exponent, bool startsBinade, out int power)
    {
        power = ((exponent * 1262611) - (startsBinade ? 524031 : 0)) >> 22;
        int shift = exponent + PowersOfTen.Log2(-power) + 1;
        ulong high = PowersOfTen.High(-power);
        ulong low = PowersOfTen.Low(-power) + ((uint)-power > PowersOfTen.GreatestExact ? 1UL : 0);
        ulong odd = significand & 1, quarters = significand * 4;
        ulong lower = ScaleToOdd(high, low, (quarters - (startsBinade ? 1UL : 2)) << shift) + odd;
        ulong upper = ScaleToOdd(high, low, (quarters + 2) << shift) - odd;
        ulong exact = ScaleToOdd(high, low, quarters << shift);

        ulong floor = exact / 4, tens = floor / 10 * 10;
        bool tensFit = lower <= tens * 4, nextTensFit = (tens + 10) * 4 <= upper;
        if (floor >= 10 && tensFit != nextTensFit)
            return nextTensFit ? tens + 10 : tens;

        bool floorFits = lower <= floor * 4, ceilingFits = (floor + 1) * 4 <= upper;
        bool roundsUp = floorFits != ceilingFits ? ceilingFits : (exact & 3) + (floor & 1) > 2;
        return floor + (roundsUp ? 1UL : 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ScaleToOdd(ulong high, ulong low, ulong value)
    {
        ulong carry = Math.BigMul(low, value, out _);
        ulong whole = Math.BigMul(high, value, out ulong fraction);
        fraction += carry;
        return (whole + (fraction < carry ? 1UL : 0)) | (fraction > 1 ? 1UL : 0);
    }

    // At most 16 digits follow the point.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void InsertPoint(Span<byte> target, int point)
    {
        Vector128.Create<byte>(target[point..]).CopyTo(target[(point + 1)..]);
        target[point] = (byte)'.';
    }

    private static int LayOutRarely(Span<byte> target, int count, int point)
    {
        if (point is > 0 and <= MostWholeDigits)
        {
            target[count..point].Fill((byte)'0');
            return point;
        }

        if (point is <= 0 and >= -MostLeadingZeros)
        {
            target[..count].CopyTo(target[(2 - point)..]);
            "0.00000"u8[..(2 - point)].CopyTo(target);
            return count + 2 - point;
        }

        InsertPoint(target, 1);
        int length = count == 1 ? 1 : count + 1;
        (point > 0 ? "e+"u8 : "e-"u8).CopyTo(target[length..]);
        return length + 2 + Digits.Write(Math.Abs(point - 1), target[(length + 2)..]);
    }
}
