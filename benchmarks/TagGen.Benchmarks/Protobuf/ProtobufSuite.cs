using System.Buffers;
using System.Globalization;
using Google.Protobuf;

namespace TagGen.Benchmarks;

/// <summary>
/// Both libraries write and read the same bytes. Google.Protobuf keeps decimals, ids and times as they travel, so only
/// TagGen spends time on converting them.
/// </summary>
public sealed partial class ProtobufSuite : ISuite
{
    private static readonly ProtobufCodec Codec = ProtobufCodec.Default;

    public IEnumerable<Race> Races()
    {
        var orders = new OrderBatch([.. Enumerable.Range(0, 1000).Select(NumberedOrder)]);
        var rows = new RowBatch([.. Enumerable.Range(0, 1000).Select(Row.Numbered)]);
        var series = new Series(
            [.. Enumerable.Range(0, 1000).Select(i => (long)i * i * (i % 7))],
            [.. Enumerable.Range(0, 1000).Select(i => i / 8.0)]);
        var samples = new SampleBatch([.. Enumerable.Range(0, 1000).Select(NumberedSample)]);
        var resource = new Resource(
            "checkout-7d9f",
            new() { ["app"] = "checkout", ["tier"] = "backend", ["region"] = "eu-west-1", ["release"] = "2026.03" },
            ["payments", "platform", "on-call"],
            new byte[32]);
        byte[] order = Codec.Encode(Order.Example);
        Race[] plain = Both("Order", Order.Example, Shop.Order.Parser);
        var converting = new Entrant("and converting", () => Convert(Shop.Order.Parser.ParseFrom(order)), IsReference: true);
        return
        [
            plain[0],
            plain[1] with { Peers = [.. plain[1].Peers, converting] },
            .. Both("1,000 orders", orders, Shop.Orders.Parser),
            .. Both("1,000 rows", rows, Shop.Rows.Parser),
            .. Both("packed numbers", series, Shop.Series.Parser),
            .. Both("1,000 samples", samples, Shop.Samples.Parser),
            .. Both("one sample", samples.Items[500], Shop.Sample.Parser),
            .. Both("labels in a map", resource, Shop.Resource.Parser),
            DecodingOrder("Order, reversed", [.. ByField(order).Reverse().SelectMany(bytes => bytes)]),
            DecodingOrder("Order, unknown", [0x78, 1, 0xA2, 0x06, 3, 1, 2, 3, .. order]),
            DecodingOrder("Order, twice", [.. order, .. order]) with { Group = "merge" },
        ];
    }

    private static Race DecodingOrder(string name, byte[] bytes) =>
        Decoding<Order, Shop.Order>(name, bytes, Shop.Order.Parser);

    /// <summary>What a program has to do before it holds the values that TagGen gives.</summary>
    private static void Convert(Shop.Order order)
    {
        decimal total = decimal.Parse(order.Total, CultureInfo.InvariantCulture);
        for (int i = 0; i < order.Lines.Count; i++)
            total += decimal.Parse(order.Lines[i].UnitPrice, CultureInfo.InvariantCulture);

        bool isSet = Guid.Parse(order.CustomerId) != default && order.PlacedAt.ToDateTimeOffset() != default && total != 0;
        Suites.Sink = isSet ? order : null;
    }

    private static Order NumberedOrder(int index)
    {
        Order order = Order.Example;
        order.Id = order.Id + index;
        order.Total = order.Total + index;
        order.IsGift = index % 3 == 0;
        order.Lines.RemoveRange(0, index % 3);
        return order;
    }

    private static Sensed NumberedSample(int index) => new(
        Time: 1_770_000_000_000 + (index * 250),
        Sensor: (uint)(index % 300),
        Delta: (index % 41) - 20,
        Value: index / 3f,
        IsValid: index % 9 > 0,
        Quality: index % 4 == 0 ? 0 : null);

    private static Race[] Both<T, TPeer>(string name, T value, MessageParser<TPeer> parser)
        where T : ITagged<T>
        where TPeer : IMessage<TPeer>
    {
        byte[] bytes = Codec.Encode(value), span = new byte[bytes.Length];
        TPeer message = parser.ParseFrom(bytes);
        if (!message.ToByteArray().SequenceEqual(bytes))
            throw new InvalidOperationException($"The libraries write {name} differently.");

        var output = new ArrayBufferWriter<byte>(bytes.Length * 2);
        return
        [
            new(
                "encode",
                name,
                () => Codec.Encode(Emptied(output), value),
                new("Google.Protobuf", () => message.WriteTo(Emptied(output))),
                new("Google.Protobuf to a span", () => message.WriteTo(span.AsSpan()))),
            Decoding<T, TPeer>(name, bytes, parser),
        ];
    }

    private static Race Decoding<T, TPeer>(string name, byte[] bytes, MessageParser<TPeer> parser)
        where T : ITagged<T>
        where TPeer : IMessage<TPeer>
    {
        MessageParser<TPeer> discarding = parser.WithDiscardUnknownFields(true);
        return new(
            "decode",
            name,
            () => Suites.Sink = Codec.Decode<T>(bytes),
            new Entrant("Google.Protobuf", () => Suites.Sink = discarding.ParseFrom(bytes.AsSpan())));
    }

    private static ArrayBufferWriter<byte> Emptied(ArrayBufferWriter<byte> output)
    {
        output.ResetWrittenCount();
        return output;
    }

    /// <summary>The bytes of each field, with all of a repeated one together.</summary>
    private static IEnumerable<byte[]> ByField(byte[] message)
    {
        using var input = new CodedInputStream(message);
        List<(uint Tag, byte[] Bytes)> records = [];
        for (int start = 0; input.ReadTag() is not 0 and uint tag; start = (int)input.Position)
        {
            input.SkipLastField();
            records.Add((tag, message[start..(int)input.Position]));
        }

        return records.GroupBy(record => record.Tag, (_, same) => same.SelectMany(record => record.Bytes).ToArray());
    }

    [Tagged]
    public sealed partial record OrderBatch([Tag(Proto = "1")] List<Order> Items);

    [Tagged]
    public sealed partial record RowBatch([Tag(Proto = "1")] List<Row> Items);

    [Tagged]
    public sealed partial record Sensed(
        [Tag(Proto = "1")] long Time,
        [Tag(Proto = "2")] uint Sensor,
        [Tag(Proto = "3,zigzag")] int Delta,
        [Tag(Proto = "4")] float Value,
        [Tag(Proto = "5")] bool IsValid,
        [Tag(Proto = "6")] int? Quality);

    [Tagged]
    public sealed partial record SampleBatch([Tag(Proto = "1")] List<Sensed> Items);

    [Tagged]
    public sealed partial record Resource(
        [Tag(Proto = "1")] string Name,
        [Tag(Proto = "2")] Dictionary<string, string> Labels,
        [Tag(Proto = "3")] List<string> Owners,
        [Tag(Proto = "4")] byte[] Digest);

    [Tagged]
    public sealed partial record Series([Tag(Proto = "1")] List<long> Times, [Tag(Proto = "2")] List<double> Values);
}
