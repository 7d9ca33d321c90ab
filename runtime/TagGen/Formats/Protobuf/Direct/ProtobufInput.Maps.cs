using System.Runtime.CompilerServices;
using TagGen.Formats.Protobuf;

namespace TagGen.CompilerServices;

public ref partial struct ProtobufInput
{
    /// <summary>Keys other than strings can be chosen to collide, which the generic path looks out for in a longer map.</summary>
    private const int MostUncheckedKeys = 64;

    /// <summary>Reads a dictionary.</summary>
    public Dictionary<TKey, TValue> ReadMap<TKey, TKeyShape, TValue, TValueShape>(Field member, scoped in ProtobufRecords records)
        where TKey : notnull
        where TKeyShape : IShape<TKey>
        where TValueShape : IShape<TValue>
    {
        if (records.Count > MostUncheckedKeys && typeof(TKeyShape) != typeof(StringShape))
        {
            TryRead<
                Dictionary<TKey, TValue>,
                MapShape<Dictionary<TKey, TValue>, TKey, TKeyShape, TValue, TValueShape, DictionaryFactory<TKey, TValue>>>(
                member, records, out Dictionary<TKey, TValue> guarded);
            return guarded;
        }

        var map = new Dictionary<TKey, TValue>(records.Count);
        if (!records.Exist || !Begin())
            return map;

        for (int i = 0, end = 0; i < records.Count && !Reader.Pass.IsStopped; i++)
        {
            uint tag = MoveTo(i, ref end, records);
            if (!TakeDelimited(ref end, tag, out int at))
                return GiveUp<Dictionary<TKey, TValue>>();

            TKey key = ReadPart<TKey, TKeyShape>(ref at, end, ProtoField.First, member.Key);
            TValue value = ReadPart<TValue, TValueShape>(ref at, end, ProtoField.Second, member.Element);
            if (at != end || key is null || Reader.Pass.IsStopped)
                return GiveUp<Dictionary<TKey, TValue>>();

            map[key] = value;
        }

        End();
        return map;
    }

    /// <summary>Reads the key or the value of an entry, which is zero unless it comes next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private T ReadPart<T, TShape>(ref int at, int end, int number, Field part)
        where TShape : IShape<T>
    {
        uint tag = at < end ? Bytes[at] : 0u;
        if (tag >> 3 != number)
            return Reader.ReadBetween<T, TShape>(0, 0, WireType.Absent, part);

        int start = ++at;
        if (typeof(TShape) == typeof(StringShape))
        {
            string text = ReadString(ref at, tag);
            return Unsafe.As<string, T>(ref text);
        }

        at = Skip(at, tag);
        return at <= end ? Reader.ReadBetween<T, TShape>(start, at, WireOf(tag), part) : default!;
    }
}
