using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TagGen.Engine;

/// <summary>Prints a finite float as the shortest text that reads back, laid out as JavaScript does.</summary>
internal static class FloatText
{
    private const int MostDigits = 17;
    private const int MostWholeDigits = 21;
    private const int MostLeadingZeros = 5;

    /// <summary>Needs <see cref="ScalarText.Room"/> bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write<T>(T value, Span<byte> target)
        where T : struct =>
        typeof(T) == typeof(double) ? WriteDouble(Unsafe.BitCast<T, double>(value), target)
        : typeof(T) == typeof(float) ? Write(Unsafe.BitCast<T, uint>(value), 23, 8, target)
        : Write(Unsafe.BitCast<T, ushort>(value), 10, 5, target);

    // What people enter has few places. If up to 15 digits give the double back, no others do, and no search is needed.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteDouble(double value, Span<byte> target)
    {
        const uint Scale = 1_000_000;
        const ulong SixZeros = Digits.Zeros >> 16;
        double magnitude = Math.Abs(value);
        long scaled = double.ConvertToIntegerNative<long>((magnitude * Scale) + 0.5);
        if (scaled is <= 0 or >= 1_000_000_000L * Scale || (double)scaled / Scale != magnitude)
            return Write(BitConverter.DoubleToUInt64Bits(value), 52, 11, target);

        (ulong whole, ulong fraction) = Math.DivRem((ulong)scaled, Scale);
        int length = value < 0 ? 1 : 0;
        target[0] = (byte)'-';
        length += IntegerText.Write(whole, target[length..]);
        if (fraction == 0)
            return length;

        ulong places = IntegerText.Six((uint)fraction);
        Unchecked.Write(target.Slice(length, sizeof(ulong)), 0, (places << 8) | '.');
        return length + 9 - (BitOperations.LeadingZeroCount(places ^ SixZeros) >> 3);
    }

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
            return IntegerText.Write(significand >> -exponent, target);

        // The digits are padded to 17: one, and then a vector of 16.
        ulong digits = ShortestDigits.Of(significand, exponent, startsBinade, out int power);
        int count = Digits.Count(digits);
        int point = count + power;
        (ulong upper, ulong last) = Math.DivRem(digits * Digits.WidePowers[MostDigits - count], Digits.Block);
        (uint first, uint middle) = Math.DivRem((uint)upper, Digits.Block);
        Vector128<byte> rest = Digits.Spread(middle, (uint)last);
        count = 33 - BitOperations.LeadingZeroCount(
            ~Vector128.Equals(rest, Vector128<byte>.Zero).ExtractMostSignificantBits() & 0xFFFF);
        rest |= Vector128.Create((byte)'0');
        target[0] = (byte)('0' + first);
        rest.CopyTo(target[1..]);
        if (point <= 0 || point >= count)
            return LayOutRarely(target, rest, count, point);

        InsertPoint(target, rest, point);
        return count + 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void InsertPoint(Span<byte> target, Vector128<byte> rest, int point)
    {
        ByteLanes.Pick(rest, Vector128<byte>.Indices + Vector128.Create((byte)(point - 1))).CopyTo(target[(point + 1)..]);
        target[point] = (byte)'.';
    }

    private static int LayOutRarely(Span<byte> target, Vector128<byte> rest, int count, int point)
    {
        if (point is > 0 and <= MostWholeDigits)
        {
            target[count..point].Fill((byte)'0');
            return point;
        }

        if (point is <= 0 and >= -MostLeadingZeros)
        {
            byte first = target[0];
            "0.000000"u8.CopyTo(target);
            target[2 - point] = first;
            rest.CopyTo(target[(3 - point)..]);
            return count + 2 - point;
        }

        InsertPoint(target, rest, 1);
        int length = count == 1 ? 1 : count + 1;
        (point > 0 ? "e+"u8 : "e-"u8).CopyTo(target[length..]);
        return length + 2 + IntegerText.Write(Math.Abs(point - 1), target[(length + 2)..]);
    }
}
