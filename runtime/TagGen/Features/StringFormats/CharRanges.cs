using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace TagGen.Features.StringFormats;

/// <summary>
/// Searches by an inclusive range of characters. The framework's <c>IndexOfAnyInRange</c> is generic, and allocates on every
/// call until the JIT has optimised it.
/// </summary>
internal static class CharRanges
{
    public static bool HasAnyBetween(this ReadOnlySpan<char> text, char first, char last) => text.IndexBetween(first, last) >= 0;

    public static bool HasAnyOutside(this ReadOnlySpan<char> text, char first, char last) => text.IndexOutside(first, last) >= 0;

    // What lies outside a range is the range that wraps around through U+FFFF.
    public static int IndexOutside(this ReadOnlySpan<char> text, char first, char last) =>
        text.IndexBetween((char)(last + 1), (char)(first - 1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int IndexBetween(this ReadOnlySpan<char> text, char first, char last) =>
        Find(MemoryMarshal.Cast<char, ushort>(text), first, (ushort)(last - first));

    private static int Find(ReadOnlySpan<ushort> text, ushort first, ushort width)
    {
        int lastStart = text.Length - Vector128<ushort>.Count;
        if (lastStart < 0 || !Vector128.IsHardwareAccelerated)
        {
            for (int i = 0; i < text.Length; i++)
            {
                if ((ushort)(text[i] - first) <= width)
                    return i;
            }

            return -1;
        }

        // The last block overlaps the one before it, which leaves no remainder.
        for (int start = 0; ; start = Math.Min(start + Vector128<ushort>.Count, lastStart))
        {
            Vector128<ushort> offsets = Vector128.Create(text[start..]) - Vector128.Create(first);
            uint hits = Vector128.LessThanOrEqual(offsets, Vector128.Create(width)).ExtractMostSignificantBits();
            if (hits != 0)
                return start + BitOperations.TrailingZeroCount(hits);
            if (start == lastStart)
                return -1;
        }
    }
}
