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
    private static ReadOnlySpan<byte> ShortEscapes => "\"\\bfnrt/"u8;

    private static ReadOnlySpan<byte> ShortEscaped => "\"\\\b\f\n\r\t/"u8;

    /// <summary>Writes a string in quotes. False means that it holds half of a surrogate pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWrite(ref Output output, scoped ReadOnlySpan<char> text)
    {
        Span<byte> target = output.Reserve(text.Length + 2);
        Unchecked.Write(target, 0, (byte)'"');
        int plain = CopyPlain(text, Unchecked.Tail(target, 1));
        if (plain < text.Length)
            return TryWriteRest(ref output, text, plain);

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
        if (input.Length > 1 && ShortEscapes.IndexOf(input[1]) is >= 0 and int kind)
        {
            character = new Rune(ShortEscaped[kind]);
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

    public static void WriteEscape(ref Output output, char character)
    {
        if (character < 0x80 && ShortEscaped.IndexOf((byte)character) is >= 0 and int kind)
        {
            output.Write([(byte)'\\', ShortEscapes[kind]]);
            return;
        }

        output.Write("\\u"u8);
        Utf8Formatter.TryFormat((ushort)character, output.Reserve(4), out _, new StandardFormat('x', 4));
        output.Length += 4;
    }

    private static bool IsPlain(int character) => character is >= ' ' and < 0x80 and not ('"' or '\\');

    // As signed numbers, the bytes that are not ASCII are below the space too.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> NotPlain(Vector128<byte> bytes) =>
        Vector128.LessThan(bytes.AsSByte(), Vector128.Create((sbyte)' ')).AsByte()
        | Vector128.Equals(bytes, Vector128.Create((byte)'"'))
        | Vector128.Equals(bytes, Vector128.Create((byte)'\\'));

    /// <summary>Narrows, checks and copies in one pass. Gives the whole length, or a length up to which all was plain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyPlain(ReadOnlySpan<char> text, Span<byte> target)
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

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryWriteRest(ref Output output, scoped ReadOnlySpan<char> text, int done)
    {
        const int MostAtOnce = 4096;
        output.Length += 1 + done;
        for (text = text[done..]; !text.IsEmpty; text = text[done..])
        {
            ReadOnlySpan<char> piece = text[..Math.Min(text.Length, MostAtOnce)];
            (done, int written) = Utf8Encoder.Copy<Plain>(piece, output.Reserve(Utf8Encoder.Room(piece.Length)));
            output.Length += written;
            if (done == piece.Length)
                continue;

            // A piece may have ended within a pair.
            if (char.IsAscii(text[done]))
                WriteEscape(ref output, text[done++]);
            else if (done == 0)
                return false;
        }

        output.Write((byte)'"');
        return true;
    }

    private readonly struct Plain : IPlainAscii
    {
        public static bool IsPlain(int character) => JsonStrings.IsPlain(character);

        public static Vector128<byte> NotPlain(Vector128<byte> bytes) => JsonStrings.NotPlain(bytes);
    }
}
