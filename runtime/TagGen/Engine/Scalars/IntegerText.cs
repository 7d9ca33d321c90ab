using System.Runtime.CompilerServices;

namespace TagGen.Engine;

/// <summary>Prints integers three digits at a time, from a table of 4 KB. Digits are the bytes of a little-endian word.</summary>
internal static class IntegerText
{
    /// <summary>The room that <see cref="Write(long, Span{byte})"/> needs.</summary>
    public const int Room = 24;

    public const uint Billion = 1_000_000_000;

    private const uint Thousand = 1000, Million = 1_000_000;

    /// <summary>The three digits of each number below 1000, and above them how many are leading zeros.</summary>
    private static readonly uint[] Triples = CreateTriples();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(long value, Span<byte> target)
    {
        if (value >= 0)
            return Write((ulong)value, target);

        target[0] = (byte)'-';
        return 1 + WriteAny((ulong)-value, target[1..]);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(ulong value, Span<byte> target) =>
        value < Billion ? WriteShort((uint)value, target) : WriteAny(value, target);

    /// <summary>Writes a number below a billion, without a call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int WriteShort(uint value, Span<byte> target)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(target.Length, 12);
        if (value < Thousand)
            return WriteLeading(value, 0, 0, target);

        uint thousands = value / Thousand;
        uint ones = Triples[value - (thousands * Thousand)];
        if (thousands < Thousand)
            return WriteLeading(thousands, ones, 3, target);

        uint millions = value / Million;
        int length = WriteLeading(millions, Triples[thousands - (millions * Thousand)], 3, target);
        Unchecked.Write(target, length, ones);
        return length + 3;
    }

    /// <summary>The six digits of a number below a million.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Six(uint value)
    {
        (uint thousands, uint ones) = Math.DivRem(value, Thousand);
        return Three(thousands) | (Three(ones) << 24);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Three(uint value) => Triples[value] & 0xFFFFFF;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteLeading(uint value, ulong following, int followingCount, Span<byte> target)
    {
        uint triple = Triples[value];
        int zeros = (int)(triple >> 24);
        Unchecked.Write(target, 0, ((triple & 0xFFFFFF) | (following << 24)) >> (zeros * 8));
        return 3 + followingCount - zeros;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteAny(ulong value, Span<byte> target)
    {
        if (value < Billion)
            return WriteShort((uint)value, target);

        (ulong billions, ulong rest) = Math.DivRem(value, Billion);
        (uint thousands, uint ones) = Math.DivRem((uint)rest, Thousand);
        int length = Write(billions, target);
        Span<byte> nine = target.Slice(length, 10);
        Unchecked.Write(nine, 0, Six(thousands));
        Unchecked.Write(nine, 6, Triples[ones]);
        return length + 9;
    }

    private static uint[] CreateTriples()
    {
        uint[] triples = new uint[Thousand];
        for (uint value = 0; value < Thousand; value++)
        {
            uint zeros = value < 10 ? 2u : value < 100 ? 1u : 0u;
            triples[value] = 0x303030 | (value / 100) | ((value / 10 % 10) << 8) | ((value % 10) << 16) | (zeros << 24);
        }

        return triples;
    }
}
