using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

// Unions and oneofs.
internal ref partial struct ProtobufReader
{
    /// <summary>In place of the limit around a union: it has no message of its own to close.</summary>
    private const int NothingToClose = -1;

    public static void EndCase(ref ProtobufReader reader, ref ReadFrame frame)
    {
        if (frame.OuterLimit != NothingToClose)
            reader.Close(frame.OuterLimit);
    }

    public Field? BeginCase(ref ReadFrame frame, Field field)
    {
        if (Oneof.IsUnion(field))
            return BeginWrappedField(ref frame, field);

        Position start = Position;
        if (!Open(field, merges: true, out frame.OuterLimit))
            return null;

        ProtoMessage union = ProtoMessage.Of(field.Layout);
        bool isEmpty = sorted is null ? position >= limit : sorted.Records.Length == 0;
        if (sorted is not null)
            KeepLastCase(union);
        if (FindCase(union) is { } chosen)
            return chosen;

        if (!isEmpty && KeyedUnions.FallbackOf(field.Layout) is { } fallback)
        {
            wire = WireType.Absent;
            return fallback;
        }

        // A newer writer may have more cases. Like Google's readers, a member that can be without one then has none.
        if (!field.IsNullable || (field.IsWrapped && !field.IsOptional))
            pass.Report(TagErrorKind.Missing, $"holds no known case of {field.Type.Name}", start);

        Close(frame.OuterLimit);
        return null;
    }

    private Field? FindCase(ProtoMessage union)
    {
        while (!pass.IsStopped && HasRecord())
        {
            int start = position;
            if (union.Find(TakeTag()) is { } chosen)
                return chosen;

            position = start;
            if (Records.Skip(input[..limit], ref position, pass.DepthLeft, out int number) == WireFault.None)
                ReportUnknown(number, start);
            else
                GiveUp();
        }

        return null;
    }

    /// <summary>Sets things up so that the case reads the current field of the open message as a message of its own.</summary>
    private Field? BeginWrappedField(ref ReadFrame frame, Field union)
    {
        int number = NumberAt(recordStart);
        if (sorted is null)
        {
            frame.OuterLimit = limit;
            int end = position = recordStart;
            if (Records.Skip(input[..limit], ref end, pass.DepthLeft, out _) != WireFault.None)
                GiveUp();

            limit = end;
            wire = WireType.Document;
        }
        else
        {
            int first = sorted.Next - 1;
            while (sorted.NumberOfNext == number)
                sorted.Next++;

            frame.OuterLimit = NothingToClose;
            sorted = new SortedRecords(sorted, limit) { Records = sorted.Records[first..sorted.Next] };
            position = limit;
            wire = WireType.Gathered;
        }

        return pass.IsStopped ? null : ProtoMessage.Of(union.Owner!).OneofOf(union)!.Fields[number].Owner!.Case;
    }

    /// <summary>In a merge: moves to a member that has to become null, since another of its oneof was read.</summary>
    private Field? NextReplaced(ref ObjectFrame frame, ProtoMessage message)
    {
        foreach (Oneof oneof in message.Oneofs)
        {
            if (pass.IsStopped || !oneof.IsSetIn(frame.Seen))
                continue;

            foreach (Field member in oneof.Members)
            {
                if (member is { IsRead: true, IsNullable: true } && frame.Seen.Add(member.Index))
                {
                    wire = WireType.Absent;
                    return member;
                }
            }
        }

        return null;
    }

    /// <summary>Setting a case clears the others, so only the records after the last change of case count.</summary>
    private void KeepLastCase(ProtoMessage union)
    {
        Record[] records = sorted!.Records;
        Array.Sort(records, static (left, right) => left.Start - right.Start);
        List<Record> chosen = [];
        foreach (Record record in records)
        {
            if (union.Find(record.Number) is null)
            {
                ReportUnknown(NumberAt(record.Start), record.Start);
                continue;
            }

            if (chosen is [var earlier, ..] && earlier.Number != record.Number)
                chosen.Clear();

            chosen.Add(record);
        }

        sorted.Records = [.. chosen];
    }
}
