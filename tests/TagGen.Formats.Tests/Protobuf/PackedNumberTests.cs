namespace TagGen.Tests.Protobuf;

public sealed partial class PackedNumberTests
{
    private static readonly ProtobufCodec Codec = ProtobufCodec.Default;

    [Fact]
    public void Lists_of_any_length_have_the_bytes_that_single_elements_give()
    {
        var random = new Random(1);
        foreach (int count in Enumerable.Range(0, 80).Concat([255, 256, 257, 1000]))
        {
            long[] longs = [.. Enumerable.Range(0, count).Select(_ => (random.NextInt64() << 1) >> random.Next(64))];
            var bulk = new Bulk(
                [.. longs.Select(n => (int)n)], longs, [.. longs.Select(n => n / 3f)], [.. longs.Select(n => n / 3.0)]);
            byte[] bytes = Codec.Encode(bulk);
            var oneByOne = new OneByOne([.. bulk.Ints], [.. bulk.Longs], [.. bulk.Floats], [.. bulk.Doubles]);

            Assert.Equal(Codec.Encode(oneByOne), bytes);
            Assert.Empty(bulk.Diff(Codec.Decode<Bulk>(bytes)));
        }
    }

    [Fact]
    public void A_number_that_does_not_fit_is_reported_at_its_index()
    {
        byte[] bytes = Codec.Encode(new Wide([1, 2, 3, 1L << 40, .. new long[20]]));

        Assert.Equal("Ints[3]", Assert.Throws<TagException>(() => Codec.Decode<Bulk>(bytes)).Errors.Single().Path);
    }

    [Tagged]
    public sealed partial record Bulk(
        [Tag(Proto = "1")] List<int> Ints, [Tag(Proto = "2")] long[] Longs, [Tag(Proto = "3")] float[] Floats,
        [Tag(Proto = "4")] double[] Doubles);

    [Tagged]
    public sealed partial record OneByOne(
        [Tag(Proto = "1")] int?[] Ints, [Tag(Proto = "2")] long?[] Longs, [Tag(Proto = "3")] float?[] Floats,
        [Tag(Proto = "4")] double?[] Doubles);

    [Tagged]
    public sealed partial record Wide([Tag(Proto = "1")] long[] Ints);
}
