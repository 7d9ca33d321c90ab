using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

// A collection is the records of one field that follow each other. Its frame holds a state in Index, the limit around a
// packed run or a map entry in End, and the limit around a wrapping message in State.
internal ref partial struct ProtobufReader
{
    // None of these is a byte. Between the records of a list, the state is the last tag if that took one byte.
    private const int AtFirstRecord = -1;
    private const int InsideRecord = -2;
    private const int BetweenRecords = -3;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginList(ref ReadFrame frame, Field field)
    {
        frame.Index = AtFirstRecord;
        return wire != WireType.Absent && (!ProtoField.Of(field).IsWrapped || OpenWrapper(ref frame, field));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool NextElement(ref ReadFrame frame, Field field)
    {
        int at = position, state = frame.Index;
        if (at < limit)
        {
            if (state == InsideRecord)
                return true;

            if (Unchecked.Read<byte>(input, at) == state)
            {
                (position, wire) = (at + 1, (WireType)(state & 7));
                return true;
            }
        }

        return NextElementSlowly(ref frame, field);
    }

    public static int ReadMoreNumbers<T>(ref ProtobufReader reader, in ReadFrame frame, scoped Span<T> room, Field element) =>
        frame.Index == InsideRecord && !reader.pass.NeedsAttention
            ? PackedNumbers.Read(reader.input[..reader.limit], ref reader.position, room, element)
            : 0;

    public bool BeginMap(ref ReadFrame frame, Field field) => BeginList(ref frame, field);

    public bool NextKey(ref ReadFrame frame, Field field)
    {
        ProtoField map = ProtoField.Of(field);
        if (frame.Index == InsideRecord)
            Close(frame.End, ProtoField.Second);

        while (NextRecord(ref frame, map))
        {
            if (!Open(field, merges: false, out frame.End))
                continue;

            frame.Index = InsideRecord;
            Seek(field.Key);
            return true;
        }

        return EndCollection(frame, map);
    }

    public void BeginValue(ref ReadFrame frame, Field field) => Seek(field.Element);

    /// <summary>Reads numbers packed or not, whatever the tag says, as the specification asks.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool NextElementSlowly(ref ReadFrame frame, Field field)
    {
        ProtoField list = ProtoField.Of(field);
        if (frame.Index == InsideRecord)
            limit = frame.End;

        while (NextRecord(ref frame, list))
        {
            WireType elements = ProtoField.Of(field.Element).Wire;
            if (wire != WireType.Length || elements == WireType.Length)
            {
                frame.Index = list.ItemTag.Length == 1 ? (list.ItemNumber << 3) | (int)wire : BetweenRecords;
                return true;
            }

            if (TakeDelimited() is > 0 and int length)
            {
                (frame.Index, frame.End) = (InsideRecord, limit);
                (position, limit, wire) = (position - length, position, elements);
                return true;
            }
        }

        return EndCollection(frame, list);
    }

    /// <summary>The first record's tag has been taken already, since it told which member this is.</summary>
    private bool NextRecord(ref ReadFrame frame, ProtoField collection)
    {
        bool isFirst = frame.Index == AtFirstRecord;
        frame.Index = BetweenRecords;
        return !pass.IsStopped && (isFirst || TryTake(collection.ItemNumber));
    }

    private bool OpenWrapper(ref ReadFrame frame, Field field)
    {
        if (!Open(field, merges: true, out int outer))
            return false;

        frame.State = outer;
        return TryTake(ProtoField.First) || EndCollection(frame, ProtoField.Of(field));
    }

    /// <summary>Always gives false, as the end of a collection does.</summary>
    private bool EndCollection(in ReadFrame frame, ProtoField collection)
    {
        if (collection.IsWrapped)
            Close((int)frame.State, ProtoField.First);

        return false;
    }
}
