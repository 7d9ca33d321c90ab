using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.MsgPack;

/// <summary>
/// Writes MessagePack in its shortest encodings. How many members an object has is known only at its end, so its header is
/// written last, into the room that was left for it.
/// </summary>
internal ref partial struct MsgPackWriter(Output output, Pass pass, bool asArrays) : IFormatWriter<MsgPackWriter>
{
    public Output Output = output;

    private readonly bool asArrays = asArrays;
    private Pass pass = pass;

    /// <summary>How many entries the innermost object has so far.</summary>
    private int entries;

    public static bool TakesSlots => true;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HasSlots(ref MsgPackWriter writer, Layout layout, ulong slots) => RegularSlots.Are(layout, slots);

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void BeginSlots(ref MsgPackWriter writer, int count)
    {
        if (writer.asArrays)
            writer.Output.WriteHeader(MsgPackFamily.Array, count);
        else
            writer.Output.WriteHeader(MsgPackFamily.Map, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void BeginSlot(ref MsgPackWriter writer, Field member)
    {
        if (!writer.asArrays)
            writer.Output.Write(member.EncodedName);
    }

    public static void OmitMember(ref MsgPackWriter writer, Field member)
    {
        bool isIndexed = member.Owner!.Has(Habits.Indexed);
        if ((isIndexed || (writer.asArrays && !member.Owner.Has(Habits.Keyed))) && writer.BeginMember(member))
            writer.Output.Write(isIndexed ? [MsgPackCode.Nil] : MsgPackCode.Absent);
    }

    public static WriteFrame BeginCase(ref MsgPackWriter writer, Field union, Field chosen)
    {
        if (union.Layout.Has(Habits.Paired))
        {
            writer.Output.WriteHeader(MsgPackFamily.Array, 2);
            if (int.TryParse(chosen.Name, CultureInfo.InvariantCulture, out int number))
                WriteInteger(ref writer, number, chosen);
            else
                writer.pass.Report(TagErrorKind.Type, $"is a {chosen.Type.Name}, which no [Union] of {union.Type.Name} names");
        }

        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WriteFrame BeginObject(Field field)
    {
        int room = MsgPackFamily.Map.HeaderSize(field.Layout.Fields.Length);
        var frame = new WriteFrame(Output.Length, entries, room);
        Output.Reserve(room);
        Output.Length += room;
        entries = 0;
        return frame;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginMember(Field member)
    {
        entries++;
        if (!asArrays || member.EncodedName.Length > 0)
            Output.Write(member.EncodedName);

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void EndObject(WriteFrame frame, Field field)
    {
        Layout layout = field.Layout;
        if (layout.Has(Habits.Indexed))
            Output.PatchHeader(frame.Start, frame.HeaderRoom, MsgPackFamily.Array, ((MsgPackSlots)layout.Plan!).Written);
        else if (asArrays && !layout.Has(Habits.Keyed))
            Output.PatchHeader(frame.Start, frame.HeaderRoom, MsgPackFamily.Array, entries);
        else
            Output.PatchHeader(frame.Start, frame.HeaderRoom, MsgPackFamily.Map, entries);

        entries = frame.OuterEntries;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public WriteFrame BeginList(int count, Field field)
    {
        Output.WriteHeader(MsgPackFamily.Array, count);
        return default;
    }

    public readonly void BeginElement(int index, Field element)
    {
    }

    public readonly void EndList(WriteFrame frame, Field field)
    {
    }

    public WriteFrame BeginMap(int count, Field field)
    {
        Output.WriteHeader(MsgPackFamily.Map, count);
        return default;
    }

    public void BeginKey(int index, Field map) => entries += map.IsInline ? 1 : 0;

    public readonly void BeginValue(Field map)
    {
    }

    public readonly void EndMap(WriteFrame frame, Field field)
    {
    }
}
