using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.Protobuf;

/// <summary>Writes Protobuf. This part has the containers. Each value writes its own tag, since a zero has none.</summary>
internal ref partial struct ProtobufWriter(Output output, Pass pass) : IFormatWriter<ProtobufWriter>
{
    public const string NullElement = "is null, which a Protobuf list or map cannot hold";

    private const int None = -1;

    public Output Output = output;

    private Pass pass = pass;

    /// <summary>Where the content of the innermost map's current entry starts.</summary>
    private int entryStart;

    public static bool TakesObjects => true;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryWriteObject<T, TShape>(ref ProtobufWriter writer, T value, Field field)
        where TShape : IShape<T> =>
        !typeof(T).IsPrimitive && ProtobufCode.For(field, writer.pass) is { } code && writer.TryWriteDirectly(code, value, field);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteNull(Field field)
    {
        if (field.Role != FieldRole.Member || field.IsOptional)
            CheckNull(field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WriteFrame BeginObject(Field field) =>
        new(field.Role == FieldRole.Root ? Output.Length : Output.BeginDelimited(ProtoField.Of(field).Tag));

    public readonly bool BeginMember(Field member) => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndObject(WriteFrame frame, Field field)
    {
        if (ProtoField.Of(field).Message is ({ IsUnordered: true } or { Oneofs.Length: > 0 }) and { } message)
            Review(frame.Start, message);
        if (field.Role != FieldRole.Root)
            Output.EndDelimited(frame.Start);
    }

    public static WriteFrame BeginCase(ref ProtobufWriter writer, Field union, Field chosen) =>
        Oneof.IsUnion(union) ? new(writer.Output.Length, Saved: chosen.Index) : writer.BeginObject(union);

    public static void EndCase(ref ProtobufWriter writer, WriteFrame frame, Field union)
    {
        if (Oneof.IsUnion(union))
            writer.Unwrap(frame.Start, union.Layout.Fields[frame.CaseIndex]);
        else if (union.Role != FieldRole.Root)
            writer.Output.EndDelimited(frame.Start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WriteFrame BeginList(int count, Field field)
    {
        ProtoField list = ProtoField.Of(field);
        int wrapper = list.IsWrapped ? Output.BeginDelimited(list.Tag) : None;
        bool hasRecord = list.IsPacked && (count > 0 || field.Tag.Has(Habits.WritesZero));
        return new(wrapper, Saved: hasRecord ? Output.BeginDelimited(list.ItemTag) : None);
    }

    public readonly void BeginElement(int index, Field element)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndList(WriteFrame frame, Field field)
    {
        if (frame.PackedStart != None)
            Output.EndDelimited(frame.PackedStart);
        if (frame.Start != None)
            Output.EndDelimited(frame.Start);
    }

    public WriteFrame BeginMap(int count, Field field) =>
        new(ProtoField.Of(field) is { IsWrapped: true } map ? Output.BeginDelimited(map.Tag) : None, Saved: entryStart);

    public void BeginKey(int index, Field map) => entryStart = Output.BeginDelimited(ProtoField.Of(map).ItemTag);

    public readonly void BeginValue(Field map)
    {
    }

    public static void EndValue(ref ProtobufWriter writer, Field map) => writer.Output.EndDelimited(writer.entryStart);

    public void EndMap(WriteFrame frame, Field field)
    {
        entryStart = frame.OuterEntryStart;
        if (frame.Start != None)
            Output.EndDelimited(frame.Start);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryWriteDirectly<T>(ProtobufCode code, T value, Field field)
    {
        // A nullable struct comes here again, once its shape has found that it is not null.
        if (value is null || (typeof(T).IsValueType && code is not ProtobufCode<T>))
            return false;

        WriteFrame frame = BeginObject(field);
        if (typeof(T).IsValueType)
            ((ProtobufCode<T>)code).Write(ref ProtobufOutput.Of(ref this), value);
        else
            code.WriteObject(ref ProtobufOutput.Of(ref this), value);

        if (field.Role != FieldRole.Root)
            Output.EndDelimited(frame.Start);

        return true;
    }

    /// <summary>A null is an absent field. That fails where absence is not possible, or means something else.</summary>
    private void CheckNull(Field field)
    {
        if (field.IsOptional)
            pass.Report(TagErrorKind.Type, "is null, which Protobuf cannot tell from absent");
        else if (field.Role != FieldRole.Root || pass.Joiner is ProtobufJoiner { IsList: true })
            pass.Report(TagErrorKind.Type, NullElement);
        else if (ProtoField.IsMessage(field.Kind))
            pass.Report(TagErrorKind.Type, "must not be null");
    }

    /// <summary>Takes the message away from around the one field of a oneof's case, and writes that even if it is zero.</summary>
    private void Unwrap(int start, Field choice)
    {
        if (pass.IsFaulty)
            return;

        int afterTag = Varint.Read(Output.Written, start, out _);
        int content = Varint.Read(Output.Written, afterTag, out ulong length);
        Output.Resize(start, content - start, 0);
        if (length > 0)
            return;

        foreach (Field member in choice.Layout.Fields)
        {
            if (!member.IsSkipped)
                Output.WriteZero(ProtoField.Of(member).Tag, ProtoField.Of(member).Wire);
        }
    }

    /// <summary>
    /// Checks the oneofs, and sorts the fields as other writers do, so that moving a member in the code changes no bytes.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Review(int start, ProtoMessage message)
    {
        Span<byte> written = Output.Written[start..];
        var records = new Scratch<Record>(stackalloc Record[32]);
        var copy = new Scratch<byte>(stackalloc byte[512]);
        int position = 0;
        if (Records.Collect(written, ref position, int.MaxValue, ref records) == WireFault.None)
        {
            foreach (Oneof oneof in message.Oneofs)
            {
                if (oneof.ClashIn(records.Items) is { } clash && pass.TryMove(PathStep.None))
                    pass.Report(TagErrorKind.Type, clash);
            }

            message.Sort(records.Items);
            foreach (Record record in records.Items)
                copy.AddRange(written[record.Start..record.End]);

            copy.Items.CopyTo(written);
        }

        records.Dispose();
        copy.Dispose();
    }
}
