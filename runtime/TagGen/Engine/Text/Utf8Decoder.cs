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
    private const int Eight = 8;
    private const int EightTriples = 24;

    /// <summary>How many characters a text has, if it is valid.</summary>
    public static int Count(ReadOnlySpan<byte> text)
    {
        // A byte that continues a character adds none, and one that leads four bytes adds two.
        const sbyte LastContinuing = unchecked((sbyte)0xBF);
        const byte FirstOfFour = 0xF0;
        int count = 0;
        int at = 0;
        for (; text.Length - at >= Vector256<byte>.Count; at += Vector256<byte>.Count)
        {
            Vector256<byte> bytes = Unchecked.Read<Vector256<byte>>(text, at);
            if (bytes.ExtractMostSignificantBits() == 0)
            {
                count += Vector256<byte>.Count;
                continue;
            }

            count += Vector256.CountWhereAllBitsSet(Vector256.GreaterThan(bytes.AsSByte(), Vector256.Create(LastContinuing)))
                + Vector256.CountWhereAllBitsSet(Vector256.GreaterThanOrEqual(bytes, Vector256.Create(FirstOfFour)));
        }

        foreach (byte next in text[at..])
            count += ((sbyte)next > LastContinuing ? 1 : 0) + (next >= FirstOfFour ? 1 : 0);

        return count;
    }

    /// <summary>Gives the count of characters, or -1 if the text is not UTF-8 or the target is too short.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Copy(ReadOnlySpan<byte> text, Span<char> target)
    {
        int read = 0;
        int written = 0;
        while ((uint)read < (uint)text.Length)
        {
            if ((uint)written >= (uint)target.Length)
                return -1;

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
    /// Copies one or more characters that are not ASCII, or none if the first is not valid. The target has room for at least one.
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
        int room = Math.Min(text.Length - read, target.Length - written);
        if (room >= Vector256<byte>.Count)
        {
            // A branch that is predicted lets the next vector start before this one has been looked at.
            int count = 0;
            do
            {
                Vector256<byte> bytes = Unchecked.Read<Vector256<byte>>(text, read + count);
                Unchecked.Write(target, written + count, Vector256.WidenLower(bytes));
                Unchecked.Write(target, written + count + Vector256<ushort>.Count, Vector256.WidenUpper(bytes));
                if (bytes.ExtractMostSignificantBits() is not 0 and uint others)
                    return count + BitOperations.TrailingZeroCount(others);

                count += Vector256<byte>.Count;
            }
            while (room - count >= Vector256<byte>.Count);

            return count;
        }

        if (room >= Eight)
        {
            Vector128<byte> bytes = Vector128.CreateScalar(Unchecked.Read<ulong>(text, read)).AsByte();
            Unchecked.Write(target, written, Vector128.WidenLower(bytes));
            return BitOperations.TrailingZeroCount(bytes.ExtractMostSignificantBits() | (1 << Eight));
        }

        target[written] = (char)text[read];
        return 1;
    }

    /// <summary>Copies up to eight valid characters of three bytes, and gives their count.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyTriples(ReadOnlySpan<byte> text, int read, Span<char> target, int written)
    {
        if (text.Length - read < EightTriples || target.Length - written < Eight)
        {
            if (text.Length - read < 3)
                return 0;

            uint front = Unchecked.Read<ushort>(text, read);
            uint back = text[read + 2];
            char one = (char)((front << 12) | ((front >> 2) & 0x0FC0) | (back & 0x3F));
            Unchecked.Write(target, written, one);
            return (front & 0xC0F0) == 0x80E0 && (back & 0xC0) == 0x80 && one >= 0x800 && !char.IsSurrogate(one) ? 1 : 0;
        }

        const byte No = ByteLanes.None;
        Vector128<byte> first = Unchecked.Load128(text, read);
        Vector128<byte> last = Unchecked.Load128(text, read + 8);
        Vector128<ushort> fronts = (
            ByteLanes.Pick(first, Vector128.Create(0, 1, 3, 4, 6, 7, 9, 10, No, No, No, No, No, No, No, No))
            | ByteLanes.Pick(last, Vector128.Create(No, No, No, No, No, No, No, No, 4, 5, 7, 8, 10, 11, 13, 14))).AsUInt16();
        Vector128<ushort> backs = (
            ByteLanes.Pick(first, Vector128.Create(2, No, 5, No, 8, No, 11, No, No, No, No, No, No, No, No, No))
            | ByteLanes.Pick(last, Vector128.Create(No, No, No, No, No, No, No, No, 6, No, 9, No, 12, No, 15, No))).AsUInt16();
        Vector128<ushort> eight = (fronts << 12) | ((fronts >>> 2) & Lanes(0x0FC0)) | (backs & Lanes(0x3F));
        Unchecked.Write(target, written, eight);
        Vector128<ushort> misfits = ((fronts & Lanes(0xC0F0)) ^ Lanes(0x80E0)) | ((backs & Lanes(0xC0)) ^ Lanes(0x80));
        return CountBefore(NotThreeBytes(eight) | ~Vector128.Equals(misfits, Vector128<ushort>.Zero));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryCopyPair(ReadOnlySpan<byte> text, Span<char> target) =>
        Rune.DecodeFromUtf8(text, out Rune character, out _) == OperationStatus.Done
        && character.TryEncodeToUtf16(target, out int length) && length == 2;
}
