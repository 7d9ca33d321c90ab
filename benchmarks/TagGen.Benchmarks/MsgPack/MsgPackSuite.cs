using System.Buffers;
using MessagePack;
using MessagePack.Formatters;
using MessagePack.Resolvers;
using PolyType;
using NerdbankSerializer = Nerdbank.MessagePack.MessagePackSerializer;

namespace TagGen.Benchmarks.MsgPack;

/// <summary>All libraries work on the same objects. Each decodes what it has encoded.</summary>
public sealed class MsgPackSuite : ISuite
{
    private static readonly NerdbankSerializer Nerdbank = new();

    /// <summary>Writes decimals and GUIDs as raw memory, which no other language reads; so it is only a reference.</summary>
    private static readonly MessagePackSerializerOptions RawMemory = MessagePackSerializerOptions.Standard.WithResolver(
        CompositeResolver.Create([NativeGuidFormatter.Instance, NativeDecimalFormatter.Instance], [StandardResolver.Instance]));

    public IEnumerable<Race> Races() =>
    [
        .. Layout<MapOrder, MsgPackShapes>("map", MsgPackCodec.Default),
        .. Layout<ArrayOrder, MsgPackShapes>("array", MsgPackCodec.Default with { CompactArrays = true }),
        Decode<MapOrder, MsgPackShapes>(
            "shuffled", "Order", Order.Example.As<MapOrder>(),
            bytes => MsgPackCodec.Default.Decode<MapOrder>(bytes), Shuffling.Shuffle),
    ];

    private static IEnumerable<Race> Layout<T, TShapes>(string layout, MsgPackCodec codec)
        where T : class, ITagged<T>
        where TShapes : IShapeable<T>, IShapeable<List<T>>
    {
        T one = Order.Example.As<T>();
        List<T> many = Orders.Thousand().ConvertAll(Orders.As<T>);
        if (!codec.EncodeList(many).AsSpan().SequenceEqual(MessagePackSerializer.Serialize(many)))
            throw new InvalidOperationException("TagGen and MessagePack-CSharp do not write the same bytes.");

        yield return Encode<T, TShapes>($"encode {layout}", "Order", one, output => codec.Encode(output, one));
        yield return Encode<List<T>, TShapes>($"encode {layout}", "1000 orders", many, output => codec.EncodeList(output, many));
        yield return Decode<T, TShapes>($"decode {layout}", "Order", one, bytes => codec.Decode<T>(bytes), bytes => bytes);
        yield return Decode<List<T>, TShapes>(
            $"decode {layout}", "1000 orders", many, bytes => codec.DecodeList<T>(bytes), bytes => bytes);
    }

    private static Race Encode<T, TShapes>(string group, string name, T value, Action<ArrayBufferWriter<byte>> ours)
        where TShapes : IShapeable<T>
    {
        var output = new ArrayBufferWriter<byte>(1 << 20);
        return new Race(
            group,
            name,
            () => ours(Emptied(output)),
            new("MessagePack-CSharp", () => MessagePackSerializer.Serialize(Emptied(output), value)),
            new("Nerdbank", () => Nerdbank.Serialize<T, TShapes>(Emptied(output), value)),
            new("(raw memory)", () => MessagePackSerializer.Serialize(Emptied(output), value, RawMemory), IsReference: true));
    }

    private static Race Decode<T, TShapes>(
        string group, string name, T value, Func<byte[], object> ours, Func<byte[], byte[]> edit)
        where TShapes : IShapeable<T>
    {
        byte[] common = edit(MessagePackSerializer.Serialize(value));
        byte[] nerdbank = edit(Nerdbank.Serialize<T, TShapes>(value));
        byte[] raw = edit(MessagePackSerializer.Serialize(value, RawMemory));
        return new Race(
            group,
            name,
            () => Suites.Sink = ours(common),
            new("MessagePack-CSharp", () => Suites.Sink = MessagePackSerializer.Deserialize<T>(common)),
            new("Nerdbank", () => Suites.Sink = Nerdbank.Deserialize<T, TShapes>(nerdbank)),
            new("(raw memory)", () => Suites.Sink = MessagePackSerializer.Deserialize<T>(raw, RawMemory), IsReference: true));
    }

    private static ArrayBufferWriter<byte> Emptied(ArrayBufferWriter<byte> output)
    {
        output.ResetWrittenCount();
        return output;
    }
}

[GenerateShapeFor<MapOrder>, GenerateShapeFor<List<MapOrder>>, GenerateShapeFor<ArrayOrder>, GenerateShapeFor<List<ArrayOrder>>]
public sealed partial class MsgPackShapes;
