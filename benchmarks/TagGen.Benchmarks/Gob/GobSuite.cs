using System.Buffers;

namespace TagGen.Benchmarks;

/// <summary>gob has no maintained peer in .NET, so it stands beside TagGen's own MessagePack.</summary>
public sealed class GobSuite : ISuite
{
    private const string Baseline = "TagGen MessagePack";

    private readonly ArrayBufferWriter<byte> output = new(1 << 20);

    public IEnumerable<Race> Races()
    {
        Order order = Order.Example;
        List<Order> orders = [.. Enumerable.Range(0, 1000).Select(_ => Order.Example)];
        yield return Of("encode", "Order", codec => () => codec.Encode(Emptied(), order));
        yield return Of("encode", "1,000 orders", codec => () => codec.EncodeList(Emptied(), orders));
        yield return Of("decode", "Order", codec => Decoding(codec.Encode(order), bytes => codec.Decode<Order>(bytes)));
        yield return Of(
            "decode", "1,000 orders", codec => Decoding(codec.EncodeList(orders), bytes => codec.DecodeList<Order>(bytes)));
    }

    private static Race Of(string group, string name, Func<Codec, Action> job) =>
        new(group, name, job(GobCodec.Default), new Entrant(Baseline, job(MsgPackCodec.Default)));

    private static Action Decoding(byte[] bytes, Func<byte[], object> decode) => () => Suites.Sink = decode(bytes);

    private ArrayBufferWriter<byte> Emptied()
    {
        output.ResetWrittenCount();
        return output;
    }
}
