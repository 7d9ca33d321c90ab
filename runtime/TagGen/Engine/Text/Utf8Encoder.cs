using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TagGen.Engine;

/// <summary>Which ASCII characters a format writes as they are, and how it writes the others.</summary>
internal interface IAsciiEscapes
{
    static abstract int MostBytesPerCharacter { get; }

    static abstract bool IsPlain(uint character);

    /// <summary>Gives each character a byte, which is not plain if the character is not ASCII.</summary>
    static abstract Vector128<byte> Narrow(Vector128<ushort> first, Vector128<ushort> second);

    /// <summary>Sets the top bit of each byte that is not plain, or not ASCII.</summary>
    static abstract Vector128<byte> NotPlain(Vector128<byte> bytes);

    /// <summary>Writes an ASCII character that is not plain, and gives its length.</summary>
    static abstract int Write(uint character, Span<byte> target, int at);
}

internal readonly struct NoEscapes : IAsciiEscapes
{
    public static int MostBytesPerCharacter => 3;

    public static bool IsPlain(uint character) => character < 0x80;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> Narrow(Vector128<ushort> first, Vector128<ushort> second) =>
        Vector128.NarrowWithSaturation(first, second);

    public static Vector128<byte> NotPlain(Vector128<byte> bytes) => bytes;

    public static int Write(uint character, Span<byte> target, int at)
    {
        target[at] = (byte)character;
        return 1;
    }
}

/// <summary>
/// Turns UTF-16 into UTF-8. Unlike the base library, it starts quickly, looks for escapes on the way, and takes eight
/// characters of an Asian script at a time.
/// </summary>
internal static class Utf8Encoder
{
    private const int Step = 8;

    /// <summary>Copies up to half of a surrogate pair. The first <paramref name="plain"/> bytes are there already.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (int Read, int Written) Copy<TEscapes>(ReadOnlySpan<char> text, Span<byte> target, int plain = 0)
        where TEscapes : IAsciiEscapes
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(target.Length, Room<TEscapes>(text.Length));
        int read = plain;
        int written = plain;
        while ((uint)read < (uint)text.Length)
        {
            uint next = text[read];
            if (TEscapes.IsPlain(next))
            {
                int count = CopyPlain<TEscapes>(text, read, target, written);
                read += count;
                written += count;
            }
            else if (next < 0x80)
            {
                written += TEscapes.Write(next, target, written);
                read++;
            }
            else if (next < 0x800)
            {
                Unchecked.Write(target, written, (ushort)(0x80C0 | (next >> 6) | ((next << 8) & 0x3F00)));
                read++;
                written += 2;
            }
            else if (!char.IsSurrogate((char)next))
            {
                int count = CopyTriples(text, read, target, written);
                read += count;
                written += count * 3;
            }
            else if (read + 1 < text.Length && char.IsSurrogatePair((char)next, text[read + 1]))
            {
                uint point = ((next - 0xD7C0) << 10) | (text[read + 1] & 0x3FFu);
                uint tail = ((point >> 4) & 0x3F00) | ((point << 10) & 0x3F0000) | ((point << 24) & 0x3F000000);
                Unchecked.Write(target, written, 0x808080F0 | (point >> 18) | tail);
                read += 2;
                written += 4;
            }
            else
            {
                break;
            }
        }

        return (read, written);
    }

    /// <summary>The room that a text of this length needs. Its last character may be stored as part of a whole word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Room<TEscapes>(int length)
        where TEscapes : IAsciiEscapes => checked((length * TEscapes.MostBytesPerCharacter) + Step);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyPlain<TEscapes>(ReadOnlySpan<char> text, int read, Span<byte> target, int written)
        where TEscapes : IAsciiEscapes
    {
        if (text.Length - read >= 2 * Step)
        {
            Vector128<byte> sixteen = TEscapes.Narrow(
                Unchecked.Read<Vector128<ushort>>(text, read), Unchecked.Read<Vector128<ushort>>(text, read + Step));
            Unchecked.Write(target, written, sixteen);
            return BitOperations.TrailingZeroCount(TEscapes.NotPlain(sixteen).ExtractMostSignificantBits() | 0x10000);
        }

        if (text.Length < Step)
        {
            Unchecked.Write(target, written, (byte)text[read]);
            return 1;
        }

        // Near the end, the last eight are loaded, and those that are done are shifted out.
        int start = Math.Min(read, text.Length - Step);
        int done = read - start;
        Vector128<byte> eight = TEscapes.Narrow(Unchecked.Read<Vector128<ushort>>(text, start), Vector128<ushort>.AllBitsSet);
        Unchecked.Write(target, written, eight.AsUInt64().ToScalar() >> (done * 8));
        return BitOperations.TrailingZeroCount(TEscapes.NotPlain(eight).ExtractMostSignificantBits() >> done);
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

        const byte No = ByteLanes.None;
        Vector128<ushort> eight = Unchecked.Read<Vector128<ushort>>(text, read);
        Vector128<byte> fronts = ((eight >>> 12) | ((eight << 2) & Lanes(0x3F00)) | Lanes(0x80E0)).AsByte();
        Vector128<byte> backs = ((eight & Lanes(0x3F)) | Lanes(0x80)).AsByte();
        Vector128<byte> first = ByteLanes.Pick(fronts, Vector128.Create(0, 1, No, 2, 3, No, 4, 5, No, 6, 7, No, 8, 9, No, 10))
            | ByteLanes.Pick(backs, Vector128.Create(No, No, 0, No, No, 2, No, No, 4, No, No, 6, No, No, 8, No));
        Vector128<byte> rest = ByteLanes.Pick(fronts, Vector128.Create(11, No, 12, 13, No, 14, 15, No, 0, 0, 0, 0, 0, 0, 0, 0))
            | ByteLanes.Pick(backs, Vector128.Create(No, 10, No, No, 12, No, No, 14, 0, 0, 0, 0, 0, 0, 0, 0));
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
