using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

// A collection is the records of one field that follow each other.
internal ref partial struct ProtobufReader
{
    // The stages of a collection. None of these is a byte, so none is taken for a tag.
    private const int AtFirstRecord = -1;
    private const int InsideRecord = -2;
    private const int BetweenRecords = -3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginList(ref ReadFrame frame, Field field)
    {
        frame.Stage = AtFirstRecord;
        return wire != WireType.Absent && (!ProtoField.Of(field).IsWrapped || OpenWrapper(ref frame, field));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool NextElement(ref ReadFrame frame, Field field)
    {
        int at = position, stage = frame.Stage;
        if (at < limit)
        {
            if (stage == InsideRecord)
                return true;

            if (Unchecked.Read<byte>(input, at) == stage)
            {
                position = at + 1;
                wire = (WireType)(stage & 7);
                return true;
            }
        }

        return NextElementSlowly(ref frame, field);
    }

    public static int ReadMoreNumbers<T>(ref ProtobufReader reader, in ReadFrame frame, scoped Span<T> room, Field element)
    {
        ReadFrame list = frame;
        return list.Stage == InsideRecord && !reader.pass.NeedsAttention
            ? PackedNumbers.Read(reader.input[..reader.limit], ref reader.position, room, element)
            : 0;
    }

    public bool BeginMap(ref ReadFrame frame, Field field) => BeginList(ref frame, field);

    public bool NextKey(ref ReadFrame frame, Field field)
    {
        ProtoField map = ProtoField.Of(field);
        if (frame.Stage == InsideRecord)
            Close(frame.OuterLimit, ProtoField.Second);

        while (NextRecord(ref frame, map))
        {
            if (!Open(field, merges: false, out frame.OuterLimit))
                continue;

            frame.Stage = InsideRecord;
            Seek(field.Key);
            return true;
        }

        return EndCollection(ref frame, map);
    }

    public void BeginValue(ref ReadFrame frame, Field field) => Seek(field.Element);

    /// <summary>Reads numbers packed or not, whatever the tag says, as the specification asks.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool NextElementSlowly(ref ReadFrame frame, Field field)
    {
        ProtoField list = ProtoField.Of(field);
        if (frame.Stage == InsideRecord)
            limit = frame.OuterLimit;

        while (NextRecord(ref frame, list))
        {
            WireType elements = ProtoField.Of(field.Element).Wire;
            if (wire != WireType.Length || elements == WireType.Length)
            {
                frame.Stage = list.ItemTag.Length == 1 ? (list.ItemNumber << 3) | (int)wire : BetweenRecords;
                return true;
            }

            if (TakeDelimited() is > 0 and int length)
            {
                frame.Stage = InsideRecord;
                frame.OuterLimit = limit;
                limit = position;
                position -= length;
                wire = elements;
                return true;
            }
        }

        return EndCollection(ref frame, list);
    }

    /// <summary>The first record's tag has been taken already, since it told which member this is.</summary>
    private bool NextRecord(ref ReadFrame frame, ProtoField collection)
    {
        bool isFirst = frame.Stage == AtFirstRecord;
        frame.Stage = BetweenRecords;
        return !pass.IsStopped && (isFirst || TryTake(collection.ItemNumber));
    }

    private bool OpenWrapper(ref ReadFrame frame, Field field)
    {
        if (!Open(field, merges: true, out int outer))
            return false;

        frame.WrapperLimit = outer;
        return TryTake(ProtoField.First) || EndCollection(ref frame, ProtoField.Of(field));
    }

    /// <summary>Always gives false, as the end of a collection does.</summary>
    private bool EndCollection(ref ReadFrame frame, ProtoField collection)
    {
        if (collection.IsWrapped)
            Close((int)frame.WrapperLimit, ProtoField.First);

        return false;
    }
}
