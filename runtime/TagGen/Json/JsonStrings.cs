using System.Buffers;
using System.Buffers.Text;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace TagGen;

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
            (done, int written) = CopyUnescaped(piece, output.Reserve((piece.Length * 3) + Vector128<byte>.Count));
            output.Length += written;
            if (done == piece.Length)
                continue;

            if (Rune.DecodeFromUtf16(text[done..], out Rune character, out int length) != OperationStatus.Done)
                return false;

            done += length;
            if (character.IsAscii)
                WriteEscape(ref output, (char)character.Value);
            else
                output.Length += character.EncodeToUtf8(output.Reserve(4));
        }

        output.Write((byte)'"');
        return true;
    }

    /// <summary>Copies as UTF-8 up to a character that needs an escape, or a surrogate.</summary>
    private static (int Read, int Written) CopyUnescaped(ReadOnlySpan<char> text, Span<byte> target)
    {
        int read = 0, written = 0;
        while (read < text.Length)
        {
            uint next = text[read];
            if (next >= 0x800 && !char.IsSurrogate((char)next))
            {
                Unchecked.Write(target, written, 0x8080E0 | (next >> 12) | ((next << 2) & 0x3F00) | ((next << 16) & 0x3F0000));
                (read, written) = (read + 1, written + 3);
            }
            else if (next is >= 0x80 and < 0x800)
            {
                Unchecked.Write(target, written, (ushort)(0x80C0 | (next >> 6) | ((next << 8) & 0x3F00)));
                (read, written) = (read + 1, written + 2);
            }
            else if (!IsPlain((int)next))
            {
                break;
            }
            else if (text.Length - read >= Vector128<ushort>.Count)
            {
                Vector128<ushort> eight = Unchecked.Read<Vector128<ushort>>(text, read);
                Vector128<byte> bytes = Vector128.NarrowWithSaturation(eight, Vector128<ushort>.Zero);
                Unchecked.Write(target, written, bytes.AsUInt64()[0]);
                int plain = BitOperations.TrailingZeroCount(NotPlain(bytes).ExtractMostSignificantBits());
                (read, written) = (read + plain, written + plain);
            }
            else
            {
                Unchecked.Write(target, written++, (byte)text[read++]);
            }
        }

        return (read, written);
    }
}
