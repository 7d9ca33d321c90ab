using System.Runtime.CompilerServices;
using System.Text.Unicode;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.MsgPack;

internal ref partial struct MsgPackReader
{
    /// <summary>Selects a key that has no text, such as an array. It is not UTF-8, so it is no member's name.</summary>
    private static ReadOnlySpan<byte> NoName => [0xFF];

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ReadString(ref MsgPackReader reader, string? existing, Field field)
    {
        if (!reader.TryPeekShortString(out int start, out int length)
            || CountedText.Read(reader.input, start, length, existing) is not { } text)
        {
            return reader.ReadStringSlowly(existing, field);
        }

        reader.position = start + length;
        return text;
    }

    /// <summary>Takes a string too, which is how encoders wrote bytes before the format had a type for them.</summary>
    public static byte[] ReadBytes(ref MsgPackReader reader, byte[]? existing, Field field)
    {
        MsgPackHeader header = reader.Header;
        ReadOnlySpan<byte> bytes = default;
        if (header.Kind is ValueKind.Bytes or ValueKind.String or ValueKind.Null)
            reader.TryTake(header, out bytes);
        else
            reader.Mismatch(field);

        return BytesText.ToArray(bytes, existing);
    }

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text) => TryTakeText(field.IsKey, out text) || Mismatch(field);

    public ReadOnlySpan<byte> ReadKey()
    {
        if (TryTakeShortAscii(out ReadOnlySpan<byte> key) || TryTakeText(isKey: true, out key))
            return key;

        Skip();
        return NoName;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool TryPeekShortString(out int start, out int length)
    {
        start = position + 1;
        length = Current - MsgPackCode.FixString;
        if ((uint)length >= MsgPackCode.FixLengths)
        {
            if (length != MsgPackCode.String8 - MsgPackCode.FixString || start == input.Length)
                return false;

            length = input[start++];
        }

        return length <= input.Length - start;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryTakeShortAscii(out ReadOnlySpan<byte> text)
    {
        text = default;
        if (!TryPeekShortString(out int start, out int length) || !AsciiText.IsAt(input, start, length))
            return false;

        text = input.Slice(start, length);
        position = start + length;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private string ReadStringSlowly(string? existing, Field field)
    {
        int start = position;
        if (Header is { Kind: ValueKind.String } header && TryTake(header, out ReadOnlySpan<byte> text)
            && Utf8Text.ToString(text, existing) is { } valid)
        {
            return valid;
        }

        position = start;
        return TryReadText(field, out text) ? Utf8Text.ToString(text, existing)! : "";
    }

    /// <summary>
    /// Takes a string, or bytes that are UTF-8; for a key, also the text of a number or a boolean. When it fails without an
    /// error, nothing has been read.
    /// </summary>
    private bool TryTakeText(bool isKey, out ReadOnlySpan<byte> text)
    {
        if (TryTakeShortAscii(out text))
            return true;

        int start = position;
        MsgPackHeader header = Header;
        if (header.Kind == ValueKind.String)
            return TryTake(header, out text) && CheckUtf8(text);
        if (header.Kind == ValueKind.Bytes && TryTake(header, out text) && Utf8.IsValid(text))
            return true;

        position = start;
        if (!isKey || header.Kind > ValueKind.Double)
            return false;

        position += header.Size;
        text = header.Kind != ValueKind.Boolean ? TextOfNumber(header) : header.Number == 0 ? "false"u8 : "true"u8;
        return true;
    }

    private static byte[] TextOfNumber(MsgPackHeader header)
    {
        var digits = new Output(stackalloc byte[ScalarText.Room], int.MaxValue);
        WriteNumber(ref digits, header, exactly: false);
        byte[] text = digits.Written.ToArray();
        digits.Dispose();
        return text;
    }
}
