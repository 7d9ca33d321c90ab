using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

/// <summary>
/// Reads Protobuf. This part has objects and unions. Before a value is read, its tag has been taken.
/// A quick pass reads the records as they stand, in any order, and gives up if those of one field are scattered, as when
/// two messages were joined to merge them. A careful pass sorts the records of each message first, so it reads those too.
/// </summary>
internal ref partial struct ProtobufReader(ReadOnlySpan<byte> input, Pass pass) : IFormatReader<ProtobufReader>
{
    private readonly ReadOnlySpan<byte> input = input;
    private int position;

    /// <summary>The end of the open message or packed list; in a careful pass, of the current record.</summary>
    private int limit = input.Length;

    private WireType wire = WireType.Document;
    private Pass pass = pass;

    /// <summary>The records of the open message, in a careful pass.</summary>
    private SortedRecords? sorted;

    /// <summary>The unknown fields of the open messages that keep theirs, outermost first.</summary>
    private Scratch<byte> unknowns;

    private int unknownsStart;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public readonly Position Position => new(position);

    public static T ReadDocument<T, TShape>(ReadOnlySpan<byte> input, scoped ref Pass pass, T? existing, Field root)
        where TShape : IShape<T>
    {
        var reader = new ProtobufReader(input, pass);
        bool isWrapped = !ProtoField.IsMessage(root.Kind);
        if (isWrapped && reader.Open(root, merges: false, out _))
            reader.Seek(root);

        T value = reader.pass.IsStopped ? default! : TShape.Read(ref reader, existing, root);
        if (isWrapped)
            reader.Close(input.Length, ProtoField.First);

        reader.unknowns.Dispose();
        pass = reader.pass;
        return value;
    }

    /// <summary>Never asked, since the input does not describe itself.</summary>
    public readonly ValueKind Peek(Field field) => field.Kind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryReadNull(Field field) => wire == WireType.Absent && field.Role is FieldRole.Member or FieldRole.Root;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginObject(ref ObjectFrame frame, Field field)
    {
        frame.Expected = frame.Layout.First;
        return Open(field, merges: true, out frame.Entries.End);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Field? NextMember(ref ObjectFrame frame)
    {
        int at = position;
        if (at >= limit)
            return NextAtLimit(ref frame);

        // Fields nearly always come in the order of the members. The first byte of a longer tag is negative, and equals none.
        int tag = Unchecked.Read<sbyte>(input, at);
        if (frame.Expected is not { } member || tag != ProtoField.FirstTagByte(member) || !frame.Seen.TryAddQuickly(member))
            return NextByNumber(ref frame);

        (position, wire, frame.Expected) = (at + 1, (WireType)(tag & 7), member.Next);
        return member;
    }

    public Field? BeginCase(ref ReadFrame frame, Field field)
    {
        Position start = Position;
        if (!Open(field, merges: true, out frame.End))
            return null;

        ProtoMessage union = ProtoMessage.Of(field.Layout);
        if (sorted is not null)
            ChooseCase(union);
        if (HasRecord() && union.Find(TakeTag()) is { } chosen)
            return chosen;

        pass.Report(TagErrorKind.Missing, $"holds no known case of {field.Type.Name}", start);
        Close(frame.End);
        return null;
    }

    public static void EndCase(ref ProtobufReader reader, ref ReadFrame frame) => reader.Close(frame.End);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextByNumber(ref ObjectFrame frame)
    {
        int end = position + 1, tag = Unchecked.Read<byte>(input, position);
        if (tag >= 0x80)
            tag = end < limit && input[end] is < 0x80 and var high ? (tag & 0x7F) | (high << 7) : 0;

        Field?[] table = ProtoMessage.Of(frame.Layout).Table;
        if (tag >> 3 >= table.Length || table[tag >> 3] is not { } member || !frame.Seen.Add(member.Index))
            return NextMemberSlowly(ref frame);

        (position, wire, frame.Expected) = (input[position] < 0x80 ? end : end + 1, (WireType)(tag & 7), member.Next);
        return member;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextAtLimit(ref ObjectFrame frame)
    {
        Layout layout = frame.Layout;
        bool isComplete = frame.Entries.State == 0 && frame.Seen.Covers(ProtoMessage.Of(layout).ZeroedSet, layout.Fields.Length);
        if (sorted is not null || !isComplete)
            return NextMemberSlowly(ref frame);

        limit = frame.Entries.End;
        return null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextMemberSlowly(ref ObjectFrame frame)
    {
        ProtoMessage message = ProtoMessage.Of(frame.Layout);
        if (HasRecord() && NextPresent(ref frame, message) is { } present)
            return present;

        if (frame.Entries.State != 0)
        {
            (wire, unknownsStart, frame.Entries.State) = (WireType.Unknowns, frame.Entries.Index, 0);
            return message.Unknowns;
        }

        if (NextAbsent(ref frame, message) is { } absent)
            return absent;

        Close(frame.Entries.End);
        return null;
    }

    private Field? NextPresent(ref ObjectFrame frame, ProtoMessage message)
    {
        while (!pass.IsStopped && HasRecord())
        {
            int start = position;
            Field? member = message.Find(TakeTag());
            if (member is { IsRead: true } && (frame.Seen.Add(member.Index) || sorted is not null))
                return member;

            position = start;
            WireFault fault = Records.Skip(input[..limit], ref position, pass.DepthLeft, out int number);
            if (member is { IsRead: true } || fault != WireFault.None)
                GiveUp();
            else if (member is null && message.Unknowns is { IsRead: true } keeper)
                KeepUnknown(ref frame, keeper, start);
            else if (member is null)
                ReportUnknown(number, start);
        }

        return null;
    }

    /// <summary>The frame notes where its own unknown fields start, and that they are still to be handed over.</summary>
    private void KeepUnknown(ref ObjectFrame frame, Field keeper, int start)
    {
        if (frame.Seen.Add(keeper.Index))
            (frame.Entries.Index, frame.Entries.State) = (unknowns.Count, 1);

        unknowns.AddRange(input[start..position]);
    }

    private Field? NextAbsent(ref ObjectFrame frame, ProtoMessage message)
    {
        while (frame.InlineTurn < message.Zeroed.Length && pass.Reuse != Reuse.Merge && !pass.IsStopped)
        {
            Field member = message.Zeroed[frame.InlineTurn++];
            if (frame.Seen.Add(member.Index))
            {
                wire = WireType.Absent;
                return member;
            }
        }

        return null;
    }

    /// <summary>Setting a case clears the others, so only the records after the last change of case count.</summary>
    private void ChooseCase(ProtoMessage union)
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
