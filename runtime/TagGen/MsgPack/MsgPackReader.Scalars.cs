using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Unicode;
using TagGen.CompilerServices;

namespace TagGen;

internal ref partial struct MsgPackReader
{
    /// <summary>Stands for a key that has no text, such as an array. It is not UTF-8, so it is no member's name.</summary>
    private static ReadOnlySpan<byte> NoName => [0xFF];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ReadBoolean(ref MsgPackReader reader, Field field)
    {
        byte code = reader.Current;
        if (code is not (MsgPackCode.False or MsgPackCode.True))
            return reader.ReadOtherScalar<bool, BooleanScalar>(reader.Header, field);

        reader.position++;
        return code == MsgPackCode.True;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ReadInteger<T>(ref MsgPackReader reader, Field field)
        where T : struct, IBinaryInteger<T>
    {
        byte code = reader.Current;
        if (code >= MsgPackCode.FixMap)
            return reader.ReadLongerInteger<T>(field);

        reader.position++;
        return T.CreateTruncating(code);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T ReadFloat<T>(ref MsgPackReader reader, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        MsgPackHeader header = reader.Header;
        if (!header.Kind.IsNumber)
            return reader.ReadOtherScalar<T, FloatScalar<T>>(header, field);

        double wide = header.Float;
        T value = T.CreateTruncating(wide);
        if (T.IsInfinity(value) && double.IsFinite(wide))
            reader.pass.ReportUnfit(field, reader.Position);

        reader.position += header.Size;
        return value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ReadString(ref MsgPackReader reader, string? existing, Field field) =>
        reader.TryTakeShortAscii(out ReadOnlySpan<byte> text) ? Utf8Text.FromAscii(text, existing) : reader.ReadStringSlowly(existing, field);

    /// <summary>Takes a string too, which is how encoders wrote bytes before the format had a type for them.</summary>
    public static byte[] ReadBytes(ref MsgPackReader reader, byte[]? existing, Field field)
    {
        MsgPackHeader header = reader.Header;
        ReadOnlySpan<byte> bytes = default;
        _ = header.Kind is ValueKind.Bytes or ValueKind.String or ValueKind.Null ? reader.TryTake(header, out bytes) : reader.Mismatch(field);
        return BytesText.ToArray(bytes, existing);
    }

    public readonly ValueKind Peek(Field field)
    {
        if (Current < MsgPackCode.FixMap)
            return ValueKind.Int64;

        MsgPackHeader header = Header;
        return header.Kind == ValueKind.Single ? ValueKind.Double : IsTimestamp(header) ? ValueKind.DateTime : header.Kind;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReadNull(Field field)
    {
        if (Current != MsgPackCode.Nil)
            return false;

        position++;
        return true;
    }

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text) => TryTakeText(field.IsKey, out text) || Mismatch(field);

    public ReadOnlySpan<byte> ReadKey()
    {
        if (TryTakeText(isKey: true, out ReadOnlySpan<byte> key))
            return key;

        Skip();
        return NoName;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        // A text that parses is ASCII, so only one that does not has to be checked, and that is done when it is read again.
        if (TryPeekShortString(out int start, out int length) && TScalar.TryParse(input.Slice(start, length), out T value))
        {
            position = start + length;
            return value;
        }

        MsgPackHeader header = Header;
        if (TScalar.Kind is >= ValueKind.DateTime and <= ValueKind.DateOnly && IsTimestamp(header))
            return ReadTimestamp<T>(header, field);

        return ReadOtherScalar<T, TScalar>(header, field);
    }

    /// <summary>Whether every value of this kind has an encoding of its own, so that only a key may be its text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsNative(ValueKind kind) => kind is <= ValueKind.UInt64 or (>= ValueKind.Half and <= ValueKind.Double);

    /// <summary>Writes a number's text. A whole float keeps all its digits if <paramref name="exactly"/> says so.</summary>
    private static void WriteNumber(ref Output text, MsgPackHeader header, bool exactly)
    {
        if (header.Kind == ValueKind.Int64)
            text.WriteText<long, IntegerScalar<long>>(header.Number);
        else if (header.Kind == ValueKind.UInt64)
            text.WriteText<ulong, IntegerScalar<ulong>>((ulong)header.Number);
        else if (exactly && double.IsInteger(header.Float))
            text.WriteText<BigInteger, IntegerScalar<BigInteger>>(new BigInteger(header.Float));
        else if (header.Kind == ValueKind.Single && !double.IsInteger(header.Float))
            text.WriteText<float, FloatScalar<float>>((float)header.Float);
        else
            text.WriteText<double, FloatScalar<double>>(header.Float);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadLongerInteger<T>(Field field)
        where T : struct, IBinaryInteger<T>
    {
        MsgPackHeader header = Header;
        if (header.Kind != ValueKind.Int64 || !IntegerScalar<T>.TryFrom(header.Number, out T value))
            return ReadOtherScalar<T, IntegerScalar<T>>(header, field);

        position += header.Size;
        return value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadOtherScalar<T, TScalar>(MsgPackHeader header, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        Position start = Position;
        if (TScalar.Kind.IsNumber && header.Kind.IsNumber)
        {
            var digits = new Output(stackalloc byte[ScalarText.Room], int.MaxValue);
            WriteNumber(ref digits, header, exactly: TScalar.Kind.IsInteger);
            position += header.Size;
            T number = pass.Parse<T, TScalar>(digits.Written, field, start);
            digits.Dispose();
            return number;
        }

        if (typeof(T) == typeof(Guid) && header is { Kind: ValueKind.Bytes, Number: 16 })
            return TryTake(header, out ReadOnlySpan<byte> bytes) ? Unsafe.BitCast<Guid, T>(new Guid(bytes, bigEndian: true)) : default;
        if (typeof(T) == typeof(DateTimeOffset) && header is { Kind: ValueKind.List, Number: 2 } && TryReadClockAndOffset(out var time))
            return Unsafe.BitCast<DateTimeOffset, T>(time);
        if (header.Kind == ValueKind.String && (!IsNative(TScalar.Kind) || field.IsKey))
            return TryTakeText(isKey: false, out ReadOnlySpan<byte> text) ? pass.Parse<T, TScalar>(text, field, start) : default;

        Mismatch(field);
        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly bool TryPeekShortString(out int start, out int length)
    {
        (start, length) = (position + 1, Current - MsgPackCode.FixString);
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

        (int start, MsgPackHeader header) = (position, Header);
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
