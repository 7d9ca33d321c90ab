using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace TagGen.Engine;

/// <summary>
/// Makes a string of UTF-8 whose length stands before it. Most such text is short and has more input after it, so it is
/// looked at in whole vectors that reach past its end.
/// </summary>
internal static class CountedText
{
    private const int LongestShort = 32;
    private const int Step = 16;

    /// <summary>The caller has checked that the input has these bytes. Null means that they are not UTF-8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string? Read(ReadOnlySpan<byte> input, int start, int length, string? existing)
    {
        if (length > LongestShort || input.Length - start < LongestShort + Step || existing is not null)
            return ReadAny(input, start, length, existing);

        uint high = Unchecked.Load128(input, start).ExtractMostSignificantBits()
            | (Unchecked.Load128(input, start + Step).ExtractMostSignificantBits() << Step);
        high &= (uint)((1UL << length) - 1);
        return high == 0 ? Utf8Text.FromAscii(input.Slice(start, length), null) : ReadMixed(input[start..], length, high);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string? ReadAny(ReadOnlySpan<byte> input, int start, int length, string? existing) =>
        AsciiText.IsAt(input, start, length)
            ? Utf8Text.FromAscii(input.Slice(start, length), existing)
            : Utf8Text.FromAny(input.Slice(start, length), existing);

    /// <param name="text">The text, and enough bytes after it.</param>
    /// <param name="length">How many bytes it has.</param>
    /// <param name="high">A bit for each of those that is not ASCII.</param>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static string? ReadMixed(ReadOnlySpan<byte> text, int length, ulong high)
    {
        Unsafe.SkipInit(out Characters room);
        Span<char> characters = room;
        ulong stops = high | (1UL << length);
        int read = 0;
        int written = 0;
        while (read < length)
        {
            int plain = Math.Min(BitOperations.TrailingZeroCount(stops >> read), Step);
            if (plain > 0)
            {
                Unchecked.Write(characters, written, Vector256.WidenLower(Unchecked.Load128(text, read).ToVector256Unsafe()));
                read += plain;
                written += plain;
                continue;
            }

            uint word = Unchecked.Read<uint>(text, read);
            uint two = ((word & 0x1F) << 6) | ((word >> 8) & 0x3F);
            uint three = ((word & 0x0F) << 12) | ((word >> 2) & 0x0FC0) | ((word >> 16) & 0x3F);
            if ((word & 0xC0E0) == 0x80C0 && two >= 0x80)
            {
                characters[written++] = (char)two;
                read += 2;
            }
            else if ((word & 0xC0C0F0) == 0x8080E0 && three >= 0x800 && !char.IsSurrogate((char)three))
            {
                characters[written++] = (char)three;
                read += 3;
            }
            else
            {
                return Utf8Text.FromAny(text[..length], null);
            }
        }

        return read == length ? new string(characters[..written]) : null;
    }

    [InlineArray(LongestShort + Step)]
    private struct Characters
    {
        private char first;
    }
}
