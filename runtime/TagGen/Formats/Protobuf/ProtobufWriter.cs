using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

/// <summary>Writes Protobuf. This part has the containers. Each value writes its own tag, since a zero has none.</summary>
internal ref partial struct ProtobufWriter(Output output, Pass pass) : IFormatWriter<ProtobufWriter>
{
    private const int None = -1;

    public Output Output = output;

    private Pass pass = pass;

    /// <summary>Where the content of the innermost map's current entry starts.</summary>
    private int entryStart;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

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
        if (ProtoField.Of(field).Message is { IsUnordered: true } message)
            Sort(frame.Start, message);
        if (field.Role != FieldRole.Root)
            Output.EndDelimited(frame.Start);
    }

    public static WriteFrame BeginCase(ref ProtobufWriter writer, Field union, Field chosen) => writer.BeginObject(union);

    public static void EndCase(ref ProtobufWriter writer, WriteFrame frame, Field union)
    {
        if (union.Role != FieldRole.Root)
            writer.Output.EndDelimited(frame.Start);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WriteFrame BeginList(int count, Field field)
    {
        ProtoField list = ProtoField.Of(field);
        int wrapper = list.IsWrapped ? Output.BeginDelimited(list.Tag) : None;
        return new(wrapper, Saved: list.IsPacked && count > 0 ? Output.BeginDelimited(list.ItemTag) : None);
    }

    public readonly void BeginElement(int index, Field element)
    {
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndList(WriteFrame frame, Field field)
    {
        if (frame.Saved != None)
            Output.EndDelimited(frame.Saved);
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
        entryStart = frame.Saved;
        if (frame.Start != None)
            Output.EndDelimited(frame.Start);
    }

    /// <summary>A null travels as an absent field. That fails where absence is not possible, or means something else.</summary>
    private void CheckNull(Field field)
    {
        if (field.IsOptional)
            pass.Report(TagErrorKind.Type, "is null, which Protobuf cannot tell from absent");
        else if (field.Role != FieldRole.Root || pass.Joiner is ProtobufJoiner { IsList: true })
            pass.Report(TagErrorKind.Type, "is null, which a Protobuf list or map cannot hold");
        else if (ProtoField.IsMessage(field.Kind))
            pass.Report(TagErrorKind.Type, "must not be null");
    }

    /// <summary>Sorts the fields as other writers do, so that moving a member in the code changes no bytes.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private readonly void Sort(int start, ProtoMessage message)
    {
        Span<byte> written = Output.Written[start..];
        var records = new Scratch<Record>(stackalloc Record[32]);
        var copy = new Scratch<byte>(stackalloc byte[512]);
        int position = 0;
        if (Records.Collect(written, ref position, int.MaxValue, ref records) == WireFault.None)
        {
            message.Sort(records.Items);
            foreach (Record record in records.Items)
                copy.AddRange(written[record.Start..record.End]);

            copy.Items.CopyTo(written);
        }

        records.Dispose();
        copy.Dispose();
    }
}
