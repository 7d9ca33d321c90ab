using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Gob;

/// <summary>
/// Writes a value as its <see cref="GobSchema"/> says. A member is announced only once its value proves not zero.
/// </summary>
internal ref struct GobWriter(Output output, Pass pass, GobSchema schema) : IFormatWriter<GobWriter>
{
    private Output output = output;
    private Pass pass = pass;

    /// <summary>The number of the last field that the open struct has sent.</summary>
    private int lastNumber;

    private bool isInBytes;

    public static bool TakesObjects => true;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public static void WriteValue<T, TShape>(ref Output output, scoped ref Pass pass, T value, Field root, GobSchema schema)
        where TShape : IShape<T>
    {
        var writer = new GobWriter(output, pass, schema);
        Values.Write<GobWriter, T, TShape>(ref writer, value, root);
        output = writer.output;
        pass = writer.pass;
    }

    public static void WriteBoolean(ref GobWriter writer, bool value, Field field)
    {
        if (writer.Sends(field, !value))
            writer.output.Write((byte)(value ? 1 : 0));
    }

    public static void WriteInteger<T>(ref GobWriter writer, T value, Field field)
        where T : struct, IBinaryInteger<T>
    {
        if (typeof(T) == typeof(byte) && writer.isInBytes)
            writer.output.Write(byte.CreateTruncating(value));
        else if (writer.Sends(field, T.IsZero(value)))
            GobWire.WriteInteger(ref writer.output, value);
    }

    public static void WriteFloat<T>(ref GobWriter writer, T value, Field field)
        where T : struct, IBinaryFloatingPointIeee754<T>
    {
        if (writer.Sends(field, T.IsZero(value) && T.IsPositive(value)))
            GobWire.WriteFloat(ref writer.output, double.CreateTruncating(value));
    }

    public static void WriteBytes(ref GobWriter writer, scoped ReadOnlySpan<byte> value, Field field)
    {
        if (field.FixedLength is not null)
        {
            writer.BeginList(value.Length, field);
            foreach (byte element in value)
                GobWire.WriteUInt(ref writer.output, element);
        }
        else if (writer.Sends(field, value.IsEmpty))
        {
            GobWire.WriteRun(ref writer.output, value);
        }
    }

    /// <summary>A union is an interface value: the case's name, its type, and its content after a length.</summary>
    public static WriteFrame BeginCase(ref GobWriter writer, Field union, Field chosen) => writer.OpenInterface(union, chosen);

    public static void EndCase(ref GobWriter writer, WriteFrame frame, Field union) =>
        GobWire.CloseLength(ref writer.output, frame.Start);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWriteObject<T, TShape>(ref GobWriter writer, T value, Field field)
        where TShape : IShape<T>
    {
        if (typeof(T).IsValueType || field.Kind != ValueKind.Dynamic || !GobDynamicWriter.Handles<TShape>())
            return false;

        writer.WriteDynamic(value, field);
        return true;
    }

    public void WriteNull(Field field)
    {
        bool isInterface = field.Kind is ValueKind.Union or ValueKind.Dynamic;
        bool readsAsEmpty = field is { IsNullable: false, Kind: ValueKind.List or ValueKind.Map or ValueKind.Bytes };
        if (readsAsEmpty)
            pass.CheckLength(field, 0);
        if (field is { Role: FieldRole.Member, IsOptional: false })
            return;

        if (isInterface || readsAsEmpty)
        {
            Sends(field, isZero: false);
            output.Write(0);
        }
        else
        {
            pass.Report(TagErrorKind.Type, "is null, which gob can carry only as a member that is left out");
        }
    }

    public void WriteScalar<T, TScalar>(T value, Field field)
        where T : struct
        where TScalar : IScalar<T>
    {
        if (Sends(field, GobScalars.IsZero(value)))
            GobScalars.Write<T, TScalar>(ref output, ref pass, value);
    }

    public void WriteString(scoped ReadOnlySpan<char> value, Field field)
    {
        if (Sends(field, value.IsEmpty))
            GobWire.WriteText(ref output, ref pass, value);
    }

    public WriteFrame BeginObject(Field field)
    {
        Sends(field, isZero: false);
        var frame = new WriteFrame(0, lastNumber);
        lastNumber = -1;
        return frame;
    }

    public readonly bool BeginMember(Field member) => true;

    public void EndObject(WriteFrame frame, Field field)
    {
        output.Write(0);
        lastNumber = frame.OuterNumber;
    }

    public WriteFrame BeginList(int count, Field field)
    {
        isInBytes = GobSchema.HoldsBytes(field);
        pass.CheckLength(field, count);
        if (Sends(field, count == 0))
            GobWire.WriteUInt(ref output, (ulong)count);

        return default;
    }

    public readonly void BeginElement(int index, Field element)
    {
    }

    public void EndList(WriteFrame frame, Field field) => isInBytes = false;

    /// <summary>An empty map is sent, unlike an empty slice: Go would be left with a nil map, which takes no entries.</summary>
    public WriteFrame BeginMap(int count, Field field)
    {
        Sends(field, isZero: false);
        GobWire.WriteUInt(ref output, (ulong)count);
        return default;
    }

    public readonly void BeginKey(int index, Field map)
    {
    }

    public readonly void BeginValue(Field map)
    {
    }

    public readonly void EndMap(WriteFrame frame, Field field)
    {
    }

    /// <summary>Tells whether a value is to be sent, and if it is a member's, writes the step to its field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Sends(Field field, bool isZero)
    {
        if (field.Plan is not GobSlot slot)
            return true;
        if (isZero && !slot.KeepsZero)
            return false;

        GobWire.WriteUInt(ref output, (ulong)(slot.Number - lastNumber));
        lastNumber = slot.Number;
        return true;
    }

    private WriteFrame OpenInterface(Field union, Field chosen)
    {
        if (chosen.Utf8Name.Length == 0)
            pass.Report(TagErrorKind.Type, "is a case without a name, which gob would take for a nil");

        Sends(union, isZero: false);
        return new(GobWire.OpenInterface(ref output, chosen.Utf8Name, schema.IdOfCase(chosen), chosen.Kind == ValueKind.Object));
    }

    private void WriteDynamic(object? value, Field field)
    {
        if (value is null)
        {
            WriteNull(field);
            return;
        }

        Sends(field, isZero: false);
        GobDynamicWriter.Write(ref output, ref pass, value, schema);
    }
}
