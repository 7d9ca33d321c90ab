using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Binary;

/// <summary>Reads and checks the binary format. This part has the containers.</summary>
internal ref partial struct PackedReader(ReadOnlySpan<byte> input, Pass pass, ByteOrder order, Span<byte> characterRoom)
    : IFormatReader<PackedReader>
{
    private const string CutShort = "the input ends inside a value";

    private readonly ReadOnlySpan<byte> input = input;
    private readonly ByteOrder order = order;

    /// <summary>Takes the UTF-8 of a <see cref="char"/>, which is used up before anything else is read.</summary>
    private readonly Span<byte> characterRoom = characterRoom;

    private int position;
    private Pass pass = pass;

    /// <summary>Whether the current place's presence byte has been read.</summary>
    private bool isMarked;

    [UnscopedRef]
    public ref Pass Pass => ref pass;

    public readonly Position Position => new(position);

    public void Finish()
    {
        if (position < input.Length)
            Fail("more bytes follow the value; it was written as another type, or is one of several for DecodeStream");
    }

    public readonly ValueKind Peek(Field field) => field.Kind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryReadNull(Field field)
    {
        if (isMarked || !field.IsNullable)
            return false;

        isMarked = true;
        return !ReadPresence();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginObject(ref ObjectFrame frame, Field field) => !PackedLayout.HasFiller(frame.Layout) || ReadFiller();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Field? NextMember(ref ObjectFrame frame)
    {
        Field[] members = frame.Layout.Fields;
        int index = frame.NextIndex;
        isMarked = false;
        if ((uint)index >= (uint)members.Length)
            return null;
        if (!PositionalProfile.IsRegular(members[index]))
            return NextSlot(ref frame);

        frame.NextIndex = index + 1;
        frame.Seen.Add(index);
        return members[index];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool BeginList(ref ReadFrame frame, Field field) => (frame.Left = ReadCount(field)) >= 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool NextElement(ref ReadFrame frame, Field field)
    {
        isMarked = false;
        return frame.Left-- > 0;
    }

    public bool BeginMap(ref ReadFrame frame, Field field) => BeginList(ref frame, field);

    public bool NextKey(ref ReadFrame frame, Field field) => NextElement(ref frame, field);

    public void BeginValue(ref ReadFrame frame, Field field) => isMarked = false;

    public Field? BeginCase(ref ReadFrame frame, Field field)
    {
        int start = position;
        Field? chosen = PackedLayout.CaseAt(field, (uint)ReadBits(PackedLayout.CountWidth));
        if (chosen is null)
            FailAt(start, $"{field.Type.Name} has no case with this index");

        return pass.IsStopped ? null : chosen;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Field? NextSlot(ref ObjectFrame frame)
    {
        while (!pass.IsStopped && PositionalProfile.NextSlot(frame.Layout, ref frame.NextIndex) is { } member)
        {
            if (!member.IsRead)
            {
                Skip(member);
            }
            else if (!member.IsOptional || ReadPresence())
            {
                frame.Seen.Add(member.Index);
                return member;
            }
        }

        return null;
    }

    private void Skip(Field member)
    {
        var scanner = new PackedScanner(member, order, pass.DepthLeft);
        ScanResult result = scanner.Scan(input[position..]);
        position += scanner.Length;
        if (result == ScanResult.TooDeep)
            pass.Stop(TagErrorKind.Limit, $"{member.Name} is nested deeper than MaxDepth allows", Position);
        else if (result != ScanResult.Done)
            Fail(result == ScanResult.Short ? CutShort : $"the bytes of {member.Name} do not fit its type");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong ReadBits(int width)
    {
        int at = position;
        if (input.Length - at < width)
        {
            FailShort();
            return 0;
        }

        position = at + width;
        return order.Load(input, at, width);
    }

    /// <summary>The count of a collection or of bytes. That of a fixed array is in its tag, and not in the input.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadCount(Field field)
    {
        if (field.FixedLength is not { } length)
            return ReadCount();

        return length <= input.Length - position || FailShort() ? length : -1;
    }

    /// <summary>Reads how many bytes or values follow, each of which takes a byte at least. -1 comes with an error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadCount()
    {
        int end = position + PackedLayout.CountWidth;
        ulong count = (uint)end <= (uint)input.Length ? order.Load(input, position, PackedLayout.CountWidth) : ulong.MaxValue;
        if (count > (uint)(input.Length - end))
            return FailAtCount();

        position = end;
        return (int)count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool ReadPresence() =>
        ReadBits(1) is var flag && flag <= 1
            ? flag == 1
            : FailAt(position - 1, "the byte that tells if a value is there must be 0 or 1");

    private bool ReadFiller() => ReadBits(1) == 0 || FailAt(position - 1, "an object without members must be a zero byte");

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int FailAtCount()
    {
        if (input.Length - position < PackedLayout.CountWidth)
        {
            FailShort();
            return -1;
        }

        ulong reversed = new ByteOrder(!order.IsBigEndian).Load(input, position, PackedLayout.CountWidth);
        bool fitsReversed = reversed < (ulong)(input.Length - position);
        Fail("a length is greater than what is left of the input" + (fitsReversed ? "; BigEndian may be set wrongly" : ""));
        return -1;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool FailShort() => Fail(input.IsEmpty ? "the input is empty" : CutShort);

    private bool Fail(string sentence) => FailAt(position, sentence);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool FailAt(int offset, string sentence)
    {
        pass.Stop(TagErrorKind.Syntax, sentence, new Position(offset));
        position = input.Length;
        return false;
    }
}
