using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>Writes JSON strings: it escapes and turns into UTF-8 in one pass.</summary>
internal static class JsonEscaping
{
    public const int LongestEscape = 6;

    /// <summary>Room is reserved for the worst case, so a longer text is taken in pieces.</summary>
    public const int MostAtOnce = 2048;

    /// <summary>Writes a string in quotes. False means that it holds half of a surrogate pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWrite(ref Output output, scoped ReadOnlySpan<char> text)
    {
        Span<byte> target = output.Reserve(text.Length + 2);
        Unchecked.Write(target, 0, (byte)'"');
        if (!TryCopyPlain(text, Unchecked.Tail(target, 1), out int plain))
        {
            output.Length += 1 + plain;
            return TryWriteRest(ref output, text[plain..]);
        }

        Unchecked.Write(target, text.Length + 1, (byte)'"');
        output.Length += text.Length + 2;
        return true;
    }

    public static void WriteEscape(ref Output output, char character)
    {
        int length = Escapes.Write(character, output.Reserve(sizeof(ulong)), 0);
        output.Length += length;
    }

    /// <summary>Narrows, checks and copies. On failure, <paramref name="plain"/> is a length up to which all is copied.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryCopyPlain(ReadOnlySpan<char> text, Span<byte> target, out int plain)
    {
        // Each range of lengths ends in two pieces that overlap.
        int length = text.Length;
        plain = 0;
        if (length > 16)
        {
            do
            {
                if (!TryCopySixteen(text, target, plain))
                    return false;
            }
            while ((plain += 16) < length - 16);

            return TryCopySixteen(text, target, length - 16);
        }

        if (length >= 8)
        {
            Vector128<byte> bytes = Narrow(text, 0, length - 8);
            Unchecked.Write(target, 0, bytes.AsUInt64()[0]);
            Unchecked.Write(target, length - 8, bytes.AsUInt64()[1]);
            return IsPlain(bytes);
        }

        if (length >= 4)
        {
            Vector128<ushort> both =
                Vector128.Create(Unchecked.Read<ulong>(text, 0), Unchecked.Read<ulong>(text, length - 4)).AsUInt16();
            Vector128<byte> bytes = AsciiText.NarrowPrintable(both, both);
            Unchecked.Write(target, 0, bytes.AsUInt32()[0]);
            Unchecked.Write(target, length - 4, bytes.AsUInt32()[1]);
            return IsPlain(bytes);
        }

        for (; plain < length && JsonStrings.IsPlain(text[plain]); plain++)
            Unchecked.Write(target, plain, (byte)text[plain]);

        return plain == length;
    }

    /// <summary>
    /// Copies a text of which <paramref name="plain"/> characters are in the target already. Gives the length of all of it, or -1
    /// for half of a surrogate pair.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Copy(ReadOnlySpan<char> text, int plain, Span<byte> target)
    {
        (int read, int written) = Utf8Encoder.Copy<Escapes>(text, target, plain);
        return read == text.Length ? written : -1;
    }

    /// <summary>Writes the rest of a string, and its closing quote.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryWriteRest(ref Output output, scoped ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
        {
            int length = Math.Min(text.Length, MostAtOnce);
            if (length < text.Length && char.IsHighSurrogate(text[length - 1]))
                length--;

            int written = Copy(text[..length], 0, output.Reserve(Utf8Encoder.Room<Escapes>(length)));
            if (written < 0)
                return false;

            output.Length += written;
            text = text[length..];
        }

        output.Write((byte)'"');
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryCopySixteen(ReadOnlySpan<char> text, Span<byte> target, int index)
    {
        Vector128<byte> bytes = Narrow(text, index, index + 8);
        Unchecked.Write(target, index, bytes);
        return IsPlain(bytes);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsPlain(Vector128<byte> bytes) => JsonStrings.NotPlain(bytes).ExtractMostSignificantBits() == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Narrow(ReadOnlySpan<char> text, int first, int second) => AsciiText.NarrowPrintable(
        Unchecked.Read<Vector128<ushort>>(text, first), Unchecked.Read<Vector128<ushort>>(text, second));

    private readonly struct Escapes : IAsciiEscapes
    {
        public static int MostBytesPerCharacter => LongestEscape;

        public static bool IsPlain(uint character) => JsonStrings.IsPlain(character);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> Narrow(Vector128<ushort> first, Vector128<ushort> second) =>
            AsciiText.NarrowPrintable(first, second);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static Vector128<byte> NotPlain(Vector128<byte> bytes) => JsonStrings.NotPlain(bytes);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static int Write(uint character, Span<byte> target, int at)
        {
            uint letter = character switch
            {
                '"' or '\\' => character,
                >= '\b' and <= '\r' => "btnufr"u8[(int)character - '\b'],
                _ => 'u',
            };
            Unchecked.Write(target, at, (ushort)('\\' | (letter << 8)));
            if (letter != 'u')
                return 2;

            for (int i = 0; i < 4; i++)
                Unchecked.Write(target, at + 2 + i, "0123456789abcdef"u8[(int)(character >> (12 - (4 * i))) & 0xF]);

            return LongestEscape;
        }
    }
}
