using System.Runtime.CompilerServices;

namespace TagGen.Engine;

/// <summary>Prints integers three digits at a time, from a table of 4 KB. Digits are the bytes of a little-endian word.</summary>
internal static class IntegerText
{
    /// <summary>The room that <see cref="Write(long, Span{byte})"/> needs.</summary>
    public const int Room = 24;

    private const uint Thousand = 1000, Million = 1_000_000, Billion = 1_000_000_000;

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
    public static int Write(ulong value, Span<byte> target)
    {
        if (value >= Billion)
            return WriteAny(value, target);
        if (value < Thousand)
            return WriteLeading((uint)value, 0, 0, target);

        (uint thousands, uint ones) = Math.DivRem((uint)value, Thousand);
        if (value < Million)
            return WriteLeading(thousands, Triples[ones], 3, target);

        uint millions = (uint)value / Million;
        int length = WriteLeading(millions, Triples[thousands - (millions * Thousand)], 3, target);
        Unchecked.Write(target, length, Triples[ones]);
        return length + 3;
    }

    /// <summary>The two digits of a number below 100.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Two(uint value) => (ushort)(Triples[value] >> 8);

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
        ArgumentOutOfRangeException.ThrowIfLessThan(target.Length, 12);
        int zeros = (int)(Triples[value] >> 24);
        Unchecked.Write(target, 0, (Three(value) | (following << 24)) >> (zeros * 8));
        return 3 + followingCount - zeros;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int WriteAny(ulong value, Span<byte> target)
    {
        if (value < Billion)
            return Write(value, target);

        (ulong billions, ulong rest) = Math.DivRem(value, Billion);
        (uint thousands, uint ones) = Math.DivRem((uint)rest, Thousand);
        int length = Write(billions, target);
        BitConverter.TryWriteBytes(target[length..], Six(thousands));
        BitConverter.TryWriteBytes(target[(length + 6)..], Triples[ones]);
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
