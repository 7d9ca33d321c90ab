using System.Buffers;
using MemoryPack;

namespace TagGen.Benchmarks.Binary;

/// <summary>MemoryPack runs with UTF-8 strings, as TagGen has them, and with UTF-16, which it merely copies.</summary>
public sealed class BinarySuite : ISuite
{
    private readonly ArrayBufferWriter<byte> output = new(1 << 20);

    public IEnumerable<Race> Races()
    {
        BinaryCodec codec = BinaryCodec.Default;
        PackedOrder one = Order.Example.As<PackedOrder>();
        List<PackedOrder> many = Orders.Thousand().ConvertAll(Orders.As<PackedOrder>);
        byte[] oneBytes = codec.Encode(one);
        byte[] manyBytes = codec.EncodeList(many);
        var series = new PackedSeries(
            "roof", [.. Enumerable.Range(0, 1000).Select(i => i * 250L)], [.. Enumerable.Range(0, 1000).Select(i => i / 8.0)]);
        byte[] seriesBytes = codec.Encode(series);

        yield return new("encode", "numbers", () => codec.Encode(Emptied(), series), Encoders(series));
        yield return new("decode", "numbers", () => Suites.Sink = codec.Decode<PackedSeries>(seriesBytes), Decoders(series));
        yield return new("encode", "Order", () => codec.Encode(Emptied(), one), Encoders(one));
        yield return new("encode", "1000 orders", () => codec.EncodeList(Emptied(), many), Encoders(many));
        yield return new("decode", "Order", () => Suites.Sink = codec.Decode<PackedOrder>(oneBytes), Decoders(one));
        yield return new("decode", "1000 orders", () => Suites.Sink = codec.DecodeList<PackedOrder>(manyBytes), Decoders(many));
    }

    private static Entrant[] Decoders<T>(T value)
    {
        byte[] utf8 = MemoryPackSerializer.Serialize(value);
        byte[] utf16 = MemoryPackSerializer.Serialize(value, MemoryPackSerializerOptions.Utf16);
        return
        [
            new("MemoryPack", () => Suites.Sink = MemoryPackSerializer.Deserialize<T>(utf8)),
            new("MemoryPack UTF-16", () => Suites.Sink = MemoryPackSerializer.Deserialize<T>(utf16)),
        ];
    }

    private Entrant[] Encoders<T>(T value) =>
    [
        new("MemoryPack", () => MemoryPackSerializer.Serialize(Emptied(), value)),
        new("MemoryPack UTF-16", () => MemoryPackSerializer.Serialize(Emptied(), value, MemoryPackSerializerOptions.Utf16)),
    ];

    private ArrayBufferWriter<byte> Emptied()
    {
        output.ResetWrittenCount();
        return output;
    }
}
