using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using static TagGen.Engine.Utf8Encoder;

namespace TagGen.Engine;

/// <summary>Checks UTF-8 and turns it into UTF-16, as the counterpart of <see cref="Utf8Encoder"/>.</summary>
internal static class Utf8Decoder
{
    private const int EightTriples = 24;

    /// <summary>Gives the count of characters, or -1 if the text is not UTF-8. The target is as long as the text.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Copy(ReadOnlySpan<byte> text, Span<char> target)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(target.Length, text.Length);
        int read = 0, written = 0;
        while ((uint)read < (uint)text.Length)
        {
            if (text[read] < 0x80)
            {
                int count = CopyAscii(text, read, target, written);
                read += count;
                written += count;
                continue;
            }

            (int taken, int given) = CopyBeyondAscii(text, read, target, written);
            if (taken == 0)
                return -1;

            read += taken;
            written += given;
        }

        return written;
    }

    /// <summary>
    /// Copies one or more characters that are not ASCII, or none if the first is not valid. The target has room for eight, or
    /// for as many as the text has bytes left.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Read, int Written) CopyBeyondAscii(ReadOnlySpan<byte> text, int read, Span<char> target, int written)
    {
        uint lead = text[read];
        if (lead is >= 0xC2 and < 0xE0 && read + 1 < text.Length && (text[read + 1] & 0xC0) == 0x80)
        {
            Unchecked.Write(target, written, (char)(((lead & 0x1F) << 6) | (text[read + 1] & 0x3Fu)));
            return (2, 1);
        }

        if (CopyTriples(text, read, target, written) is > 0 and int count)
            return (count * 3, count);

        return TryCopyPair(text[read..], target[written..]) ? (4, 2) : (0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyAscii(ReadOnlySpan<byte> text, int read, Span<char> target, int written)
    {
        if (text.Length - read < Vector128<byte>.Count)
        {
            Unchecked.Write(target, written, (char)text[read]);
            return 1;
        }

        Vector128<byte> bytes = Unchecked.Load128(text, read);
        Unchecked.Write(target, written, Vector128.WidenLower(bytes));
        Unchecked.Write(target, written + Vector128<ushort>.Count, Vector128.WidenUpper(bytes));
        return BitOperations.TrailingZeroCount(bytes.ExtractMostSignificantBits() | 0x10000);
    }

    /// <summary>Copies up to eight valid characters of three bytes, and gives their count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyTriples(ReadOnlySpan<byte> text, int read, Span<char> target, int written)
    {
        if (text.Length - read < EightTriples)
        {
            if (text.Length - read < 3)
                return 0;

            (uint front, uint back) = (Unchecked.Read<ushort>(text, read), text[read + 2]);
            char one = (char)((front << 12) | ((front >> 2) & 0x0FC0) | (back & 0x3F));
            Unchecked.Write(target, written, one);
            return (front & 0xC0F0) == 0x80E0 && (back & 0xC0) == 0x80 && one >= 0x800 && !char.IsSurrogate(one) ? 1 : 0;
        }

        const byte No = 0xFF;
        (Vector128<byte> first, Vector128<byte> last) = (Unchecked.Load128(text, read), Unchecked.Load128(text, read + 8));
        Vector128<ushort> fronts = (
            Vector128.Shuffle(first, Vector128.Create(0, 1, 3, 4, 6, 7, 9, 10, No, No, No, No, No, No, No, No))
            | Vector128.Shuffle(last, Vector128.Create(No, No, No, No, No, No, No, No, 4, 5, 7, 8, 10, 11, 13, 14))).AsUInt16();
        Vector128<ushort> backs = (
            Vector128.Shuffle(first, Vector128.Create(2, No, 5, No, 8, No, 11, No, No, No, No, No, No, No, No, No))
            | Vector128.Shuffle(last, Vector128.Create(No, No, No, No, No, No, No, No, 6, No, 9, No, 12, No, 15, No))).AsUInt16();
        Vector128<ushort> eight = (fronts << 12) | ((fronts >>> 2) & Lanes(0x0FC0)) | (backs & Lanes(0x3F));
        Unchecked.Write(target, written, eight);
        Vector128<ushort> misfits = ((fronts & Lanes(0xC0F0)) ^ Lanes(0x80E0)) | ((backs & Lanes(0xC0)) ^ Lanes(0x80));
        return CountBefore(NotThreeBytes(eight) | ~Vector128.Equals(misfits, Vector128<ushort>.Zero));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryCopyPair(ReadOnlySpan<byte> text, Span<char> target) =>
        Rune.DecodeFromUtf8(text, out Rune character, out _) == OperationStatus.Done && character.EncodeToUtf16(target) == 2;
}
