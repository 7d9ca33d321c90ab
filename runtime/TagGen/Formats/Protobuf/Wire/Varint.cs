using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

/// <summary>A number in groups of seven bits, lowest first. Each byte but the last has its top bit set.</summary>
internal static class Varint
{
    public const int Longest = 10;

    /// <summary>What <see cref="Read"/> gives when the input ends too early.</summary>
    public const int Cut = -1;

    /// <summary>What <see cref="Read"/> gives for more than 64 bits.</summary>
    public const int TooLong = -2;

    private const ulong TopBits = 0x8080808080808080;

    public static int LengthOf(ulong value) => ((BitOperations.Log2(value) * 9) + 73) >> 6;

    /// <summary>Writes a number and gives its end. It may touch <see cref="Longest"/> bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Write(Span<byte> target, int start, ulong value)
    {
        if (value >= 0x80)
            return WriteLong(target, start, value);

        Unchecked.Write(target, start, (byte)value);
        return start + 1;
    }

    /// <summary>Reads a number and gives its end, or else <see cref="Cut"/> or <see cref="TooLong"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Read(ReadOnlySpan<byte> input, int start, out ulong value)
    {
        if (input.Length - start < sizeof(ulong))
            return ReadByBytes(input, start, out value);

        ulong word = Unchecked.Read<ulong>(input, start);
        ulong ends = ~word & TopBits;
        if (ends == 0)
            return ReadByBytes(input, start, out value);

        value = Gather(word & (ends ^ (ends - 1)));
        return start + 1 + (BitOperations.TrailingZeroCount(ends) >> 3);
    }

    /// <summary>The number in the first <paramref name="length"/> bytes of a word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong FromWord(ulong word, int length) => Gather(word & (ulong.MaxValue >> (64 - (length * 8))));

    /// <summary>The bytes of a number below 2^56, as one word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong ToWord(ulong value, int length) => Spread(value) | (TopBits >> 8 >> (64 - (length * 8)));

    public static ulong ZigZag(long value) => (ulong)((value << 1) ^ (value >> 63));

    /// <summary>A negative <c>int32</c> should take ten bytes, but some writers give only its 32 bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long FromInt32(ulong value) => value <= uint.MaxValue ? (int)value : (long)value;

    public static long FromZigZag(ulong value) => (long)(value >> 1) ^ -(long)(value & 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int WriteLong(Span<byte> target, int start, ulong value)
    {
        if (value < 0x4000)
        {
            Unchecked.Write(target, start, (ushort)((value & 0x7F) | 0x80 | (value >> 7 << 8)));
            return start + 2;
        }

        int length = LengthOf(value);
        if (length <= sizeof(ulong))
        {
            Unchecked.Write(target, start, ToWord(value, length));
        }
        else
        {
            // The top bit of the ninth byte is both bit 63 and the mark that a tenth follows.
            Unchecked.Write(target, start, Spread(value) | TopBits);
            Unchecked.Write(target, start + sizeof(ulong), (ushort)((value >> 56) | 0x100));
        }

        return start + length;
    }

    private static int ReadByBytes(ReadOnlySpan<byte> input, int start, out ulong value)
    {
        value = 0;
        for (int position = start, shift = 0; position < input.Length; shift += 7)
        {
            byte next = input[position++];
            if (shift == 63 && next > 1)
                return TooLong;

            value |= (ulong)(next & 0x7F) << shift;
            if (next < 0x80)
                return position;
        }

        return Cut;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Spread(ulong value)
    {
        value = (value & 0x000000000FFFFFFF) | ((value & 0x00FFFFFFF0000000) << 4);
        value = (value & 0x00003FFF00003FFF) | ((value & 0x0FFFC0000FFFC000) << 2);
        return (value & 0x007F007F007F007F) | ((value & 0x3F803F803F803F80) << 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Gather(ulong word)
    {
        word = (word & 0x007F007F007F007F) | ((word & 0x7F007F007F007F00) >> 1);
        word = (word & 0x00003FFF00003FFF) | ((word & 0x3FFF00003FFF0000) >> 2);
        return (word & 0x000000000FFFFFFF) | ((word & 0x0FFFFFFF00000000) >> 4);
    }
}
