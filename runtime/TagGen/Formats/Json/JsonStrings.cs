using System.Buffers.Text;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>Scans and unescapes JSON strings. A plain byte is printable ASCII other than quote and backslash.</summary>
internal static class JsonStrings
{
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPlain(uint character) => character is >= ' ' and < 0x80 and not ('"' or '\\');

    // Flipping one bit moves the quote next to the control characters. As signed numbers, bytes beyond ASCII are below both.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector128<byte> NotPlain(Vector128<byte> bytes) =>
        Vector128.LessThan((bytes ^ Vector128.Create((byte)2)).AsSByte(), Vector128.Create((sbyte)(' ' + 1))).AsByte()
        | Vector128.Equals(bytes, Vector128.Create((byte)'\\'));
}
