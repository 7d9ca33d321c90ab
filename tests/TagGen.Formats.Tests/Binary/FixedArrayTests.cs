namespace TagGen.Tests.Binary;

public sealed partial class FixedArrayTests
{
    private static readonly Packet Example = new([127, 0, 0, 1], [1, -1], null, [9]);

    [Fact]
    public void A_fixed_array_has_no_count()
    {
        byte[] bytes = (BinaryCodec.Default with { BigEndian = true }).Encode(Example);

        Assert.Equal("7f000001" + "0001ffff" + "00" + "0000000109", Convert.ToHexStringLower(bytes));
        Assert.Empty(Example.Diff((BinaryCodec.Default with { BigEndian = true }).Decode<Packet>(bytes)));
    }

    [Fact]
    public void A_stream_of_them_is_split()
    {
        Packet[] packets = [Example, Example with { Names = ["a", ""] }];
        byte[] bytes = [.. packets.SelectMany(BinaryCodec.Default.Encode)];
        List<Packet> read = [.. BinaryCodec.Default.DecodeStream<Packet>(new TrickleStream(bytes, 1))];

        Assert.Equal(2, read.Count);
        Assert.Empty(packets.Zip(read).SelectMany(pair => pair.First.Diff(pair.Second)));
    }

    [Fact]
    public void Another_length_is_refused()
    {
        Packet wrong = Example with { Address = [1], Pair = null! };

        Assert.Equal(
            ["Address must have the length 4, not 1", "Pair must have the length 2, not 0"],
            Assert.Throws<TagException>(() => BinaryCodec.Default.Encode(wrong)).Errors.Select(error => error.Message));
        Assert.All(
            Mutations.Prefixes(BinaryCodec.Default.Encode(Example)),
            prefix => Assert.False(BinaryCodec.Default.TryDecode<Packet>(prefix, out _, out _)));
    }

    [Fact]
    public void A_secret_one_is_redacted_to_zeros_of_its_length()
    {
        byte[] bytes = (BinaryCodec.Default with { Redact = true }).Encode(new Keys([1, 2], [3, 4], 5));

        Assert.Equal("0000" + "00000000" + "05", Convert.ToHexStringLower(bytes));
    }

    [Tagged]
    public sealed partial record Packet(
        [Tag(",length:4")] byte[] Address, [Tag(",length:2")] short[] Pair, [Tag(",length:2")] List<string>? Names, byte[] Rest);

    [Tagged]
    public sealed partial record Keys(
        [Tag(",length:2", Secret = true)] byte[] Key, [Tag(",length:2", Secret = true)] short[] Salt, byte Last);
}
