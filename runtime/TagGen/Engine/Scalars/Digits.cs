using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace TagGen.Engine;

/// <summary>Converts eight decimal digits at a time, as the bytes of one little-endian word.</summary>
internal static class Digits
{
    public const ulong Zeros = 0x3030303030303030;

    public const uint Block = 100_000_000;

    public static ReadOnlySpan<ulong> WidePowers =>
    [
        1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, Block, Block * 10UL, Block * 100UL, Block * 1000UL,
        Block * 10_000UL, Block * 100_000UL, Block * 1_000_000UL, Block * 10_000_000UL, Block * 100_000_000UL,
        Block * 1_000_000_000UL, Block * 10_000_000_000UL, Block * 100_000_000_000UL,
    ];

    public static ReadOnlySpan<uint> Powers => [1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, Block];

    /// <summary>
    /// How many digits a positive number has. What is written next then need not wait for the digits themselves.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(ulong value)
    {
        int estimate = ((BitOperations.Log2(value) + 1) * 1233) >> 12;
        return estimate + (value >= WidePowers[estimate] ? 1 : 0);
    }

    /// <summary>The eight digits of a number below 10^8, with leading zeros, each as a byte from 0 to 9.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Spread(uint value)
    {
        ulong upper = value / 10_000;
        ulong fours = upper | ((value - (upper * 10_000)) << 32);
        ulong hundreds = ((fours * 10486) >> 20) & 0x0000007F0000007F;
        return SpreadPairs(hundreds | ((fours - (hundreds * 100)) << 16));
    }

    /// <summary>Likewise for two such numbers at once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Spread(uint first, uint second)
    {
        if (!Sse2.IsSupported)
            return Vector128.Create(Spread(first), Spread(second)).AsByte();

        Vector128<uint> eights = Vector128.Create(first, (ulong)second).AsUInt32();
        Vector128<ulong> upper = Sse2.Multiply(eights, Vector128.Create(109_951_163u)) >>> 40;
        Vector128<ulong> lower = eights.AsUInt64() - Sse2.Multiply(upper.AsUInt32(), Vector128.Create(10_000u));
        Vector128<ushort> fours = (upper | (lower << 32)).AsUInt16();
        Vector128<ushort> hundreds = Sse2.MultiplyHigh(fours, Vector128.Create((ushort)5243)) >>> 3;
        Vector128<ushort> pairs = hundreds | ((fours - (hundreds * 100)).AsUInt32() << 16).AsUInt16();
        Vector128<ushort> tens = Sse2.MultiplyHigh(pairs, Vector128.Create((ushort)6554));
        return (tens | ((pairs - (tens * 10)) << 8)).AsByte();
    }

    /// <summary>Likewise for four numbers below 100, which have 16 bits each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong SpreadPairs(ulong pairs)
    {
        ulong tens = ((pairs * 103) >> 10) & 0x000F000F000F000F;
        return tens | ((pairs - (tens * 10)) << 8);
    }

    /// <summary>
    /// Appends the digits at <paramref name="position"/> to a number, which wraps after 19, and gives their end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<byte> text, int position, ref ulong number)
    {
        while (text.Length - position >= sizeof(ulong))
        {
            ulong digits = Unchecked.Read<ulong>(text, position) ^ Zeros;
            ulong others = NotDigits(digits);
            if (others == 0)
            {
                number = (number * Block) + Gather(digits);
                position += sizeof(ulong);
                continue;
            }

            int count = BitOperations.TrailingZeroCount(others) >> 3;
            number = (number * Powers[count]) + Gather(digits << 8 << (56 - (count * 8)));
            return position + count;
        }

        for (; (uint)position < (uint)text.Length && char.IsAsciiDigit((char)text[position]); position++)
            number = (number * 10) + (uint)(text[position] - '0');

        return position;
    }

    /// <summary>
    /// Reads a number of a known length in one step, if it is at most eight characters of digits and a point, and
    /// <paramref name="input"/> has eight bytes from its start on. False leaves the verdict to the full parser.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryReadShortDecimal(ReadOnlySpan<byte> input, int start, int length, out decimal value)
    {
        value = default;
        if ((uint)(length - 1) >= sizeof(ulong) || input.Length - start < sizeof(ulong))
            return false;

        ulong digits = (Unchecked.Read<ulong>(input, start) ^ Zeros) << (64 - (length * 8));
        ulong others = NotDigits(digits);
        int scale = 0;
        if (others != 0)
        {
            int point = BitOperations.TrailingZeroCount(others) - 7;
            scale = 7 - (point >> 3);
            if (!BitOperations.IsPow2(others) || (byte)(digits >> point) != ('.' ^ '0') || scale == 0)
                return false;

            ulong before = (1UL << point) - 1;
            digits = ((digits & before) << 8) | (digits & (~before << 8));
        }

        value = new decimal((int)Gather(digits), 0, 0, false, (byte)scale);
        return true;
    }

    /// <summary>How many bits the digits at the start of eight characters take.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int BitsOfLeading(ulong characters) => BitOperations.TrailingZeroCount(NotDigits(characters ^ Zeros)) & ~7;

    /// <summary>The value of those digits, of which there is at least one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Leading(ulong characters, int bits) => Gather((characters ^ Zeros) << -bits);

    /// <summary>
    /// Holds eight characters to a pattern, which has <c>0</c> for each digit and <paramref name="digitBytes"/> set there.
    /// Each byte of <paramref name="pairs"/> is the number that its digit makes with the next.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryMatch(ulong characters, ulong pattern, ulong digitBytes, out ulong pairs)
    {
        ulong digits = characters ^ pattern;
        pairs = (digits * 10) + (digits >> 8);
        return (NotDigits(digits) | (digits & ~digitBytes)) == 0;
    }

    /// <summary>The top bit of each byte that is above 9.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong NotDigits(ulong digits) => ((digits + 0x7676767676767676) | digits) & 0x8080808080808080;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Gather(ulong digits)
    {
        ulong pairs = ((digits * 2561) >> 8) & 0x00FF00FF00FF00FF;
        ulong fours = ((pairs * 6553601) >> 16) & 0x0000FFFF0000FFFF;
        return (fours * 42949672960001) >> 32;
    }
}
