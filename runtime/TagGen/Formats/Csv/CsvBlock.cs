using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using TagGen.Engine;

namespace TagGen.Formats.Csv;

/// <summary>What stands where in 64 bytes of input, with one bit for each byte.</summary>
internal readonly struct CsvBlock
{
    public const int Size = 64;

    public readonly ulong Delimiters;
    public readonly ulong Quotes;
    public readonly ulong Breaks;
    public readonly ulong NotAscii;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CsvBlock(ReadOnlySpan<byte> input, int start, byte delimiter)
    {
        Vector256<byte> low = Unchecked.Read<Vector256<byte>>(input, start),
            high = Unchecked.Read<Vector256<byte>>(input, start + (Size / 2));
        Delimiters = Bits(Is(low, delimiter), Is(high, delimiter));
        Quotes = Bits(Is(low, DoubledQuotes.Quote), Is(high, DoubledQuotes.Quote));
        Breaks = Bits(Is(low, (byte)'\n') | Is(low, (byte)'\r'), Is(high, (byte)'\n') | Is(high, (byte)'\r'));
        NotAscii = Bits(low, high);
    }

    /// <summary>The bits from each odd quote up to, but without, the next one: the running parity of the quotes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Between(ulong quotes)
    {
        if (Pclmulqdq.IsSupported)
            return Pclmulqdq.CarrylessMultiply(Vector128.CreateScalar(quotes), Vector128<ulong>.AllBitsSet, 0).ToScalar();

        quotes ^= quotes << 1;
        quotes ^= quotes << 2;
        quotes ^= quotes << 4;
        quotes ^= quotes << 8;
        quotes ^= quotes << 16;
        return quotes ^ (quotes << 32);
    }

    /// <summary>
    /// Appends the place of each bit to a list of integers, and gives the new count. It writes eight at a time, needed or not,
    /// since a loop that ends after a varying number of turns is mispredicted.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AppendPlaces(ulong bits, int start, Span<byte> places, int count)
    {
        int total = count + BitOperations.PopCount(bits);
        do
        {
            bits = AppendFour(bits, start, places, count * sizeof(int));
            bits = AppendFour(bits, start, places, (count + 4) * sizeof(int));
            count += 8;
        }
        while (bits != 0);

        return total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong AppendFour(ulong bits, int start, Span<byte> places, int offset)
    {
        Span<byte> four = Unchecked.Tail(places, offset);
        Unchecked.Write(four, 0, start + BitOperations.TrailingZeroCount(bits));
        Unchecked.Write(four, 4, start + BitOperations.TrailingZeroCount(bits &= bits - 1));
        Unchecked.Write(four, 8, start + BitOperations.TrailingZeroCount(bits &= bits - 1));
        Unchecked.Write(four, 12, start + BitOperations.TrailingZeroCount(bits &= bits - 1));
        return bits & (bits - 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<byte> Is(Vector256<byte> bytes, byte wanted) => Vector256.Equals(bytes, Vector256.Create(wanted));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Bits(Vector256<byte> low, Vector256<byte> high) =>
        low.ExtractMostSignificantBits() | ((ulong)high.ExtractMostSignificantBits() << 32);
}
