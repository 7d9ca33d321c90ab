using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using System.Text;

namespace TagGen.Engine;

/// <summary>Quick paths for strings of a known length. Most are short and ASCII, where a call costs more than the work.</summary>
internal static class AsciiText
{
    public const int LongestShort = 32;

    /// <summary>Copies text to a target that is at least as long. False means that it is not all ASCII.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryNarrow(ReadOnlySpan<char> text, Span<byte> target) =>
        text.Length > LongestShort ? TryNarrowLong(text, target) : TryNarrowShort(text, target);

    /// <summary>Likewise for up to <see cref="LongestShort"/> characters, without a call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryNarrowShort(ReadOnlySpan<char> text, Span<byte> target)
    {
        int length = text.Length;

        // Each range of lengths is two pieces that overlap.
        Vector128<ushort> all;
        if (length >= 16)
        {
            all = NarrowSixteen(text, target, 0) | NarrowSixteen(text, target, length - 16);
        }
        else if (length >= 8)
        {
            all = NarrowEight(text, target, 0) | NarrowEight(text, target, length - 8);
        }
        else if (length >= 4)
        {
            all = Vector128.Create(Unchecked.Read<ulong>(text, 0), Unchecked.Read<ulong>(text, length - 4)).AsUInt16();
            ulong ends = Vector128.Narrow(all, all).AsUInt64().ToScalar();
            Unchecked.Write(target, 0, (uint)ends);
            Unchecked.Write(target, length - 4, (uint)(ends >> 32));
        }
        else
        {
            int seen = 0;
            for (int i = 0; i < text.Length; i++)
            {
                seen |= text[i];
                Unchecked.Write(target, i, (byte)text[i]);
            }

            return seen < 0x80;
        }

        return (all & Vector128.Create((ushort)0xFF80)) == Vector128<ushort>.Zero;
    }

    /// <summary>A character that is not ASCII becomes 0 or a byte with the top bit, and so is below any printable one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> NarrowPrintable(Vector128<ushort> first, Vector128<ushort> second) => Sse2.IsSupported
        ? Sse2.PackUnsignedSaturate(first.AsInt16(), second.AsInt16())
        : Vector128.NarrowWithSaturation(first, second);

    /// <summary>Copies ASCII to a target of the same length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Widen(ReadOnlySpan<byte> text, Span<char> target)
    {
        int length = text.Length;
        if (length >= 16)
        {
            for (int i = 0; i < length - 16; i += 16)
                WidenSixteen(text, target, i);

            WidenSixteen(text, target, length - 16);
        }
        else if (length >= 8)
        {
            Unchecked.Write(target, 0, WidenEight(Unchecked.Read<ulong>(text, 0)));
            Unchecked.Write(target, length - 8, WidenEight(Unchecked.Read<ulong>(text, length - 8)));
        }
        else if (length >= 4)
        {
            Unchecked.Write(target, 0, WidenEight(Unchecked.Read<uint>(text, 0)).ToScalar());
            Unchecked.Write(target, length - 4, WidenEight(Unchecked.Read<uint>(text, length - 4)).ToScalar());
        }
        else if (length > 0)
        {
            Unchecked.Write(target, 0, (char)Unchecked.Read<byte>(text, 0));
            Unchecked.Write(target, length >> 1, (char)Unchecked.Read<byte>(text, length >> 1));
            Unchecked.Write(target, length - 1, (char)Unchecked.Read<byte>(text, length - 1));
        }
    }

    /// <summary>Whether <paramref name="input"/> has that many ASCII bytes from <paramref name="start"/> on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAt(ReadOnlySpan<byte> input, int start, int length)
    {
        if ((uint)length > LongestShort || input.Length - start < LongestShort)
            return (uint)length <= (uint)(input.Length - start) && Ascii.IsValid(input.Slice(start, length));

        uint high = Unchecked.Load128(input, start).ExtractMostSignificantBits()
            | (Unchecked.Load128(input, start + 16).ExtractMostSignificantBits() << 16);
        return (high & ((1UL << length) - 1)) == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ulong> WidenEight(ulong bytes) =>
        Vector128.WidenLower(Vector128.CreateScalarUnsafe(bytes).AsByte()).AsUInt64();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void WidenSixteen(ReadOnlySpan<byte> text, Span<char> target, int index) =>
        Unchecked.Write(target, index, Vector256.WidenLower(Unchecked.Load128(text, index).ToVector256Unsafe()));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryNarrowLong(ReadOnlySpan<char> text, Span<byte> target) =>
        Ascii.FromUtf16(text, target, out _) == System.Buffers.OperationStatus.Done;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> NarrowSixteen(ReadOnlySpan<char> text, Span<byte> target, int index)
    {
        Vector128<ushort> low = Unchecked.Read<Vector128<ushort>>(text, index);
        Vector128<ushort> high = Unchecked.Read<Vector128<ushort>>(text, index + 8);
        Unchecked.Write(target, index, Vector128.Narrow(low, high));
        return low | high;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> NarrowEight(ReadOnlySpan<char> text, Span<byte> target, int index)
    {
        Vector128<ushort> wide = Unchecked.Read<Vector128<ushort>>(text, index);
        Unchecked.Write(target, index, Vector128.Narrow(wide, wide).AsUInt64().ToScalar());
        return wide;
    }
}
