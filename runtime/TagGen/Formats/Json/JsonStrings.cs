using System.Buffers;
using System.Buffers.Text;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>Scans, escapes and unescapes JSON strings. A plain byte is printable ASCII other than quote and backslash.</summary>
internal static class JsonStrings
{
    /// <summary>Writes a string in quotes. False means that it holds half of a surrogate pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWrite(ref Output output, scoped ReadOnlySpan<char> text)
    {
        Span<byte> target = output.Reserve(text.Length + 2);
        Unchecked.Write(target, 0, (byte)'"');
        int plain = CopyPlain(text, Unchecked.Tail(target, 1));
        if (plain < text.Length)
        {
            output.Length += 1 + plain;
            return TryWriteRest(ref output, text[plain..]);
        }

        Unchecked.Write(target, plain + 1, (byte)'"');
        output.Length += plain + 2;
        return true;
    }

    /// <summary>
    /// Where the first byte from <paramref name="position"/> on stands that is not plain, or the input's length.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int SkipPlain(ReadOnlySpan<byte> input, int position)
    {
        for (; input.Length - position >= Vector128<byte>.Count; position += Vector128<byte>.Count)
        {
            uint found = NotPlain(Unchecked.Load128(input, position)).ExtractMostSignificantBits();
            if (found != 0)
                return position + BitOperations.TrailingZeroCount(found);
        }

        while (position < input.Length && IsPlain(input[position]))
            position++;

        return position;
    }

    /// <summary>Like <see cref="SkipPlain"/>, but goes on over bytes that are not ASCII.</summary>
    public static int SkipUnescaped(ReadOnlySpan<byte> input, int position)
    {
        for (; input.Length - position >= Vector128<byte>.Count; position += Vector128<byte>.Count)
        {
            Vector128<byte> bytes = Unchecked.Load128(input, position);
            uint found = Vector128.AndNot(NotPlain(bytes), bytes).ExtractMostSignificantBits();
            if (found != 0)
                return position + BitOperations.TrailingZeroCount(found);
        }

        while (position < input.Length && (IsPlain(input[position]) || input[position] > 0x7F))
            position++;

        return position;
    }

    /// <summary>
    /// Reads the escape at the start of <paramref name="input"/>. Gives its length, or 0 if it is no character.
    /// </summary>
    public static int Unescape(ReadOnlySpan<byte> input, out Rune character)
    {
        character = default;
        if (input.Length > 1 && Unescaped(input[1]) is not '\0' and char simple)
        {
            character = new Rune(simple);
            return 2;
        }

        return CodeUnit(input) is not { } first ? 0
            : Rune.TryCreate(first, out character) ? 6
            : CodeUnit(input[6..]) is { } second && Rune.TryCreate(first, second, out character) ? 12
            : 0;
    }

    /// <summary>The value of a <c>\uXXXX</c> at the start of <paramref name="input"/>.</summary>
    public static char? CodeUnit(ReadOnlySpan<byte> input) =>
        input is [(byte)'\\', (byte)'u', _, _, _, _, ..] && Utf8Parser.TryParse(input[2..6], out ushort unit, out int length, 'x')
            && length == 4
            ? (char)unit
            : null;

    /// <summary>The character that a backslash and this letter stand for, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static char Unescaped(byte letter) => (char)letter switch
    {
        '"' or '\\' or '/' => (char)letter,
        'n' => '\n',
        't' => '\t',
        'r' => '\r',
        'b' => '\b',
        'f' => '\f',
        _ => '\0',
    };

    public static void WriteEscape(ref Output output, char character)
    {
        int length = Escape(character, output.Reserve(6));
        output.Length += length;
    }

    private static bool IsPlain(int character) => character is >= ' ' and < 0x80 and not ('"' or '\\');

    // As signed numbers, the bytes that are not ASCII are below the space too.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> NotPlain(Vector128<byte> bytes) =>
        Vector128.LessThan(bytes.AsSByte(), Vector128.Create((sbyte)' ')).AsByte()
        | Vector128.Equals(bytes, Vector128.Create((byte)'"'))
        | Vector128.Equals(bytes, Vector128.Create((byte)'\\'));

    /// <summary>Narrows, checks and copies in one pass. Gives the whole length, or a length up to which all was plain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int CopyPlain(ReadOnlySpan<char> text, Span<byte> target)
    {
        int length = text.Length, done = 0;
        if (length >= 8)
        {
            for (; length - done > 16; done += 16)
            {
                if (!TryCopyEights(text, target, done, done + 8))
                    return done;
            }

            return TryCopyEights(text, target, Math.Min(done, length - 8), length - 8) ? length : done;
        }

        if (length >= 4)
        {
            Vector128<ushort> both =
                Vector128.Create(Unchecked.Read<ulong>(text, 0), Unchecked.Read<ulong>(text, length - 4)).AsUInt16();
            Vector128<byte> bytes = Vector128.NarrowWithSaturation(both, both);
            Unchecked.Write(target, 0, bytes.AsUInt32()[0]);
            Unchecked.Write(target, length - 4, bytes.AsUInt32()[1]);
            return NotPlain(bytes) == Vector128<byte>.Zero ? length : 0;
        }

        for (; done < length && IsPlain(text[done]); done++)
            Unchecked.Write(target, done, (byte)text[done]);

        return done;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryCopyEights(ReadOnlySpan<char> text, Span<byte> target, int first, int second)
    {
        Vector128<byte> bytes = Vector128.NarrowWithSaturation(
            Unchecked.Read<Vector128<ushort>>(text, first), Unchecked.Read<Vector128<ushort>>(text, second));
        Unchecked.Write(target, first, bytes.AsUInt64()[0]);
        Unchecked.Write(target, second, bytes.AsUInt64()[1]);
        return NotPlain(bytes) == Vector128<byte>.Zero;
    }

    /// <summary>Writes the rest of a string, and its closing quote.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryWriteRest(ref Output output, scoped ReadOnlySpan<char> text)
    {
        const int MostAtOnce = 4096, LongestEscape = 6;
        while (!text.IsEmpty)
        {
            int length = Math.Min(text.Length, MostAtOnce);
            length -= length < text.Length && char.IsHighSurrogate(text[length - 1]) ? 1 : 0;
            int written = CopyEscaping(text[..length], output.Reserve((length * LongestEscape) + 1));
            if (written < 0)
                return false;

            output.Length += written;
            text = text[length..];
        }

        output.Write((byte)'"');
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyEscaping(ReadOnlySpan<char> text, Span<byte> target)
    {
        int length = 0;
        while (true)
        {
            (int read, int written) = Utf8Encoder.Copy<Plain>(text, target[length..]);
            length += written;
            if (read == text.Length)
                return length;
            if (!char.IsAscii(text[read]))
                return -1;

            length += Escape(text[read], target[length..]);
            text = text[(read + 1)..];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Escape(char character, Span<byte> target)
    {
        char letter = character switch
        {
            '"' or '\\' => character,
            >= '\b' and <= '\r' => "btnufr"[character - '\b'],
            _ => 'u',
        };
        target[1] = (byte)letter;
        target[0] = (byte)'\\';
        return letter == 'u' ? 2 + Hex(character, target[2..]) : 2;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Hex(char character, Span<byte> target) =>
        Utf8Formatter.TryFormat((ushort)character, target, out int length, new StandardFormat('x', 4)) ? length : 0;

    private readonly struct Plain : IPlainAscii
    {
        public static bool IsPlain(int character) => JsonStrings.IsPlain(character);

        public static Vector128<byte> NotPlain(Vector128<byte> bytes) => JsonStrings.NotPlain(bytes);
    }
}
