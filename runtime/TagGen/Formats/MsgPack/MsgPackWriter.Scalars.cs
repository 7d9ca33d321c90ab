using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.MsgPack;

// The values that have no parts.
internal ref partial struct MsgPackWriter
{
    private const int LongestNumber = 9;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteBoolean(ref MsgPackWriter writer, bool value, Field field) =>
        writer.Output.Write(value ? MsgPackCode.True : MsgPackCode.False);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteInteger<T>(ref MsgPackWriter writer, T value, Field field)
        where T : struct, IBinaryInteger<T>
    {
        if (T.IsNegative(value))
            writer.WriteNegative(long.CreateTruncating(value));
        else
            writer.WriteUnsigned(ulong.CreateTruncating(value));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void WriteFloat<T>(ref MsgPackWriter writer, T value, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        if (typeof(T) == typeof(double))
            writer.WriteNumber(MsgPackCode.Float64, Unsafe.BitCast<T, ulong>(value), sizeof(double));
        else
            writer.WriteNumber(MsgPackCode.Float32, Unsafe.BitCast<float, uint>(float.CreateTruncating(value)), sizeof(float));
    }

    public static void WriteBytes(ref MsgPackWriter writer, scoped ReadOnlySpan<byte> value, Field field)
    {
        writer.Output.WriteHeader(MsgPackFamily.Bytes, value.Length);
        writer.Output.Write(value);
    }

    public void WriteNull(Field field) => Output.Write(MsgPackCode.Nil);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (typeof(T) == typeof(DateTime))
            MsgPackTimestamp.Write(ref Output, DateTimeScalar.UtcTicks(Unsafe.BitCast<T, DateTime>(value)));
        else if (typeof(T) == typeof(DateTimeOffset))
            MsgPackTimestamp.Write(ref Output, Unsafe.BitCast<T, DateTimeOffset>(value).UtcTicks);
        else if (!TryWriteAsNumber(value, field))
            WriteAsText<T, TScalar>(value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        if (value.Length < MsgPackCode.FixLengths && Output.HasRoom(MsgPackCode.FixLengths))
        {
            Span<byte> target = Unchecked.Tail(Output.Buffer, Output.Length);
            int end = Output.Length + 1 + value.Length;
            Unchecked.Write(target, 0, (byte)(MsgPackCode.FixString + value.Length));
            if (AsciiText.TryNarrowShort(value, Unchecked.Tail(target, 1)))
            {
                Output.Length = end;
                return;
            }
        }

        WriteLongOrWideString(value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteUnsigned(ulong value)
    {
        if (value < MsgPackCode.FixMap)
        {
            Output.Write((byte)value);
            return;
        }

        int step = value <= byte.MaxValue ? 0 : value <= ushort.MaxValue ? 1 : value <= uint.MaxValue ? 2 : 3;
        WriteNumber((byte)(MsgPackCode.UInt8 + step), value, 1 << step);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteNegative(long value)
    {
        if (value >= unchecked((sbyte)MsgPackCode.NegativeFixInt))
        {
            Output.Write((byte)value);
            return;
        }

        int step = value >= sbyte.MinValue ? 0 : value >= short.MinValue ? 1 : value >= int.MinValue ? 2 : 3;
        WriteNumber((byte)(MsgPackCode.Int8 + step), (ulong)value, 1 << step);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteNumber(byte code, ulong bits, int width)
    {
        Span<byte> target = Output.Reserve(LongestNumber);
        Output.Length += 1 + width;
        Unchecked.Write(target, 0, code);
        Unchecked.Write(target, 1, BinaryPrimitives.ReverseEndianness(bits << (64 - (width * 8))));
    }

    /// <summary>Writes a wide integer that fits 64 bits, or a count of time units that a double keeps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryWriteAsNumber<T>(T value, Field field)
        where T : struct
    {
        if (typeof(T) == typeof(decimal))
            return field.Kind == ValueKind.TimeSpan && TryWriteAsDouble(Unsafe.BitCast<T, decimal>(value), field);

        return typeof(T) == typeof(Int128) ? TryWriteNarrow(Unsafe.BitCast<T, Int128>(value))
            : typeof(T) == typeof(UInt128) ? TryWriteNarrow(Unsafe.BitCast<T, UInt128>(value))
            : typeof(T) == typeof(BigInteger) && TryWriteNarrow(Unsafe.BitCast<T, BigInteger>(value));
    }

    private bool TryWriteAsDouble(decimal value, Field field)
    {
        bool isKept = (decimal)(double)value == value;
        if (isKept)
            WriteFloat(ref this, (double)value, field);

        return isKept;
    }

    private bool TryWriteNarrow<T>(T value)
        where T : IBinaryInteger<T>
    {
        Int128 number = Int128.CreateSaturating(value);
        if (number < long.MinValue || number > ulong.MaxValue)
            return false;

        if (Int128.IsNegative(number))
            WriteNegative((long)number);
        else
            WriteUnsigned((ulong)number);

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteAsText<T, TScalar>(T value)
        where T : struct
        where TScalar : IScalar<T>
    {
        int room = typeof(T) == typeof(Guid) ? 2 : 1;
        int start = Output.Length;
        Span<byte> target = Output.Reserve(room + TScalar.Room(value));
        int length = TScalar.Format(value, Unchecked.Slice(target, room, TScalar.Room(value)));
        Output.Length = start + room + length;
        if (typeof(T) == typeof(Guid))
            Unchecked.Write(target, 0, (ushort)(MsgPackCode.String8 | (length << 8)));
        else if (length < MsgPackCode.FixLengths)
            Unchecked.Write(target, 0, (byte)(MsgPackCode.FixString + length));
        else
            Output.PatchHeader(start, room, MsgPackFamily.String, length);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void WriteLongOrWideString(scoped ReadOnlySpan<char> value)
    {
        int start = Output.Length;
        if (value.Length < MsgPackCode.FixLengths)
        {
            Span<byte> target = Output.Reserve(1 + Utf8Text.Room(value.Length));
            if (Utf8Text.Copy(value, Unchecked.Tail(target, 1)) is >= 0 and < MsgPackCode.FixLengths and int length)
            {
                Unchecked.Write(target, 0, (byte)(MsgPackCode.FixString + length));
                Output.Length = start + 1 + length;
                return;
            }
        }

        int room = MsgPackFamily.String.HeaderSize(value.Length);
        Output.Reserve(room);
        Output.Length += room;
        if (!Output.TryWrite(value))
            pass.ReportLoneSurrogate();

        Output.PatchHeader(start, room, MsgPackFamily.String, Output.Length - start - room);
    }
}
