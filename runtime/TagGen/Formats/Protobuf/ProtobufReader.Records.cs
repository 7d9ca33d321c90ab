using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

// Moves from record to record, and into and out of messages.
internal ref partial struct ProtobufReader
{
    /// <summary>Whether the open message has another record, whose tag then comes next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasRecord() => position < limit || (sorted is not null && LoadRecord(sorted));

    private bool LoadRecord(SortedRecords message)
    {
        if (message.Next == message.Records.Length)
            return false;

        (_, position, limit) = message.Records[message.Next++];
        return true;
    }

    /// <summary>Takes a tag and gives its field number. A bad tag gives 0, which no field has.</summary>
    private int TakeTag()
    {
        int end = Varint.Read(input[..limit], position, out ulong tag);
        if (end < 0 || tag > uint.MaxValue)
            return 0;

        position = end;
        wire = (WireType)(tag & 7);
        return (int)(tag >> 3);
    }

    /// <summary>Takes the next tag, if it is of this field.</summary>
    private bool TryTake(int number)
    {
        if (!HasRecord())
            return false;

        int start = position;
        bool isNext = TakeTag() == number;
        position = isNext ? position : start;
        return isNext;
    }

    /// <summary>Moves to a value in a message of fixed form, such as a map entry. Fields are sought in order.</summary>
    private void Seek(Field field) =>
        Seek(ProtoField.Of(field).Number, lastWins: field.Kind.IsScalar && !ProtoField.IsTime(field.Kind));

    private void Seek(int number, bool lastWins)
    {
        if (!TryTake(number))
            wire = WireType.Absent;

        while (lastWins && wire != WireType.Absent && sorted?.NumberOfNext == number && LoadRecord(sorted))
            TakeTag();
    }

    /// <summary>Enters the message that comes next. False comes with an error.</summary>
    /// <param name="field">The place of the message.</param>
    /// <param name="merges">Whether more records of the same field are parts of it, unless they are a list's elements.</param>
    /// <param name="outer">The limit to return to.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Open(Field field, bool merges, out int outer)
    {
        if (pass.NeedsAttention)
            return OpenSorted(field, merges && !ProtoField.Of(field).IsRepeated, out outer);

        outer = limit;
        int length = TakeDelimited();
        limit = position;
        position -= length;
        return !pass.IsStopped;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool OpenSorted(Field field, bool merges, out int outer)
    {
        outer = limit;
        if (wire == WireType.Gathered)
            return true;

        ProtoField plan = ProtoField.Of(field);
        int errors = pass.ErrorCount;
        int start = position;
        var records = new Scratch<Record>([]);
        do
        {
            int length = TakeDelimited(), at = position - length;
            if (Records.Collect(input[..position], ref at, pass.DepthLeft, ref records) is not WireFault.None and var fault)
                pass.Stop(fault.Kind, fault.Sentence, new Position(at));
        }
        while (merges && !pass.IsStopped && TryTake(plan.Number));

        foreach (Oneof oneof in plan.Message?.Oneofs ?? [])
            oneof.DropReplaced(ref records);
        if (plan.Message is null)
            records.Items.Sort();
        else
            plan.Message.Sort(records.Items);

        outer = limit;
        bool isOpen = pass.ErrorCount == errors && !pass.IsStopped;
        if (isOpen)
        {
            sorted = new SortedRecords(sorted, position) { Records = [.. records.Items] };
            position = limit = start;
        }

        records.Dispose();
        return isOpen;
    }

    /// <summary>Leaves a message that has been read to its end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Close(int outer)
    {
        if (sorted is not null)
        {
            position = Math.Min(sorted.Resume, outer);
            sorted = sorted.Outer;
        }
        else if (position != limit)
        {
            GiveUp();
        }

        limit = outer;
    }

    /// <summary>Leaves a message of fixed form, whose fields after <paramref name="lastKnown"/> are unknown.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Close(int outer, int lastKnown)
    {
        if (sorted is not null)
            ReportUnknownAfter(lastKnown, sorted.Records);

        Close(outer);
    }

    /// <summary>Ends a quick pass. The careful one that follows knows what to say, or finds that all is well.</summary>
    private void GiveUp() => pass.GiveUp();

    private void ReportUnknownAfter(int lastKnown, Record[] records)
    {
        foreach (Record record in records)
        {
            if (record.Number > lastKnown)
                ReportUnknown(record.Number, record.Start);
        }
    }

    private void ReportUnknown(int number, int start)
    {
        if (pass.Has(PassOptions.RejectUnknown))
            pass.Report(TagErrorKind.Unknown, $"has an unknown field with the number {number}", new Position(start));
    }

    private readonly int NumberAt(int start) => Varint.Read(input, start, out ulong tag) < 0 ? 0 : (int)(tag >> 3);

    /// <summary>The records of an open message, from all of its parts, and the way back to the message around it.</summary>
    private sealed class SortedRecords(SortedRecords? outer, int resume)
    {
        public required Record[] Records { get; set; }

        public int Next { get; set; }

        public SortedRecords? Outer => outer;

        public int Resume => resume;

        public int NumberOfNext => Next < Records.Length ? Records[Next].Number : 0;
    }
}
