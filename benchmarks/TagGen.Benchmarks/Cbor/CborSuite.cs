using System.Buffers;

namespace TagGen.Benchmarks;

/// <summary>What the contract for outside formats costs: the peer is the library below TagGen.Cbor, called by hand.</summary>
public sealed class CborSuite : ISuite
{
    private const string Peer = "System.Formats.Cbor by hand";

    private static readonly CborCodec Cbor = CborCodec.Default;

    private readonly ArrayBufferWriter<byte> output = new(1 << 20);
    private readonly OrdersByHand byHand = new();

    public IEnumerable<Race> Races()
    {
        Order order = Order.Example;
        List<Order> orders = Orders.Thousand();
        byte[] one = Cbor.Encode(order);
        byte[] many = Cbor.EncodeList(orders);
        byHand.Encode(Emptied(), byHand.DecodeList(many));
        if (!Cbor.EncodeList(Cbor.DecodeList<Order>(output.WrittenSpan)).AsSpan().SequenceEqual(many))
            throw new InvalidOperationException("The code by hand does not read and write the same orders.");

        yield return Of("encode", "Order", () => Cbor.Encode(Emptied(), order), () => byHand.Encode(Emptied(), order));
        yield return Of(
            "encode", "1,000 orders", () => Cbor.EncodeList(Emptied(), orders), () => byHand.Encode(Emptied(), orders));
        yield return Of("decode", "Order", () => Suites.Sink = Cbor.Decode<Order>(one), () => Suites.Sink = byHand.Decode(one));
        yield return Of(
            "decode",
            "1,000 orders",
            () => Suites.Sink = Cbor.DecodeList<Order>(many),
            () => Suites.Sink = byHand.DecodeList(many));
    }

    private static Race Of(string group, string name, Action ours, Action peer) =>
        new(group, name, ours, new Entrant(Peer, peer));

    private ArrayBufferWriter<byte> Emptied()
    {
        output.ResetWrittenCount();
        return output;
    }
}
