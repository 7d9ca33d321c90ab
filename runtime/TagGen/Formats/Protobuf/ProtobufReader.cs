using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

/// <summary>
/// Reads Protobuf. This part has objects. Before a value is read, its tag has been taken.
/// A quick pass reads the records as they stand, in any order, and gives up if those of one field are scattered, as when
/// two messages were joined to merge them. A careful pass sorts the records of each message first, so it reads those too.
/// </summary>
internal ref partial struct ProtobufReader : IFormatReader<ProtobufReader>
{
    private readonly ReadOnlySpan<byte> input;
    private int position;

    /// <summary>The end of the open message or packed list; in a careful pass, of the current record.</summary>
    private int limit;

    private WireType wire = WireType.Document;
    private Pass pass;

    /// <summary>The records of the open message, in a careful pass.</summary>
    private SortedRecords? sorted;

    /// <summary>The unknown fields of the open messages that keep theirs, outermost first.</summary>
    private Scratch<byte> unknowns;

    private int unknownsStart;

    /// <summary>Where the record of the last member that was found the slow way starts.</summary>
    private int recordStart;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ProtobufReader(ReadOnlySpan<byte> input, Pass pass)
    {
        this.input = input;
        this.pass = pass;
        limit = input.Length;
    }

    /// <summary>Starts a quick pass of its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ProtobufReader(ReadOnlySpan<byte> input, Codec codec)
    {
        this.input = input;
        limit = input.Length;
        pass.Start(codec.Options, codec.MaxDepth);
    }

    /// <summary>Whether the input is a copy of some records, put together so that they follow each other.</summary>
    public bool IsCopy { get; init; }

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

        T value = reader.pass.IsStopped ? default! : Values.Read<ProtobufReader, T, TShape>(ref reader, existing, root);
        if (isWrapped)
            reader.Close(input.Length, ProtoField.First);

        reader.Dispose();
        reader.pass.WithdrawErrorOfInput();
        pass.TakeFaults(reader.pass);
        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dispose() => unknowns.Dispose();

    /// <summary>Never asked, since the input does not describe itself.</summary>
    public readonly ValueKind Peek(Field field) => field.Kind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool TryReadNull(Field field) => wire == WireType.Absent && field.Role is FieldRole.Member or FieldRole.Root;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginObject(ref ObjectFrame frame, Field field)
    {
        frame.Expected = frame.Layout.First;
        return Open(field, merges: true, out frame.LimitAround);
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

        position = at + 1;
        wire = (WireType)(tag & 7);
        frame.Expected = member.Next;
        return member;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextByNumber(ref ObjectFrame frame)
    {
        int end = position + 1, tag = Unchecked.Read<byte>(input, position);
        if (tag >= 0x80)
            tag = end < limit && input[end] is < 0x80 and var high ? (tag & 0x7F) | (high << 7) : 0;

        Field?[] table = ProtoMessage.Of(frame.Layout).Table;
        if (tag >> 3 >= table.Length || table[tag >> 3] is not { } member || !frame.Seen.Add(member.Index))
            return NextMemberSlowly(ref frame);

        position = input[position] < 0x80 ? end : end + 1;
        wire = (WireType)(tag & 7);
        frame.Expected = member.Next;
        return member;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextAtLimit(ref ObjectFrame frame)
    {
        Layout layout = frame.Layout;
        ProtoMessage message = ProtoMessage.Of(layout);
        bool isComplete = !frame.HasUnknowns && frame.Seen.Covers(message.ZeroedSet, layout.Fields.Length);
        if (sorted is not null || !isComplete || message.Oneofs.Length > 0)
            return NextMemberSlowly(ref frame);

        limit = frame.LimitAround;
        return null;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextMemberSlowly(ref ObjectFrame frame)
    {
        ProtoMessage message = ProtoMessage.Of(frame.Layout);
        if (HasRecord() && NextPresent(ref frame, message) is { } present)
            return present;

        if (frame.HasUnknowns)
        {
            wire = WireType.Unknowns;
            unknownsStart = frame.UnknownsStart;
            frame.HasUnknowns = false;
            return message.Unknowns;
        }

        if ((pass.Reuse == Reuse.Merge ? NextReplaced(ref frame, message) : NextAbsent(ref frame, message)) is { } absent)
            return absent;

        Close(frame.LimitAround);
        return null;
    }

    private Field? NextPresent(ref ObjectFrame frame, ProtoMessage message)
    {
        while (!pass.IsStopped && HasRecord())
        {
            int start = recordStart = position;
            Field? member = message.Find(TakeTag());
            bool hasRival = member is not null && message.OneofOf(member)?.IsSetIn(frame.Seen) == true;
            if (member is { IsRead: true } && ((frame.Seen.Add(member.Index) && !hasRival) || sorted is not null))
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

    private void KeepUnknown(ref ObjectFrame frame, Field keeper, int start)
    {
        if (frame.Seen.Add(keeper.Index))
        {
            frame.UnknownsStart = unknowns.Count;
            frame.HasUnknowns = true;
        }

        unknowns.AddRange(input[start..position]);
    }

    private Field? NextAbsent(ref ObjectFrame frame, ProtoMessage message)
    {
        while (frame.ZeroedSoFar < message.Zeroed.Length && !pass.IsStopped)
        {
            Field member = message.Zeroed[frame.ZeroedSoFar++];
            if (frame.Seen.Add(member.Index))
            {
                wire = ProtoField.Of(member).WireWhenAbsent;
                return member;
            }
        }

        return null;
    }
}
