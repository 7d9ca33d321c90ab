using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Gob;

internal ref partial struct GobReader
{
    public static bool ReadBoolean(ref GobReader reader, Field field)
    {
        if (reader.next.Kind != GobKind.Bool)
            return reader.next.Kind != GobKind.Absent && reader.Mismatch(field);

        int start = reader.input.Offset;
        ulong number = reader.input.ReadUInt();
        return number <= 1 ? number == 1 : reader.Unfit<bool>(field, start);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static T ReadInteger<T>(ref GobReader reader, Field field)
        where T : struct, IBinaryInteger<T>
    {
        int start = reader.input.Offset;
        GobKind kind = reader.next.Kind;
        if (kind == GobKind.Int)
            return IntegerScalar<T>.TryFrom(reader.input.ReadInt(), out T signed) ? signed : reader.Unfit<T>(field, start);
        if (kind is not (GobKind.UInt or GobKind.RawByte))
            return reader.ZeroOrMismatch<T>(field);

        ulong number = kind == GobKind.UInt ? reader.input.ReadUInt() : reader.input.ReadRawByte();
        T value = T.CreateTruncating(number);
        return ulong.CreateTruncating(value) == number && !T.IsNegative(value) ? value : reader.Unfit<T>(field, start);
    }

    public static T ReadFloat<T>(ref GobReader reader, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        if (reader.next.Kind != GobKind.Float)
            return reader.ReadOther<T, FloatScalar<T>>(field);

        int start = reader.input.Offset;
        double number = reader.input.ReadFloat();
        T value = T.CreateTruncating(number);
        return T.IsFinite(value) || !double.IsFinite(number) ? value : reader.Unfit<T>(field, start);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static string ReadString(ref GobReader reader, string? existing, Field field)
    {
        if (reader.next.Kind != GobKind.String)
            return reader.TryReadText(field, out ReadOnlySpan<byte> other) ? Utf8Text.ToString(other, existing)! : "";

        ReadOnlySpan<byte> text = reader.input.ReadRun();
        if (reader.input.IsAsciiJustRead(text.Length))
            return Utf8Text.FromAscii(text, existing);
        if (Utf8Text.ToString(text, existing) is { } valid)
            return valid;

        reader.input.FailText(text);
        return "";
    }

    /// <summary>Any run of bytes will do, so that a converter can read a Go type that encodes itself.</summary>
    public static byte[] ReadBytes(ref GobReader reader, byte[]? existing, Field field)
    {
        if (reader.next.Kind == GobKind.Absent && field.FixedLength is { } length)
            return existing?.Length == length && !existing.AsSpan().ContainsAnyExcept((byte)0) ? existing : new byte[length];

        Position start = reader.Position;
        int errors = reader.Pass.ErrorCount;
        var bytes = new Scratch<byte>([]);
        byte[] value = BytesText.ToArray(reader.GatherBytes(field, ref bytes), existing);
        bytes.Dispose();
        if (reader.Pass.ErrorCount == errors)
            reader.Pass.CheckLength(field, value.Length, start);

        return value;
    }

    public bool TryReadText(Field field, out ReadOnlySpan<byte> text)
    {
        // Go's url.URL encodes itself as its text.
        bool isText = next.Kind is GobKind.String or GobKind.TextMarshaler or GobKind.Bytes
            || (next.Kind == GobKind.BinaryMarshaler && field.Type.Type == typeof(Uri));
        text = isText ? input.ReadText() : default;
        return isText ? !Pass.IsStopped : next.Kind == GobKind.Absent || Mismatch(field);
    }

    public T ReadScalar<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        int start = input.Offset;
        if (next.Kind is GobKind.String or GobKind.TextMarshaler)
            return Pass.Parse<T, TScalar>(input.ReadRun(), field, new Position(start));
        if (TScalar.Kind is ValueKind.TimeSpan or ValueKind.TimeOnly && next.Kind == GobKind.Int)
            return GobScalars.TryFromDuration(input.ReadInt(), out T duration) ? duration : Unfit<T>(field, start);

        bool isBytes = next.Kind is GobKind.GobEncoder or GobKind.BinaryMarshaler
            || (TScalar.Kind == ValueKind.Guid && next.Kind is GobKind.Bytes or GobKind.Array);
        if (!isBytes || !GobScalars.TravelsAsBytes(TScalar.Kind))
            return ReadOther<T, TScalar>(field);

        var bytes = new Scratch<byte>([]);
        int errors = Pass.ErrorCount;
        bool fits = GobScalars.TryFromBytes<T, TScalar>(GatherBytes(field, ref bytes), out T value);
        bytes.Dispose();
        return fits || Pass.ErrorCount != errors ? value : Unfit<T>(field, start);
    }

    /// <summary>Reads a number of another type through its text, which fits the member or does not.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadOther<T, TScalar>(Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        bool isNumber = next.Kind is GobKind.Int or GobKind.UInt || (next.Kind == GobKind.Float && !TScalar.Kind.IsInteger);
        if (!isNumber || !TScalar.Kind.IsNumber)
            return ZeroOrMismatch<T>(field);

        Position position = Position;
        Span<byte> text = stackalloc byte[ScalarText.Room];
        int length = next.Kind switch
        {
            GobKind.Int => IntegerText.Write(input.ReadInt(), text),
            GobKind.UInt => IntegerText.Write(input.ReadUInt(), text),
            _ => FloatScalar<double>.Format(input.ReadFloat(), text),
        };
        return Pass.Parse<T, TScalar>(text[..length], field, position);
    }

    /// <summary>Reads a run of bytes, or an array such as Go's <c>[16]byte</c>, whose elements travel as numbers.</summary>
    private ReadOnlySpan<byte> GatherBytes(Field field, scoped ref Scratch<byte> bytes)
    {
        if (next.IsRun)
            return input.ReadRun();
        if (next.Kind is not (GobKind.Array or GobKind.Slice) || next.Definition.Element.Kind != GobKind.UInt)
        {
            ZeroOrMismatch<bool>(field);
            return default;
        }

        int start = input.Offset;
        ulong all = 0;
        for (int left = input.ReadCount(); left > 0 && !Pass.IsStopped; left--)
        {
            ulong number = input.ReadUInt();
            all |= number;
            bytes.Add((byte)number);
        }

        if (all > byte.MaxValue)
            Unfit<bool>(field, start);

        return bytes.Items;
    }

    private T ZeroOrMismatch<T>(Field field)
        where T : struct
    {
        if (next.Kind != GobKind.Absent)
            Mismatch(field);

        return default;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private T Unfit<T>(Field field, int start)
        where T : struct
    {
        Pass.ReportUnfit(field, new Position(start));
        return default;
    }

    private object? ReadDynamic(Field field, bool allowsNull)
    {
        Position position = Position;
        int errors = Pass.ErrorCount;
        object? value = GobDynamicReading.Read(ref input, next);
        if (value is null && !allowsNull && Pass.ErrorCount == errors)
            Pass.ReportMismatch(field, ValueKind.Null, position);

        return value;
    }
}
