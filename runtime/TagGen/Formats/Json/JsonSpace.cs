using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>Steps over the white space of JSON, a vector at a time.</summary>
internal static class JsonSpace
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Skip(ReadOnlySpan<byte> input, int at)
    {
        for (; input.Length - at >= Vector256<byte>.Count; at += Vector256<byte>.Count)
        {
            uint others = ~Spaces(Unchecked.Read<Vector256<byte>>(input, at));
            if (others != 0)
                return at + BitOperations.TrailingZeroCount(others);
        }

        while ((uint)at < (uint)input.Length && IsSpace(input[at]))
            at++;

        return at < input.Length ? at : input.Length;
    }

    // An object's lines are indented alike. Going on from the last width spares what follows the wait for the count.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Indentation(Vector256<byte> line, ref int lastWidth)
    {
        uint spaces = Vector256.Equals(line, Vector256.Create((byte)' ')).ExtractMostSignificantBits();
        if (BitOperations.TrailingZeroCount(~spaces) != lastWidth)
            lastWidth = BitOperations.TrailingZeroCount(~spaces);

        return lastWidth;
    }

    public static bool IsSpace(byte next) => next is (byte)' ' or (byte)'\n' or (byte)'\r' or (byte)'\t';

    /// <summary>One bit for each byte that is white space.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Spaces(Vector256<byte> bytes)
    {
        if (Avx2.IsSupported)
        {
            // The four differ in their low four bits, so one lookup by those gives the only one that a byte could be.
            Vector256<byte> byLowBits = Vector256.Create(Vector128.Create(" \0\0\0\0\0\0\0\0\t\n\0\0\r\0\0"u8));
            return Vector256.Equals(Avx2.Shuffle(byLowBits, bytes), bytes).ExtractMostSignificantBits();
        }

        return (Vector256.Equals(bytes, Vector256.Create((byte)' ')) | Vector256.Equals(bytes, Vector256.Create((byte)'\n'))
            | Vector256.Equals(bytes, Vector256.Create((byte)'\r')) | Vector256.Equals(bytes, Vector256.Create((byte)'\t')))
            .ExtractMostSignificantBits();
    }
}
