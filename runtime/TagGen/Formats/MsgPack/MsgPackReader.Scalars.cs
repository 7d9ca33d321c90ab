using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.MsgPack;

internal ref partial struct MsgPackReader
{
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ReadFloat<T>(ref MsgPackReader reader, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        int start = reader.position;
        if (typeof(T) != typeof(double) || reader.input.Length - start <= sizeof(double) || reader.Current != MsgPackCode.Float64)
            return reader.ReadOtherFloat<T>(field);

        reader.position = start + 1 + sizeof(double);
        return Unsafe.BitCast<ulong, T>(BinaryPrimitives.ReverseEndianness(Unchecked.Read<ulong>(reader.input, start + 1)));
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
        byte code = Current;
        if (code != MsgPackCode.Nil)
            return code == MsgPackCode.FixExtension1 && TryReadUndefined(field);

        position++;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (typeof(T) == typeof(decimal) && Current - MsgPackCode.FixString is var length
            && Digits.TryReadShortDecimal(input, position + 1, length, out decimal number))
        {
            position += 1 + length;
            return Unsafe.BitCast<decimal, T>(number);
        }

        return TScalar.Kind is >= ValueKind.DateTime and <= ValueKind.DateOnly
            ? ReadTime<T, TScalar>(field)
            : ReadTextScalar<T, TScalar>(field);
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

    // A text that parses is ASCII, so only one that does not has to be checked, and that is done when it is read again.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadTextScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (!TryPeekShortString(out int start, out int length) || !TScalar.TryParse(input.Slice(start, length), out T value))
            return ReadOtherScalar<T, TScalar>(Header, field);

        position = start + length;
        return value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadOtherFloat<T>(Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        MsgPackHeader header = Header;
        if (!header.Kind.IsNumber)
            return ReadOtherScalar<T, FloatScalar<T>>(header, field);

        double wide = header.Float;
        T value = T.CreateTruncating(wide);
        if (T.IsInfinity(value) && double.IsFinite(wide))
            pass.ReportUnfit(field, Position);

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
            return TryTake(header, out ReadOnlySpan<byte> id) ? Unsafe.BitCast<Guid, T>(new(id, bigEndian: true)) : default;
        if (header is { Kind: ValueKind.Opaque, Size: > 0 } && NerdbankExtensions.Holds<T>(input[position + header.Size - 1]))
            return ReadExtension<T>(header, field);
        if (typeof(T) == typeof(DateTimeOffset) && TryReadClockAndOffset(out DateTimeOffset time))
            return Unsafe.BitCast<DateTimeOffset, T>(time);
        if (header.Kind == ValueKind.String && (!IsNative(TScalar.Kind) || field.IsKey))
            return TryTakeText(isKey: false, out ReadOnlySpan<byte> text) ? pass.Parse<T, TScalar>(text, field, start) : default;

        Mismatch(field);
        return default;
    }
}
