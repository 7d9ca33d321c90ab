using System.Text;
using TagGen.CompilerServices;
using TagGen.Engine;

namespace TagGen.Formats.Gob;

/// <summary>
/// The Go types that stand for a root type and all that it can hold. They are worked out once and all sent before the
/// first value, so writing a value never has to define one.
/// </summary>
internal sealed class GobSchema : FieldPlan
{
    /// <summary>The first id that every version of Go leaves free.</summary>
    private const int FirstId = GobTypes.LeastId + 1;

    /// <summary>By the <see cref="ValueInfo"/> of a type, or by the name of one that is Go's own.</summary>
    private readonly Dictionary<object, int> ids = [];

    private readonly Dictionary<Field, int> caseIds = [];
    private readonly List<byte[]> messages = [];
    private readonly int rootId;
    private readonly bool isRootStruct;

    private GobSchema(Field root, bool asList)
    {
        rootId = asList ? DefineCollection(Reserve(root), key: 0, IdOf(root, 0)) : IdOf(root, 0);
        isRootStruct = !asList && root.Kind == ValueKind.Object;
        Definitions = [.. messages.SelectMany(message => message)];
    }

    /// <summary>The messages that define the types.</summary>
    public byte[] Definitions { get; }

    /// <summary>The types that were last read into this root. The next input most likely starts with the same.</summary>
    public GobTypes? Recent { get; set; }

    public int DynamicListId { get; private set; }

    public int DynamicMapId { get; private set; }

    public int TimeId { get; private set; }

    public int BigIntId { get; private set; }

    /// <summary>The schema is kept with the type that travels, since a nullable root is described anew each time.</summary>
    public static GobSchema Of(Field root)
    {
        Field plain = root.FixedLength is null ? root.Type.Root(root.Profile) : root;
        return (GobSchema)(plain.Plan ??= new GobSchema(plain, asList: false));
    }

    public static GobSchema OfListOf(Field item) => new(item, asList: true);

    /// <summary>Whether a list travels as Go's <c>[]byte</c>.</summary>
    public static bool HoldsBytes(Field list) =>
        list.FixedLength is null && list.Element is { IsNullable: false, Type: var type }
        && (type.Kind == ValueKind.Enum ? type.Inner! : type).Kind == ValueKind.Byte;

    public int IdOfCase(Field chosen) => caseIds[chosen];

    /// <summary>Begins the message of a root value, and gives the place of its length.</summary>
    public int OpenMessage(ref Output output)
    {
        int length = GobWire.OpenLength(ref output);
        GobWire.WriteInt(ref output, rootId);
        GobWire.BeginAlone(ref output, isRootStruct);
        return length;
    }

    // Writes the fields of a struct that is a name and an id. Like any zero, an empty name is left out.
    private static void WriteNameAndId(ref Output output, string name, int id)
    {
        if (name.Length > 0)
        {
            output.Write(1);
            GobWire.WriteRun(ref output, Encoding.UTF8.GetBytes(name));
        }

        output.Write((byte)(name.Length > 0 ? 1 : 2));
        GobWire.WriteInt(ref output, id);
        output.Write(0);
    }

    private int IdOf(Field field, int depth) => field.Kind switch
    {
        ValueKind.Enum => IdOf(field.Type.Inner!.Kind),
        _ when field.FixedLength is { } length => DefineArray(field, length, Values.Deeper(depth)),
        ValueKind.List when HoldsBytes(field) => (int)GobKind.Bytes,
        ValueKind.Object or ValueKind.List or ValueKind.Map when ids.TryGetValue(field.Type, out int known) => known,
        ValueKind.Object => DefineStruct(field, Values.Deeper(depth)),
        ValueKind.List => DefineCollection(Reserve(field.Type), key: 0, IdOf(field.Element, Values.Deeper(depth))),
        ValueKind.Map => DefineCollection(
            Reserve(field.Type), IdOf(field.Key, Values.Deeper(depth)), IdOf(field.Element, Values.Deeper(depth))),
        ValueKind.Union => DefineCases(field, Values.Deeper(depth)),
        ValueKind.Dynamic => DefineDynamic(),
        _ => IdOf(field.Kind),
    };

