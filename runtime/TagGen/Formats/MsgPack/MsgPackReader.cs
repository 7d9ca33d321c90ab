using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;
using TagGen.Tags;

namespace TagGen.Formats.MsgPack;

/// <summary>Reads and checks MessagePack. This part has the containers.</summary>
internal ref partial struct MsgPackReader(ReadOnlySpan<byte> input, Pass pass, bool asArrays) : IKeyedReader<MsgPackReader>
{
    private readonly ReadOnlySpan<byte> input = input;
    private readonly bool asArrays = asArrays;
    private int position;
    private Pass pass = pass;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public readonly Position Position => new(position);

    public Bookmark Bookmark
    {
        readonly get => new(position);
        set => position = value.Index;
    }

    private readonly byte Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)position < (uint)input.Length ? Unchecked.Read<byte>(input, position) : MsgPackCode.Unused;
    }

    private readonly MsgPackHeader Header => MsgPackHeader.Read(input, position);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginObject(ref ObjectFrame frame, Field field)
    {
        if (frame.Layout.Has(Habits.Indexed | Habits.Keyed))
            return BeginContract(ref frame, field);
        if (asArrays)
            return BeginCompact(ref frame, field);

        frame.Start = Bookmark;
        return OpenEntries(ref frame.Entries, field);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Field? NextMember(ref ObjectFrame frame)
    {
        if (frame.Entries.Left == 0)
            return frame.Layout.Inlined.Length == 0 ? null : KeyedObjects.NextInline(ref this, ref frame);

        // Keys nearly always come in the order of the members.
        Field[] members = frame.Layout.Fields;
        int index = frame.NextIndex;
        if (!pass.NeedsAttention && (uint)index < (uint)members.Length && members[index] is var expected
            && (asArrays
                ? PositionalProfile.IsRegular(expected) && frame.Seen.Add(index)
                : TryTakeKey(expected, index, ref frame)))
        {
            frame.Entries.Left--;
            frame.NextIndex = index + 1;
            return expected;
        }

        if (index == ByContract)
            return NextByContract(ref frame);

        return asArrays ? NextSlot(ref frame) : NextMatch(ref frame);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool OpenEntries(ref ReadFrame frame, Field field) => (frame.Left = Open(MsgPackCode.FixMap, field)) >= 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool NextEntry(ref ReadFrame frame)
    {
        if (frame.Left == 0)
            return false;

        frame.Left--;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginList(ref ReadFrame frame, Field field) =>
        !TryReadNull(field) && (frame.Left = Open(MsgPackCode.FixArray, field)) >= 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool NextElement(ref ReadFrame frame, Field field) => NextEntry(ref frame);

    public bool BeginMap(ref ReadFrame frame, Field field) => !TryReadNull(field) && OpenEntries(ref frame, field);

    public bool NextKey(ref ReadFrame frame, Field field) => KeyedObjects.NextKey(ref this, ref frame, field);

    public readonly void BeginValue(ref ReadFrame frame, Field field)
    {
    }

    public Field? BeginCase(ref ReadFrame frame, Field field)
    {
        if (field.Layout.Has(Habits.Paired))
            return BeginPair(field);

        return asArrays ? FindCompactCase(field) : KeyedUnions.FindCase(ref this, field);
    }

    public void Skip()
    {
        if (TryTakeShortAscii(out _))
            return;

        MsgPackHeader header = Header;
        if (header.Kind is not (ValueKind.List or ValueKind.Map))
        {
            if (TryTake(header, out ReadOnlySpan<byte> payload) && header.Kind == ValueKind.String)
                CheckUtf8(payload);
        }
        else if (ReadSteps.Enter(ref this))
        {
            TryTake(header, out _);
            for (long left = header.Children; left > 0 && !pass.IsStopped; left--)
                Skip();

            pass.Leave();
        }
    }

    /// <summary>Steps over the header of a map or an array, and gives its count. -1 comes with an error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Open(byte fixCode, Field field)
    {
        int count = Current - fixCode;
        if ((uint)count >= MsgPackCode.FixCounts)
            return OpenSlowly(fixCode == MsgPackCode.FixMap ? ValueKind.Map : ValueKind.List, field);

        position++;
        return count;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int OpenSlowly(ValueKind kind, Field field)
    {
        MsgPackHeader header = Header;
        return (header.Kind == kind ? TryTake(header, out _) : Mismatch(field)) ? (int)header.Number : -1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryTakeKey(Field member, int index, ref ObjectFrame frame)
    {
        int start = position;
        if (!member.EncodedName.IsAt(input, start) || !MsgPackProfile.IsKeyed(member) || !frame.Seen.Add(index))
            return false;

        position = start + member.EncodedName.Length;
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextMatch(ref ObjectFrame frame)
    {
        while (!pass.IsStopped && NextEntry(ref frame.Entries))
        {
            if (pass.NeedsAttention && TrySkipUndefinedEntry())
                continue;
            if ((TakeLaterKey(ref frame) ?? KeyedObjects.MatchKey(ref this, ref frame)) is { } member)
            {
                frame.NextIndex = member.Index + 1;
                return member;
            }
        }

        return KeyedObjects.NextInline(ref this, ref frame);
    }

    /// <summary>Tries the members that would come next if a few before them were left out.</summary>
    private Field? TakeLaterKey(ref ObjectFrame frame)
    {
        const int MostLeftOut = 4;
        Field[] members = frame.Layout.Fields;
        int end = Math.Min(members.Length, frame.NextIndex + 1 + MostLeftOut);
        for (int i = frame.NextIndex + 1; i < end && (members[i - 1].Gate & (WriteGate.Omits | WriteGate.Skipped)) != 0; i++)
        {
            if (TryTakeKey(members[i], i, ref frame))
                return members[i];
        }

        return null;
    }

    /// <summary>Steps over a header and its payload, unless the input is too short for what the header announces.</summary>
    private bool TryTake(MsgPackHeader header, out ReadOnlySpan<byte> payload)
    {
        payload = default;
        if (header.Size == 0 || header.Payload + header.Children > input.Length - position - header.Size)
            return FailAt(header);

        payload = input.Slice(position + header.Size, (int)header.Payload);
        position += header.Size + payload.Length;
        return true;
    }
}
