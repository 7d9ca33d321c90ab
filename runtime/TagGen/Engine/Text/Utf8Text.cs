using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Unicode;
using TagGen.CompilerServices;

namespace TagGen.Engine;

/// <summary>Moves text between UTF-8 and strings. Nothing is ever replaced: what is not text is refused.</summary>
internal static class Utf8Text
{
    /// <summary>For text formats, where the cause is nearly always a file saved in a legacy code page.</summary>
    public const string NotUtf8 =
        "the text is not valid UTF-8; if it was saved in a legacy code page, save it as UTF-8 or set the Encoding option";

    /// <summary>For text formats, when a NUL is among the first bytes.</summary>
    public const string NoMark =
        "the text seems to be UTF-16 or UTF-32 without a byte-order mark; save it as UTF-8 or set the Encoding option";

    private const int StackLength = 512;
    private const int LongestShort = 64;

    /// <summary>Gives <paramref name="existing"/> if it is the same text, and null if the bytes are not UTF-8.</summary>
    public static string? ToString(ReadOnlySpan<byte> text, string? existing) =>
        Ascii.IsValid(text) ? FromAscii(text, existing) : FromAny(text, existing);

    /// <summary>Like <see cref="ToString(ReadOnlySpan{byte}, string?)"/>, for bytes that are unlikely to be ASCII.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string? FromAny(ReadOnlySpan<byte> text, string? existing)
    {
        Span<char> stack = stackalloc char[StackLength];
        char[]? rented = text.Length > StackLength ? ArrayPool<char>.Shared.Rent(text.Length) : null;
        Span<char> characters = rented is null ? stack : rented;
        int length = Utf8Decoder.Copy(text, characters);
        string? result = length < 0 ? null
            : existing is not null && characters[..length].SequenceEqual(existing) ? existing
            : new string(characters[..length]);
        if (rented is not null)
            ArrayPool<char>.Shared.Return(rented);

        return result;
    }

    /// <summary>Like <see cref="ToString(ReadOnlySpan{byte}, string?)"/>, for bytes that are known to be ASCII.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string FromAscii(ReadOnlySpan<byte> text, string? existing)
    {
        if (existing is not null && Ascii.Equals(text, existing))
            return existing;

        string result = Unchecked.NewString(text.Length, out Span<char> characters);
        AsciiText.Widen(text, characters);
        return result;
    }

    /// <summary>The string of what a writer has written. It is decoded in its final place, since it may be long.</summary>
    public static string FromWritten(ReadOnlySpan<byte> text)
    {
        string result = Unchecked.NewString(Utf8Decoder.Count(text), out Span<char> characters);
        if (characters.Length == text.Length && Ascii.ToUtf16(text, characters, out _) == OperationStatus.Done)
            return result;

        return Utf8Decoder.Copy(text, characters) == characters.Length ? result : Encoding.UTF8.GetString(text);
    }

    /// <summary>Appends text as UTF-8. False means that it holds half of a surrogate pair.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool TryWrite(this ref Output output, scoped ReadOnlySpan<char> text)
    {
        if (text.Length > LongestShort)
            return TryWriteLong(ref output, text);

        (int read, int written) = Utf8Encoder.Copy<NoEscapes>(text, output.Reserve(Room(text.Length)));
        output.Length += written;
        return read == text.Length;
    }

    /// <summary>The room that <see cref="Copy"/> needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Room(int length) => Utf8Encoder.Room<NoEscapes>(length);

    /// <summary>Gives the length of a short text as UTF-8, or -1 if it holds half of a surrogate pair.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static int Copy(ReadOnlySpan<char> text, Span<byte> target)
    {
        (int read, int written) = Utf8Encoder.Copy<NoEscapes>(text, target);
        return read == text.Length ? written : -1;
    }

    /// <summary>Hands valid UTF-8 to a writer as a string.</summary>
    public static void Write<TWriter>(ref TWriter writer, scoped ReadOnlySpan<byte> text, Field field)
        where TWriter : IFormatWriter<TWriter>, allows ref struct
    {
        var characters = new Scratch<char>(stackalloc char[StackLength]);
        characters.Count = Encoding.UTF8.GetChars(text, characters.Reserve(text.Length));
        writer.WriteString(characters.Items, field);
        characters.Dispose();
    }

    /// <summary>Where the first byte that is not UTF-8 stands, or -1.</summary>
    public static int IndexOfInvalid(ReadOnlySpan<byte> text)
    {
        if (Utf8.IsValid(text))
            return -1;

        int position = 0;
        while (Rune.DecodeFromUtf8(text[position..], out _, out int length) == OperationStatus.Done)
            position += length;

        return position;
    }

    // The base library has wider vectors for long runs of ASCII.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryWriteLong(ref Output output, scoped ReadOnlySpan<char> text)
    {
        const int MostAtOnce = 1 << 20;
        OperationStatus status;
        do
        {
            Span<byte> target = output.Reserve(Room(Math.Min(text.Length, MostAtOnce)));
            status = Utf8.FromUtf16(text, target, out int read, out int written, replaceInvalidSequences: false);
            output.Length += written;
            text = text[read..];
        }
        while (status == OperationStatus.DestinationTooSmall);

        return status == OperationStatus.Done;
    }
}
