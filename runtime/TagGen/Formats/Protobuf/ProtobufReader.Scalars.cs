using System.Numerics;
using System.Runtime.CompilerServices;
using System.Text.Unicode;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

internal ref partial struct ProtobufReader
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool ReadBoolean(ref ProtobufReader reader, Field field) => reader.TakeVarint() != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ReadInteger<T>(ref ProtobufReader reader, Field field)
        where T : struct, IBinaryInteger<T>
    {
        int start = reader.position;
        IntegerType type = ProtoField.Of(field).Integer;
        long number = type <= IntegerType.UInt64 ? (long)reader.TakeVarint() : reader.TakeEncoded(type);
        if (type == IntegerType.Int32)
            number = Varint.FromInt32((ulong)number);
        if (!IntegerScalar<T>.TryFrom(number, out T value) && typeof(T) != typeof(ulong))
            reader.ReportUnfit(field, start);

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T ReadFloat<T>(ref ProtobufReader reader, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        if (typeof(T) == typeof(double))
            return T.CreateTruncating(reader.TakeFixed<double>(WireType.Fixed64));

        int start = reader.position;
        float number = reader.TakeFixed<float>(WireType.Fixed32);
        T value = T.CreateTruncating(number);
        if (typeof(T) == typeof(Half) && T.IsInfinity(value) && float.IsFinite(number))
            reader.ReportUnfit(field, start);

        return value;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ReadString(ref ProtobufReader reader, string? existing, Field field)
    {
        int start = reader.position + 1;
        int room = reader.limit - reader.position;
        ReadOnlySpan<byte> input = reader.input;
        if (reader.wire != WireType.Length || room == 0)
            return reader.ReadAnyString(existing);

        int length = Unchecked.Read<sbyte>(input, start - 1);
        if ((uint)length >= (uint)room || !AsciiText.IsAt(input, start, length))
            return reader.ReadAnyString(existing);

        reader.position = start + length;
        return Utf8Text.FromAscii(input.Slice(start, length), existing);
    }

    public static byte[] ReadBytes(ref ProtobufReader reader, byte[]? existing, Field field)
    {
        bool isUnknowns = reader.wire == WireType.Unknowns;
        ReadOnlySpan<byte> bytes = isUnknowns ? reader.unknowns.Items[reader.unknownsStart..] : reader.TakeBytes();
        reader.unknowns.Count = isUnknowns ? reader.unknownsStart : reader.unknowns.Count;
        return existing is not null && bytes.SequenceEqual(existing) ? existing : bytes.ToArray();
    }

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        int errors = pass.ErrorCount;
        if (!Utf8.IsValid(text = TakeBytes()))
            RefuseText(text);

        return pass.ErrorCount == errors && !pass.IsStopped;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (typeof(T) == typeof(DateTime))
            return TryReadTime(field, out long ticks) ? Unsafe.BitCast<DateTime, T>(new(ticks, DateTimeKind.Utc)) : default;
        if (typeof(T) == typeof(DateTimeOffset))
            return TryReadTime(field, out long ticks) ? Unsafe.BitCast<DateTimeOffset, T>(new(ticks, TimeSpan.Zero)) : default;
        if (typeof(T) == typeof(TimeSpan))
            return TryReadTime(field, out long ticks) ? Unsafe.BitCast<TimeSpan, T>(new TimeSpan(ticks)) : default;

        return ReadAsText<T, TScalar>(field);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadAsText<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        int start = position, length = TakeDelimited();
        if (typeof(T) == typeof(decimal) && Digits.TryReadShortDecimal(input, position - length, length, out decimal number))
            return Unsafe.BitCast<decimal, T>(number);

        return length == 0 ? default : Parse<T, TScalar>(input.Slice(position - length, length), field, start);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private string ReadAnyString(string? existing)
    {
        ReadOnlySpan<byte> text = TakeBytes();
        return Utf8Text.FromAny(text, existing) ?? RefuseText(text);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T Parse<T, TScalar>(scoped ReadOnlySpan<byte> text, Field field, int start)
        where T : struct
        where TScalar : IScalar<T> => pass.Parse<T, TScalar>(text, field, new Position(start));

    /// <summary>False means that the time is absent, or comes with an error.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryReadTime(Field field, out long ticks)
    {
        ticks = 0;
        Position start = Position;
        if (wire == WireType.Absent || !Open(field, merges: true, out int outer))
            return false;

        if (sorted is null && SecondsAndNanos.TryRead(input, position, limit, out SecondsAndNanos time))
            position = limit;
        else
            time = new SecondsAndNanos((long)SeekVarint(ProtoField.First), Varint.FromInt32(SeekVarint(ProtoField.Second)));

        Close(outer, ProtoField.Second);

        bool isDuration = field.Kind == ValueKind.TimeSpan;
        if (isDuration ? time.TryGetDuration(out ticks) : time.TryGetTimestamp(out ticks))
            return true;

        string expected = isDuration ? "Duration that fits a TimeSpan" : "Timestamp within the years 1 to 9999";
        pass.Report(TagErrorKind.Type, $"must be a valid {expected}", start);
        return false;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong SeekVarint(int number)
    {
        Seek(number, lastWins: true);
        return TakeVarint();
    }

    private long TakeEncoded(IntegerType type) => type switch
    {
        IntegerType.SInt32 or IntegerType.SInt64 => Varint.FromZigZag(TakeVarint()),
        IntegerType.Fixed32 => TakeFixed<uint>(WireType.Fixed32),
        IntegerType.SFixed32 => TakeFixed<int>(WireType.Fixed32),
        _ => TakeFixed<long>(WireType.Fixed64),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong TakeVarint()
    {
        int at = position;
        if (wire != WireType.Varint || at >= limit || Unchecked.Read<sbyte>(input, at) < 0)
            return Expect(WireType.Varint) ? TakeLongVarint() : 0;

        position = at + 1;
        return Unchecked.Read<byte>(input, at);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong TakeLongVarint()
    {
        int at = position;
        if (limit - at >= 2 && Unchecked.Read<ushort>(input, at) is var pair && (pair & 0x8080) == 0x0080)
        {
            position = at + 2;
            return (uint)((pair & 0x7F) | ((pair >> 8) << 7));
        }

        // Looking past the limit lets the last field of a message be read as one word too.
        int end = Varint.Read(input, position, out ulong value);
        if ((uint)end > (uint)limit)
            return Fail(end > limit ? WireFault.Cut : WireFaults.OfVarint(end));

        position = end;
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T TakeFixed<T>(WireType expected)
        where T : unmanaged
    {
        int at = position;
        if (!Expect(expected))
            return default;

        if (limit - at < Unsafe.SizeOf<T>())
        {
            Fail(WireFault.Cut);
            return default;
        }

        position = at + Unsafe.SizeOf<T>();
        return Unchecked.Read<T>(input, at);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<byte> TakeBytes()
    {
        int length = TakeDelimited();
        return input.Slice(position - length, length);
    }

    /// <summary>Steps over a length and the bytes that it announces, and gives that length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int TakeDelimited()
    {
        int at = position;
        if (wire == WireType.Length && at < limit
            && Unchecked.Read<sbyte>(input, at) is var length && (uint)length < (uint)(limit - at))
        {
            position = at + 1 + length;
            return length;
        }

        return TakeDelimitedSlowly();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int TakeDelimitedSlowly()
    {
        ulong length = wire == WireType.Document ? (ulong)(limit - position) : Expect(WireType.Length) ? TakeLongVarint() : 0;
        if (length > (ulong)(limit - position))
            length = Fail(WireFault.LongValue);

        position += (int)length;
        return (int)length;
    }

    /// <summary>False means that the value is absent, or comes with an error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Expect(WireType expected)
    {
        if (wire != expected && wire != WireType.Absent)
            ReportWireType(expected);

        return wire == expected;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ReportWireType(WireType expected)
    {
        pass.Report(TagErrorKind.Type, $"must have the wire type {NameOf(expected)}, not {NameOf(wire)}", Position);

        // Only a careful pass goes on, and its limit is the end of the record.
        position = limit;

        static string NameOf(WireType wire) => wire switch
        {
            WireType.Varint => "VARINT",
            WireType.Fixed64 => "I64",
            WireType.Length => "LEN",
            WireType.Fixed32 => "I32",
            _ => "SGROUP",
        };
    }

    /// <summary>An enum keeps unknown numbers, so only their size can be wrong.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ReportUnfit(Field field, int start) =>
        pass.ReportUnfit(field.Kind == ValueKind.Enum ? field.As(field.Type.Inner!) : field, new Position(start));

    [MethodImpl(MethodImplOptions.NoInlining)]
    private string RefuseText(scoped ReadOnlySpan<byte> text)
    {
        var invalid = new Position(position - text.Length + Utf8Text.IndexOfInvalid(text));
        pass.Stop(TagErrorKind.Syntax, "a string is not valid UTF-8", invalid);
        return "";
    }

    /// <summary>Stops the pass, and gives a zero to stand in for the value.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private ulong Fail(WireFault fault)
    {
        pass.Stop(fault.Kind, fault.Sentence, Position);
        return 0;
    }
}
