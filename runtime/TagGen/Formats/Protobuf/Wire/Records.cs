using TagGen.Engine;

namespace TagGen.Formats.Protobuf;

/// <summary>Where one tag and its value stand. Records sort by field number, and then stay in their order.</summary>
internal readonly record struct Record(int Number, int Start, int End) : IComparable<Record>
{
    public int CompareTo(Record other) => Number != other.Number ? Number - other.Number : Start - other.Start;
}

/// <summary>Takes a message apart without knowing its type. Each span given here ends where its message ends.</summary>
internal static class Records
{
    /// <summary>Adds each record from <paramref name="position"/> on. A fault leaves that at the start of the bad one.</summary>
    public static WireFault Collect(ReadOnlySpan<byte> message, ref int position, int depthLeft, ref Scratch<Record> records)
    {
        while (position < message.Length)
        {
            int start = position;
            if (Skip(message, ref position, depthLeft, out int number) is not WireFault.None and var fault)
                return fault;

            records.Add(new Record(number, start, position));
        }

        return WireFault.None;
    }

    /// <summary>Steps over one record. A group counts as one, with all that it holds.</summary>
    public static WireFault Skip(ReadOnlySpan<byte> message, ref int position, int depthLeft, out int number)
    {
        int start = position;
        WireFault fault = Step(message, ref position, out number, out WireType wire);
        if (fault != WireFault.None || wire is not (WireType.StartGroup or WireType.EndGroup))
            return fault;

        position = start;
        return SkipGroup(message, ref position, depthLeft);
    }

    private static WireFault SkipGroup(ReadOnlySpan<byte> message, ref int position, int depthLeft)
    {
        var open = new Scratch<int>(stackalloc int[16]);
        WireFault fault;
        do
        {
            int next = position;
            fault = Step(message, ref next, out int number, out WireType wire);
            if (fault == WireFault.None && wire == WireType.StartGroup)
            {
                open.Add(number);
                fault = open.Count > depthLeft ? WireFault.TooDeep : fault;
            }
            else if (fault == WireFault.None && wire == WireType.EndGroup)
            {
                if (open.Items is [.., int innermost] && innermost == number)
                    open.Count--;
                else
                    fault = WireFault.StrayGroupEnd;
            }

            position = fault == WireFault.None ? next : position;
        }
        while (fault == WireFault.None && open.Count > 0);

        open.Dispose();
        return fault;
    }

    /// <summary>Steps over a tag and its value, of which the two tags of a group have none.</summary>
    private static WireFault Step(ReadOnlySpan<byte> message, ref int position, out int number, out WireType wire)
    {
        int end = Varint.Read(message, position, out ulong tag);
        number = (int)(tag >> 3);
        wire = (WireType)(tag & 7);
        if (end < 0)
            return WireFaults.OfVarint(end);
        if (tag >> 3 is 0 or > ProtoTag.LargestNumber)
            return WireFault.BadNumber;
        if (wire > WireType.Fixed32)
            return WireFault.BadWireType;

        ulong length = wire == WireType.Fixed64 ? 8UL : wire == WireType.Fixed32 ? 4UL : 0;
        if (wire == WireType.Varint)
            end = Varint.Read(message, end, out _);
        else if (wire == WireType.Length)
            end = Varint.Read(message, end, out length);

        if (end < 0)
            return WireFaults.OfVarint(end);
        if (length > (ulong)(message.Length - end))
            return wire == WireType.Length ? WireFault.LongValue : WireFault.Cut;

        position = end + (int)length;
        return WireFault.None;
    }
}
