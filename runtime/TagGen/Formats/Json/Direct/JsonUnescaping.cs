using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using TagGen.Engine;

namespace TagGen.Formats.Json;

/// <summary>Checks, unescapes and widens the strings that are not plain, in one pass.</summary>
internal static class JsonUnescaping
{
    public const int Invalid = -1;

    /// <summary>The text is longer than the room for it.</summary>
    public const int TooLong = -2;

    private const int Step = 16;

    /// <summary>Copies a string from its first byte on, and gives the position after its closing quote.</summary>
    public static int Copy(ReadOnlySpan<byte> text, int at, Span<char> target, out int length)
    {
        int written = length = 0;
        while ((uint)at < (uint)text.Length)
        {
            if (target.Length - written < 2 * Step)
                return TooLong;

            uint next = text[at];
            if (next >= 0x80)
            {
                (int read, int count) = Utf8Decoder.CopyBeyondAscii(text, at, target, written);
                if (read == 0)
                    return Invalid;

                at += read;
                written += count;
            }
            else if (next == '"')
            {
                length = written;
                return at + 1;
            }
            else if (next == '\\')
            {
                (int read, int count) = CopyEscape(text, at, target, written);
                if (read == 0)
                    return Invalid;

                at += read;
                written += count;
            }
            else if (next >= ' ')
            {
                int count = CopyPlain(text, at, target, written);
                at += count;
                written += count;
            }
            else
            {
                return Invalid;
            }
        }

        return Invalid;
    }

    /// <summary>Checks a string from a position within it, and gives the position after its closing quote.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int FindEnd(ReadOnlySpan<byte> text, int at)
    {
        Span<char> unused = stackalloc char[Step];
        while ((uint)at < (uint)text.Length)
        {
            byte next = text[at];
            if (next == '"')
                return at + 1;

            int read = 0;
            if (next >= 0x80)
                read = Utf8Decoder.CopyBeyondAscii(text, at, unused, 0).Read;
            else if (next == '\\')
                read = CopyEscape(text, at, unused, 0).Read;
            if (read == 0)
                break;

            at = JsonStrings.SkipPlain(text, at + read);
        }

        return Invalid;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CopyPlain(ReadOnlySpan<byte> text, int at, Span<char> target, int written)
    {
        if (text.Length - at < Step)
        {
            Unchecked.Write(target, written, (char)text[at]);
            return 1;
        }

        Vector128<byte> bytes = Unchecked.Load128(text, at);
        Unchecked.Write(target, written, Vector256.WidenLower(bytes.ToVector256Unsafe()));
        return BitOperations.TrailingZeroCount(JsonStrings.NotPlain(bytes).ExtractMostSignificantBits() | (1 << Step));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static (int Read, int Written) CopyEscape(ReadOnlySpan<byte> text, int at, Span<char> target, int written)
    {
        char simple = at + 1 < text.Length ? JsonStrings.Unescaped(text[at + 1]) : '\0';
        if (simple == 0)
            return CopyCodeUnits(text[at..], target[written..]);

        Unchecked.Write(target, written, simple);
        return (2, 1);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static (int Read, int Written) CopyCodeUnits(ReadOnlySpan<byte> text, Span<char> target)
    {
        int read = JsonStrings.Unescape(text, out Rune character);
        return (read, character.EncodeToUtf16(target));
    }
}
