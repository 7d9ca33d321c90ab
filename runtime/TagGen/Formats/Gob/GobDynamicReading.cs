using System.Numerics;
using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Gob;

/// <summary>Reads any gob value into scalars, lists and dictionaries. A struct gives the fields that it sends.</summary>
internal static class GobDynamicReading
{
    public static object? Read(ref GobInput input, GobType type)
    {
        ReadOnlySpan<byte> registered = default;
        if (type.Kind == GobKind.Interface)
            type = input.OpenInterface(out registered) ?? GobType.Absent;

        var position = new Position(input.Offset);
        switch (type.Kind)
        {
            case GobKind.Absent:
                return null;
            case GobKind.Bool:
                return input.ReadUInt() != 0;
            case GobKind.Int:
                return input.ReadInt();
            case GobKind.UInt:
                return input.ReadUInt() is var number && number <= long.MaxValue ? (long)number : (object)number;
            case GobKind.RawByte:
                return (long)input.ReadRawByte();
            case GobKind.Float:
                return input.ReadFloat();
            case GobKind.String or GobKind.TextMarshaler:
                return Encoding.UTF8.GetString(input.ReadText());
            case var _ when type.IsRun:
                return FromBytes(input.ReadRun(), registered, type.Definition.Name);
            case GobKind.Array or GobKind.Slice or GobKind.Map or GobKind.Struct:
                return input.Enter() ? ReadParts(ref input, type) : null;
            default:
                input.Skip(type);
                input.Pass.Report(TagErrorKind.Type, "has a Go type that no dynamic value can hold", position);
                return null;
        }
    }

    // Only its name tells what a type that encodes itself is. Those that are not known stay bytes.
    private static object FromBytes(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> registered, string name)
    {
        if ((name == "Time" || registered.EndsWith("time.Time"u8)) && GoTime.TryRead(bytes, out DateTimeOffset time))
            return time;
        if ((name == "Int" || registered.EndsWith("big.Int"u8)) && GoBigInt.TryRead(bytes, out BigInteger number))
            return number;

        return bytes.ToArray();
    }

    private static object ReadParts(ref GobInput input, GobType type)
    {
        object value = type.Kind switch
        {
            GobKind.Struct => ReadStruct(ref input, type.Definition.Fields),
            GobKind.Map => ReadMap(ref input, type.Definition),
            _ => ReadList(ref input, type.Definition.Element),
        };
        input.Pass.Leave();
        return value;
    }

    private static Dictionary<string, object?> ReadStruct(ref GobInput input, GobField[] fields)
    {
        var map = new Dictionary<string, object?>();
        int number = -1;
        while (input.NextField(ref number, fields.Length) && input.Pass.TryMove(PathStep.Under(fields[number].Name)))
            map[fields[number].Name] = Read(ref input, fields[number].Type);

        return map;
    }

    private static List<object?> ReadList(ref GobInput input, GobType element)
    {
        var list = new List<object?>();
        for (int count = input.ReadCount(); list.Count < count && input.Pass.TryMove(PathStep.At(list.Count));)
            list.Add(Read(ref input, element));

        return list;
    }

    private static Dictionary<string, object?> ReadMap(ref GobInput input, GobDefinition type)
    {
        var map = new Dictionary<string, object?>();
        for (int left = input.ReadCount(); left > 0 && input.Pass.TryMove(PathStep.None); left--)
        {
            var position = new Position(input.Offset);
            object? key = Read(ref input, type.Key);
            if (key is null or List<object?> or Dictionary<string, object?>)
                input.Pass.Report(TagErrorKind.Type, "has a key that is nil or has parts, so it cannot be a string", position);

            string name = PlainTextWriter.TextOf<object?, DynamicShape>(key);
            input.Pass.TryMove(PathStep.Under(name));
            map[name] = Read(ref input, type.Element);
        }

        return map;
    }
}
