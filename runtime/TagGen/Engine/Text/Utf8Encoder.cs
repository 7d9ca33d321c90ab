using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TagGen.Engine;

/// <summary>The ASCII characters that a format writes as they are.</summary>
internal interface IPlainAscii
{
    static abstract bool IsPlain(int character);

    /// <summary>Sets the top bit of each byte that is not plain, or not ASCII.</summary>
    static abstract Vector128<byte> NotPlain(Vector128<byte> bytes);
}

internal readonly struct AllAscii : IPlainAscii
{
    public static bool IsPlain(int character) => character < 0x80;

    public static Vector128<byte> NotPlain(Vector128<byte> bytes) => bytes;
}

/// <summary>
/// Turns UTF-16 into UTF-8. Unlike the base library, it starts quickly, looks for escapes on the way, and takes eight
/// characters of an Asian script at a time.
/// </summary>
internal static class Utf8Encoder
{
    public const int MostBytesPerCharacter = 3;

    private const int Step = 8;

    /// <summary>Copies up to an ASCII character that is not plain, or half of a surrogate pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Read, int Written) Copy<TPlain>(ReadOnlySpan<char> text, Span<byte> target)
        where TPlain : IPlainAscii
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(target.Length, Room(text.Length));
        int read = 0, written = 0;
        while ((uint)read < (uint)text.Length)
        {
            uint next = text[read];
            if (next < 0x80)
            {
                if (!TPlain.IsPlain((int)next))
                    break;

                int count = CopyPlain<TPlain>(text, read, target, written);
                (read, written) = (read + count, written + count);
            }
            else if (next < 0x800)
            {
                Unchecked.Write(target, written, (ushort)(0x80C0 | (next >> 6) | ((next << 8) & 0x3F00)));
                (read, written) = (read + 1, written + 2);
            }
            else if (!char.IsSurrogate((char)next))
            {
                int count = CopyTriples(text, read, target, written);
                (read, written) = (read + count, written + (count * 3));
            }
            else if (read + 1 < text.Length && char.IsSurrogatePair((char)next, text[read + 1]))
            {
                uint point = ((next - 0xD7C0) << 10) | (text[read + 1] & 0x3FFu);
                uint tail = ((point >> 4) & 0x3F00) | ((point << 10) & 0x3F0000) | ((point << 24) & 0x3F000000);
                Unchecked.Write(target, written, 0x808080F0 | (point >> 18) | tail);
                (read, written) = (read + 2, written + 4);
            }
            else
            {
                break;
            }
        }

        return (read, written);
    }

    /// <summary>The room that a text of this length needs. A character of three bytes is stored as four.</summary>
    public static int Room(int length) => checked((length * MostBytesPerCharacter) + 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyPlain<TPlain>(ReadOnlySpan<char> text, int read, Span<byte> target, int written)
        where TPlain : IPlainAscii
    {
        int left = text.Length - read;
        if (left >= 2 * Step)
        {
            Vector128<byte> sixteen = Vector128.NarrowWithSaturation(
                Unchecked.Read<Vector128<ushort>>(text, read), Unchecked.Read<Vector128<ushort>>(text, read + Step));
            Unchecked.Write(target, written, sixteen);
            return BitOperations.TrailingZeroCount(TPlain.NotPlain(sixteen).ExtractMostSignificantBits() | 0x10000);
        }

        if (left < Step)
        {
            Unchecked.Write(target, written, (byte)text[read]);
            return 1;
        }

        Vector128<byte> bytes =
            Vector128.NarrowWithSaturation(Unchecked.Read<Vector128<ushort>>(text, read), Vector128<ushort>.AllBitsSet);
        Unchecked.Write(target, written, bytes.AsUInt64().ToScalar());
        return BitOperations.TrailingZeroCount(TPlain.NotPlain(bytes).ExtractMostSignificantBits());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyTriples(ReadOnlySpan<char> text, int read, Span<byte> target, int written)
    {
        if (text.Length - read < Step)
        {
            uint one = text[read];
            Unchecked.Write(target, written, 0x8080E0 | (one >> 12) | ((one << 2) & 0x3F00) | ((one << 16) & 0x3F0000));
            return 1;
        }

        const byte No = 0xFF;
        Vector128<ushort> eight = Unchecked.Read<Vector128<ushort>>(text, read);
        Vector128<byte> fronts = ((eight >>> 12) | ((eight << 2) & Lanes(0x3F00)) | Lanes(0x80E0)).AsByte();
        Vector128<byte> backs = ((eight & Lanes(0x3F)) | Lanes(0x80)).AsByte();
        Vector128<byte> first = Vector128.Shuffle(fronts, Vector128.Create(0, 1, No, 2, 3, No, 4, 5, No, 6, 7, No, 8, 9, No, 10))
            | Vector128.Shuffle(backs, Vector128.Create(No, No, 0, No, No, 2, No, No, 4, No, No, 6, No, No, 8, No));
        Vector128<byte> rest = Vector128.Shuffle(fronts, Vector128.Create(11, No, 12, 13, No, 14, 15, No, 0, 0, 0, 0, 0, 0, 0, 0))
            | Vector128.Shuffle(backs, Vector128.Create(No, 10, No, No, 12, No, No, 14, 0, 0, 0, 0, 0, 0, 0, 0));
        Unchecked.Write(target, written, first);
        Unchecked.Write(target, written + Vector128<byte>.Count, rest.AsUInt64().ToScalar());
        return CountBefore(NotThreeBytes(eight));
    }

    /// <summary>Marks the characters below U+0800, and the surrogates.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<ushort> NotThreeBytes(Vector128<ushort> characters) =>
        Vector128.Equals(characters >>> 11, Vector128<ushort>.Zero) | Vector128.Equals(characters >>> 11, Lanes(0xD800 >> 11));

    /// <summary>How many lanes come before the first marked one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CountBefore(Vector128<ushort> marks) =>
        BitOperations.TrailingZeroCount(marks.AsByte().ExtractMostSignificantBits() | 0x10000) >> 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<ushort> Lanes(ushort value) => Vector128.Create(value);
}
