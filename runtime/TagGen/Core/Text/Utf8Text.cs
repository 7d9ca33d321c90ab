using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;
using System.Text.Unicode;
using TagGen.CompilerServices;

namespace TagGen;

/// <summary>Moves text between UTF-8 and strings. Nothing is ever replaced: what is not text is refused.</summary>
internal static class Utf8Text
{
    /// <summary>For text formats, where the cause is nearly always a file saved in a legacy code page.</summary>
    public const string NotUtf8 = "the text is not valid UTF-8; if it was saved in a legacy code page, set the Encoding option";

    /// <summary>For text formats, when a NUL is among the first bytes.</summary>
    public const string NoMark = "the text seems to be UTF-16 or UTF-32 without a byte-order mark; set the Encoding option";

    private const int StackLength = 256;

    /// <summary>Gives <paramref name="existing"/> if it is the same text, and null if the bytes are not UTF-8.</summary>
    public static string? ToString(ReadOnlySpan<byte> text, string? existing)
    {
        if (Ascii.IsValid(text))
            return FromAscii(text, existing);

        var buffer = new Scratch<char>(stackalloc char[StackLength]);
        Span<char> characters = buffer.Reserve(text.Length);
        string? result =
            Utf8.ToUtf16(text, characters, out _, out int length, replaceInvalidSequences: false) != OperationStatus.Done ? null
            : existing is not null && characters[..length].SequenceEqual(existing) ? existing
            : new string(characters[..length]);
        buffer.Dispose();
        return result;
    }

    /// <summary>Like <see cref="ToString(ReadOnlySpan{byte}, string?)"/>, for bytes that are known to be ASCII.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static string FromAscii(ReadOnlySpan<byte> text, string? existing)
    {
        if (existing is not null && Ascii.Equals(text, existing))
            return existing;

        string result = Unchecked.NewString(text.Length, out Span<char> characters);
        if (text.Length < 8)
        {
            for (int i = 0; i < text.Length; i++)
                characters[i] = (char)text[i];

            return result;
        }

        for (int i = 0; i < text.Length - 8; i += 8)
            Unchecked.Write(characters, i, Widen(text, i));

        Unchecked.Write(characters, text.Length - 8, Widen(text, text.Length - 8));
        return result;
    }

    /// <summary>Appends text as UTF-8. False means that it holds half of a surrogate pair.</summary>
    public static bool TryWrite(this ref Output output, scoped ReadOnlySpan<char> text)
    {
        const int MostAtOnce = 1 << 20;
        OperationStatus status;
        do
        {
            Span<byte> target = output.Reserve(Math.Min(text.Length, MostAtOnce) * 3);
            status = Utf8.FromUtf16(text, target, out int read, out int written, replaceInvalidSequences: false);
            output.Length += written;
            text = text[read..];
        }
        while (status == OperationStatus.DestinationTooSmall);

        return status == OperationStatus.Done;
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<ushort> Widen(ReadOnlySpan<byte> text, int start) =>
        Vector128.WidenLower(Vector128.CreateScalarUnsafe(Unchecked.Read<ulong>(text, start)).AsByte());
}
