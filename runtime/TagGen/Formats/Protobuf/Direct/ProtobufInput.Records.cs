using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TagGen.Engine;
using TagGen.Formats.Protobuf;

namespace TagGen.CompilerServices;

// The values that are read once their message has been seen to its end, so that each of their records is known to be whole.
public ref partial struct ProtobufInput
{
    /// <summary>Steps over a record, and adds it to those of its field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Note(ref int at, uint tag, ref ProtobufRecords records)
    {
        if (records.Count++ == 0)
        {
            records.FirstTag = tag;
            records.Start = at;
        }

        records.End = at = Skip(at, tag);
    }

    /// <summary>Reads a message or a time that has at least one record.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ReadMessage<T>(ProtobufCode<T> code, scoped in ProtobufRecords records)
    {
        int at = records.Start;
        return records.Count == 1 && TakeDelimited(ref at, records.FirstTag, out int start)
            ? code.Read(ref this, start, at)
            : ReadMerged(code, records);
    }

    /// <summary>Reads a list that has a record for each element.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public List<T> ReadList<T>(ProtobufCode<T> code, scoped in ProtobufRecords records)
    {
        var list = new List<T>(records.Count);
        CollectionsMarshal.SetCount(list, records.Count);
        ReadElements(code, records, CollectionsMarshal.AsSpan(list));
        return list;
    }

    /// <inheritdoc cref="ReadList"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T[] ReadArray<T>(ProtobufCode<T> code, scoped in ProtobufRecords records)
    {
        T[] array = records.Exist ? new T[records.Count] : [];
        ReadElements(code, records, array);
        return array;
    }

    /// <summary>Reads a list of numbers, bools or enums, packed or not.</summary>
    public List<T> ReadNumberList<T>(Field member, scoped in ProtobufRecords records)
        where T : unmanaged
    {
        int count = CountNumbers(member, records);
        var list = new List<T>(count);
        CollectionsMarshal.SetCount(list, count);
        ReadNumbers(member, records, CollectionsMarshal.AsSpan(list));
        return list;
    }

    /// <inheritdoc cref="ReadNumberList"/>
    public T[] ReadNumberArray<T>(Field member, scoped in ProtobufRecords records)
        where T : unmanaged
    {
        int count = CountNumbers(member, records);
        T[] array = count == 0 ? [] : new T[count];
        ReadNumbers<T>(member, records, array);
        return array;
    }

    /// <summary>Reads any member on the generic path. False means that it is absent, and keeps what a new object has.</summary>
    public bool TryRead<T, TShape>(Field member, scoped in ProtobufRecords records, out T value)
        where TShape : IShape<T>
    {
        if (records.Count > 1 && member.Kind is ValueKind.List or ValueKind.Map && AreScattered(records))
            value = ReadGathered<T, TShape>(member, records);
        else if (records.Exist)
            value = Reader.ReadBetween<T, TShape>(records.Start, records.End, WireOf(records.FirstTag), member);
        else
            return Reader.TryReadAbsent<T, TShape>(member, out value);

        return true;
    }

    /// <summary>The zero of an absent message. One that holds itself has none, which the careful pass deals with.</summary>
    public T ReadAbsent<T, TShape>(Field member)
        where TShape : IShape<T> => Reader.TryReadAbsent<T, TShape>(member, out T zero) ? zero : GiveUp<T>();

    /// <summary>Moves from the end of one record to the value of the field's next one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly uint NextRecord(ref int at, scoped in ProtobufRecords records)
    {
        uint tag = ReadTag(ref at);
        while (tag >> 3 != records.FirstTag >> 3)
        {
            at = Skip(at, tag);
            tag = ReadTag(ref at);
        }

        return tag;
    }

    /// <summary>Moves to the value of the record at <paramref name="index"/>, from the end of the one before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly uint MoveTo(int index, ref int at, scoped in ProtobufRecords records)
    {
        if (index > 0)
            return NextRecord(ref at, records);

        at = records.Start;
        return records.FirstTag;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void ReadElements<T>(ProtobufCode<T> code, scoped in ProtobufRecords records, scoped Span<T> elements)
    {
        if (elements.IsEmpty || !Begin())
            return;

        int at = 0;
        for (int i = 0; i < elements.Length && !Reader.Pass.IsStopped; i++)
        {
            uint tag = MoveTo(i, ref at, records);
            elements[i] = TakeDelimited(ref at, tag, out int start) ? code.Read(ref this, start, at) : GiveUp<T>();
        }

        End();
    }

    private readonly int CountNumbers(Field member, scoped in ProtobufRecords records)
    {
        int count = 0;
        for (int i = 0, at = 0; i < records.Count; i++)
        {
            uint tag = MoveTo(i, ref at, records);
            if (WireOf(tag) == WireType.Length)
            {
                TakeDelimited(ref at, tag, out int start);
                count += PackedNumbers.Count(Bytes[start..at], ProtoField.Of(member.Element).Wire);
            }
            else
            {
                at = Skip(at, tag);
                count++;
            }
        }

        return count;
    }

    private void ReadNumbers<T>(Field member, scoped in ProtobufRecords records, scoped Span<T> numbers)
    {
        if (!records.Exist || !Begin())
            return;

        for (int i = 0, at = 0; i < records.Count && !Reader.Pass.IsStopped; i++)
        {
            uint tag = MoveTo(i, ref at, records);
            int start = at;
            if (WireOf(tag) == WireType.Length)
                TakeDelimited(ref at, tag, out start);
            else
                at = Skip(at, tag);

            if (WireOf(tag) == WireType.Length || WireOf(tag) == ProtoField.Of(member.Element).Wire)
                numbers = numbers[PackedNumbers.Read(Bytes[..at], ref start, numbers, member.Element)..];
            if (start != at)
                Reader.Pass.GiveUp();
        }

        End();
    }

    /// <summary>The parts of a message merge just as their contents do when they follow each other.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadMerged<T>(ProtobufCode<T> code, scoped in ProtobufRecords records)
    {
        var joined = new Scratch<byte>(stackalloc byte[256]);
        bool canJoin = Reader.MayCopy(records.End - records.Start);
        for (int i = 0, at = 0; i < records.Count && canJoin; i++)
        {
            uint tag = MoveTo(i, ref at, records);
            canJoin = TakeDelimited(ref at, tag, out int start) && HoldsWholeRecords(start, at);
            if (canJoin)
                joined.AddRange(Bytes[start..at]);
        }

        var copy = new ProtobufReader(joined.Items, Reader.Pass) { IsCopy = true };
        T value = canJoin ? code.Read(ref Of(ref copy), 0, joined.Count) : Of(ref copy).GiveUp<T>();
        Reader.Pass.TakeFaults(copy.Pass);
        joined.Dispose();
        return value;
    }

    private readonly bool HoldsWholeRecords(int at, int end)
    {
        while (at < end)
        {
            uint tag = ReadTag(ref at);
            at = tag == 0 ? Failed : Skip(at, tag);
        }

        return at == end;
    }

    private readonly bool AreScattered(scoped in ProtobufRecords records)
    {
        int at = Skip(records.Start, records.FirstTag);
        for (int i = 1; i < records.Count; i++)
        {
            uint tag = ReadTag(ref at);
            at = Skip(at, tag);
        }

        return at != records.End;
    }

    /// <summary>The generic path reads a collection from adjacent records, so it gets a copy in which they are.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private T ReadGathered<T, TShape>(Field member, scoped in ProtobufRecords records)
        where TShape : IShape<T>
    {
        if (!Reader.MayCopy(records.End - records.Start))
            return GiveUp<T>();

        var gathered = new Output(stackalloc byte[256], int.MaxValue);
        for (int i = 0, at = 0; i < records.Count; i++)
        {
            uint tag = MoveTo(i, ref at, records);
            int start = at;
            at = Skip(at, tag);
            if (i > 0)
                gathered.WriteVarint(default, tag);

            gathered.Write(Bytes[start..at]);
        }

        var copy = new ProtobufReader(gathered.Written, Reader.Pass) { IsCopy = true };
        T value = copy.ReadBetween<T, TShape>(0, gathered.Length, WireOf(records.FirstTag), member);
        Reader.Pass.TakeFaults(copy.Pass);
        gathered.Dispose();
        return value;
    }
}