    private int IdOf(ValueKind scalar) => scalar switch
    {
        ValueKind.Boolean => (int)GobKind.Bool,
        ValueKind.SByte or ValueKind.Int16 or ValueKind.Int32 or ValueKind.Int64 => (int)GobKind.Int,
        ValueKind.TimeOnly or ValueKind.TimeSpan => (int)GobKind.Int,
        ValueKind.Byte or ValueKind.UInt16 or ValueKind.UInt32 or ValueKind.UInt64 => (int)GobKind.UInt,
        ValueKind.Half or ValueKind.Single or ValueKind.Double => (int)GobKind.Float,
        ValueKind.Bytes => (int)GobKind.Bytes,
        ValueKind.Int128 or ValueKind.UInt128 or ValueKind.BigInteger => DefineOpaque("Int", GobKind.GobEncoder),
        ValueKind.DateTime or ValueKind.DateTimeOffset or ValueKind.DateOnly => DefineOpaque("Time", GobKind.GobEncoder),
        ValueKind.Guid => DefineOpaque("UUID", GobKind.BinaryMarshaler),
        _ => (int)GobKind.String,
    };

    // A type has its id before its parts are looked at, since they may lead back to it.
    private int Reserve(object identity)
    {
        if (messages.Count == GobTypes.MostTypes)
            throw new TagException(TagErrorKind.Limit, $"the value needs more gob types than the limit of {GobTypes.MostTypes}");

        messages.Add([]);
        return ids[identity] = FirstId + messages.Count - 1;
    }

    private int DefineStruct(Field place, int depth)
    {
        int id = Reserve(place.Type);
        Field[] members = Array.FindAll(place.Layout.Fields, member => member.Plan is GobSlot);
        int[] types = Array.ConvertAll(members, member => IdOf(member, depth));
        Output output = Begin(id, GobKind.Struct, place.Type.WireName);
        if (members.Length > 0)
        {
            output.Write(1);
            GobWire.WriteUInt(ref output, (ulong)members.Length);
        }

        for (int i = 0; i < members.Length; i++)
            WriteNameAndId(ref output, members[i].Name, types[i]);

        return End(ref output, id);
    }

    /// <summary>Defines a map, or without a key a slice.</summary>
    private int DefineCollection(int id, int key, int element)
    {
        Output output = Begin(id, key == 0 ? GobKind.Slice : GobKind.Map, "");
        foreach (int part in key == 0 ? [element] : (ReadOnlySpan<int>)[key, element])
        {
            output.Write(1);
            GobWire.WriteInt(ref output, part);
        }

        return End(ref output, id);
    }

    private int DefineArray(Field array, int length, int depth)
    {
        if (ids.TryGetValue((array.Type, length), out int id))
            return id;

        id = Reserve((array.Type, length));
        int element = array.Kind == ValueKind.Bytes ? (int)GobKind.UInt : IdOf(array.Element, depth);
        Output output = Begin(id, GobKind.Array, "");
        foreach (int part in (ReadOnlySpan<int>)[element, length])
        {
            output.Write(1);
            GobWire.WriteInt(ref output, part);
        }

        return End(ref output, id);
    }

    private int DefineOpaque(string name, GobKind kind)
    {
        if (ids.TryGetValue(name, out int id))
            return id;

        Output output = Begin(id = Reserve(name), kind, name);
        return End(ref output, id);
    }

    private int DefineCases(Field union, int depth)
    {
        foreach (Field chosen in union.Layout.Fields)
        {
            if (caseIds.TryAdd(chosen, 0))
                caseIds[chosen] = IdOf(chosen, depth);
        }

        return (int)GobKind.Interface;
    }

    private int DefineDynamic()
    {
        const int Any = (int)GobKind.Interface;
        if (DynamicListId == 0)
        {
            DynamicListId = DefineCollection(Reserve(GobKind.Slice), key: 0, Any);
            DynamicMapId = DefineCollection(Reserve(GobKind.Map), (int)GobKind.String, Any);
            TimeId = IdOf(ValueKind.DateTime);
            BigIntId = IdOf(ValueKind.BigInteger);
        }

        return Any;
    }

    /// <summary>Opens a <c>wireType</c> and its one field, and writes the part that all kinds have in common.</summary>
    private static Output Begin(int id, GobKind kind, string name)
    {
        var output = new Output([], int.MaxValue);
        GobWire.OpenLength(ref output);
        GobWire.WriteInt(ref output, -id);
        output.Write([(byte)(kind - GobKind.Array + 1), 1]);
        WriteNameAndId(ref output, name, id);
        return output;
    }

    private int End(ref Output output, int id)
    {
        output.Write([0, 0]);
        GobWire.CloseLength(ref output, 0);
        messages[id - FirstId] = output.Written.ToArray();
        output.Dispose();
        return id;
    }
}
