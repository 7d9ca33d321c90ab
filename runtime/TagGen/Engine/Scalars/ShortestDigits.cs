using System.Runtime.CompilerServices;

namespace TagGen.Engine;

/// <summary>Finds the fewest decimal digits that give a binary float back. They may end in zeros.</summary>
internal static class ShortestDigits
{
    /// <summary>The digits of a significand times a power of two, and their own <paramref name="power"/> of ten.</summary>
    /// <param name="significand">With its hidden bit.</param>
    /// <param name="exponent">The power of two.</param>
    /// <param name="startsBinade">Whether the next lower float is half as far away as the next higher.</param>
    /// <param name="power">The power of ten.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(ulong significand, int exponent, bool startsBinade, out int power)
    {
        int tens = ((exponent * 1262611) - (startsBinade ? 524031 : 0)) >> 22;
        power = tens;
        ulong digits = startsBinade ? 0 : Estimate(significand, exponent, tens);
        return digits != 0 ? digits : Decide(significand, exponent, startsBinade, tens);
    }

    /// <summary>
    /// Scales only the value, as Yaoyuan Guo's method does, and holds its last digit and fraction against half a step. Gives 0
    /// where the bits that were cut off could change the choice.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Estimate(ulong significand, int exponent, int power)
    {
        const int Places = 60;
        const ulong Ten = 10UL << Places, Half = 1UL << 63, Doubt = 4;
        int shift = exponent + PowersOfTen.Log2(-power) + 1;
        ulong high = PowersOfTen.High(-power);
        ulong value = significand << shift;
        ulong carry = PowersOfTen.MultiplyHigh(PowersOfTen.Low(-power), value);
        ulong fraction = (high * value) + carry;
        ulong floor = PowersOfTen.MultiplyHigh(high, value) + Bit(fraction < carry);

        ulong last = floor % 10;
        ulong aboveTens = (last << Places) | (fraction >> (64 - Places));
        ulong halfStep = high >> (65 - Places - shift);
        ulong upper = aboveTens + halfStep;
        if (floor < 10 || IsNear(fraction, Half) || IsNear(aboveTens, halfStep) || IsNear(upper, Ten))
            return 0;

        ulong nextTensFit = Bit(upper > Ten);
        return Choose(nextTensFit | Bit(aboveTens < halfStep), floor - last + (nextTensFit * 10), floor + (fraction >> 63));

        static bool IsNear(ulong first, ulong second) => first - second + Doubt <= 2 * Doubt;
    }

    // The Schubfach algorithm: scale the value and both ends of its rounding interval, then try one digit fewer.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ulong Decide(ulong significand, int exponent, bool startsBinade, int power)
    {
        int shift = exponent + PowersOfTen.Log2(-power) + 1;
        ulong high = PowersOfTen.High(-power);
        ulong low = PowersOfTen.Low(-power) + Bit((uint)-power > PowersOfTen.GreatestExact);
        ulong odd = significand & 1;
        ulong quarters = significand * 4;
        ulong lower = ScaleToOdd(high, low, (quarters - (startsBinade ? 1UL : 2)) << shift) + odd;
        ulong upper = ScaleToOdd(high, low, (quarters + 2) << shift) - odd;
        ulong exact = ScaleToOdd(high, low, quarters << shift);

        ulong floor = exact / 4;
        ulong tens = floor / 10 * 10;
        bool nextTensFit = (tens + 10) * 4 <= upper;
        if (floor >= 10 && (lower <= tens * 4) != nextTensFit)
            return nextTensFit ? tens + 10 : tens;

        bool ceilingFits = (floor + 1) * 4 <= upper;
        bool isDecided = (lower <= floor * 4) != ceilingFits;
        return floor + Bit(isDecided ? ceilingFits : (exact & 3) + (floor & 1) > 2);
    }

    /// <summary>No branch could predict this choice, so it is made with a mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Choose(ulong bit, ulong ifSet, ulong otherwise) => otherwise ^ ((otherwise ^ ifSet) & (0 - bit));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Bit(bool condition) => Unsafe.BitCast<bool, byte>(condition);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ScaleToOdd(ulong high, ulong low, ulong value)
    {
        ulong carry = PowersOfTen.MultiplyHigh(low, value);
        ulong fraction = (high * value) + carry;
        return (PowersOfTen.MultiplyHigh(high, value) + Bit(fraction < carry)) | Bit(fraction > 1);
    }
}
