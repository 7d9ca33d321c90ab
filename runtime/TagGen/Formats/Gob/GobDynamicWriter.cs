using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Gob;

/// <summary>
/// Writes a dynamic value as Go's <c>interface{}</c>, in which every part has the name under which Go registers its type.
/// A tagged object in it becomes a map, so that no value needs a type beyond those of the schema.
/// </summary>
internal ref struct GobDynamicWriter(Output output, Pass pass, GobSchema schema) : IFormatWriter<GobDynamicWriter>
{
    private Output output = output;
    private Pass pass = pass;
    private int memberCount;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    /// <summary>Whether this is the shape of <see cref="object"/> itself, which all other dynamic types end in.</summary>
    public static bool Handles<TShape>() => typeof(TShape) == typeof(DynamicShape) || typeof(TShape) == typeof(AnyDynamic);

    public static void Write(ref Output output, scoped ref Pass pass, object value, GobSchema schema)
    {
        var writer = new GobDynamicWriter(output, pass, schema);
        DynamicWriting.Write(ref writer, value, DynamicShape.Described.Root(GobProfile.Dynamic));
        output = writer.output;
        pass = writer.pass;
    }

    public static void WriteBoolean(ref GobDynamicWriter writer, bool value, Field field)
    {
        int length = writer.Open("bool"u8, (int)GobKind.Bool);
        writer.output.Write((byte)(value ? 1 : 0));
        writer.Close(length);
    }

    public static void WriteInteger<T>(ref GobDynamicWriter writer, T value, Field field)
        where T : struct, IBinaryInteger<T>
    {
        int length = IntegerScalar<T>.IsSigned
            ? writer.Open("int64"u8, (int)GobKind.Int)
            : writer.Open("uint64"u8, (int)GobKind.UInt);
        GobWire.WriteInteger(ref writer.output, value);
        writer.Close(length);
    }

    public static void WriteFloat<T>(ref GobDynamicWriter writer, T value, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        int length = writer.Open("float64"u8, (int)GobKind.Float);
        GobWire.WriteFloat(ref writer.output, double.CreateTruncating(value));
        writer.Close(length);
    }

    public static void WriteBytes(ref GobDynamicWriter writer, scoped ReadOnlySpan<byte> value, Field field)
    {
        int length = writer.Open("[]uint8"u8, (int)GobKind.Bytes);
        GobWire.WriteRun(ref writer.output, value);
        writer.Close(length);
    }

    public void WriteNull(Field field) => output.Write(0);

    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (TScalar.Kind is not (ValueKind.DateTime or ValueKind.DateTimeOffset) && !TScalar.Kind.IsInteger)
        {
            ScalarText.WriteAsString<GobDynamicWriter, T, TScalar>(ref this, value, field);
            return;
        }

        int length = TScalar.Kind.IsInteger ? Open("*big.Int"u8, schema.BigIntId) : Open("time.Time"u8, schema.TimeId);
        GobScalars.Write<T, TScalar>(ref output, ref pass, value);
        Close(length);
    }

    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        int length = field.IsKey ? 0 : Open("string"u8, (int)GobKind.String);
        GobWire.WriteText(ref output, ref pass, value);
        if (!field.IsKey)
            Close(length);
    }

    public WriteFrame BeginObject(Field field)
    {
        var frame = new WriteFrame(OpenMap(), memberCount, GobWire.OpenLength(ref output));
        memberCount = 0;
        return frame;
    }

    public bool BeginMember(Field member)
    {
        GobWire.WriteRun(ref output, member.Utf8Name);
        memberCount++;
        return true;
    }

    public void EndObject(WriteFrame frame, Field field)
    {
        GobWire.Fill(ref output, frame.CountPlace, memberCount);
        memberCount = frame.OuterMemberCount;
        Close(frame.Start);
    }

    public WriteFrame BeginList(int count, Field field) => Counted(Open("[]interface {}"u8, schema.DynamicListId), count);

    public WriteFrame BeginMap(int count, Field field) => Counted(OpenMap(), count);

    public void EndList(WriteFrame frame, Field field) => Close(frame.Start);

    public void EndMap(WriteFrame frame, Field field) => Close(frame.Start);

    public readonly void BeginElement(int index, Field element)
    {
    }

    public readonly void BeginKey(int index, Field map)
    {
    }

    public readonly void BeginValue(Field map)
    {
    }

    private int Open(ReadOnlySpan<byte> name, int id) => GobWire.OpenInterface(ref output, name, id, isStruct: false);

    private int OpenMap() => Open("map[string]interface {}"u8, schema.DynamicMapId);

    private void Close(int length) => GobWire.CloseLength(ref output, length);

    private WriteFrame Counted(int length, int count)
    {
        GobWire.WriteUInt(ref output, (ulong)count);
        return new WriteFrame(length);
    }
}
