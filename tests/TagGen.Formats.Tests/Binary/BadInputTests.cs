using System.Numerics;

namespace TagGen.Tests.Binary;

[Tagged]
public sealed partial class Chain
{
#pragma warning disable TAG0035 // The tests are about a member that is stepped over.
    public Employee Computed { get; } = new();
#pragma warning restore TAG0035
}

public sealed class BadInputTests
{
    [Theory]
    [InlineData("", 0, "is empty")]
    [InlineData("010000", 0, "ends inside")]
    [InlineData("01000000 0500", 4, "ends inside")]
    [InlineData("01000000 05000000 41", 4, "a length")]
    [InlineData("01000000 02000000 41ff 00000000", 9, "UTF-8")]
    [InlineData("00000001 00000005 416c696365 42bf0000", 4, "BigEndian")]
    [InlineData("01000000 00000000 00000000 00", 12, "more bytes")]
    public void Broken_input_is_refused_at_its_offset(string hex, long offset, string cause)
    {
        TagError error = Refusal<Player>(hex);

        Assert.Equal((TagErrorKind.Syntax, offset), (error.Kind, error.Offset));
        Assert.Contains(cause, error.Message);
    }

    [Fact]
    public void Bytes_that_are_no_value_of_their_type_are_refused() => Assert.All(
        [
            Refusal<Box<bool>>("02"), Refusal<Box<char>>("00d8"), Refusal<Box<DateOnly>>("ffffffff"),
            Refusal<Box<TimeOnly>>("00c0692ac9000000"),
            Refusal<Box<decimal>>("00000000 00000000 00000000 00001d00"),
            Refusal<Box<decimal>>("00000000 00000000 00000000 01000000"),
            Refusal<Box<DateTime>>("ffffffffffffffff 00"), Refusal<Box<DateTime>>("0000000000000000 02"),
            Refusal<Box<DateTimeOffset>>("0000000000000000 ffff"), Refusal<Box<DateTimeOffset>>("0000000000000001 4903"),
        ],
        error => Assert.Equal((TagErrorKind.Type, "Content"), (error.Kind, error.Path)));

    [Fact]
    public void Markers_are_checked() => Assert.All(
        [
            Refusal<Nullables>("02"), Refusal<Patch>("02"), Refusal<Figure>("03000000"), Refusal<Clear>("01"),
            Refusal<Summary>("01 01000000 02 00"),
        ],
        error => Assert.Equal(TagErrorKind.Syntax, error.Kind));

    [Theory]
    [InlineData("ffffff0f")]
    [InlineData("ffffff7f")]
    [InlineData("ffffffff")]
    public void A_length_beyond_the_input_is_refused_before_it_is_allocated(string length)
    {
        AssertCheap<Box<string>>(length);
        AssertCheap<Box<byte[]>>(length);
        AssertCheap<Box<BigInteger>>(length);
        AssertCheap<Page<Clear>>(length);
        AssertCheap<Box<Dictionary<string, int>>>(length);
    }

    [Fact]
    public void Depth_is_limited_while_skipping_and_splitting_too()
    {
        string deep = string.Concat(Enumerable.Repeat("0000000001", 100_000));
        var stream = new MemoryStream(Convert.FromHexString(deep));

        Assert.Equal(TagErrorKind.Limit, Refusal<Employee>(deep).Kind);
        Assert.Equal(TagErrorKind.Limit, Refusal<Chain>(deep).Kind);
        Assert.Contains(
            "MaxDepth", Assert.Throws<TagException>(() => BinaryCodec.Default.DecodeStream<Employee>(stream).ToList()).Message);
    }

    private static void AssertCheap<T>(string length)
        where T : ITagged<T>
    {
        byte[] bytes = Convert.FromHexString(length + "00");

        Assert.Contains("a length", Refusal<T>(length + "00").Message);
        Assert.InRange(Allocations.Of(() => BinaryCodec.Default.TryDecode<T>(bytes, out _, out _)), 0, 10_000);
    }

    private static byte[] Bytes(string hex) => Convert.FromHexString(hex.Replace(" ", ""));

    private static TagError Refusal<T>(string hex)
        where T : ITagged<T> =>
        Assert.Single(
            Assert.Throws<TagException>(() => BinaryCodec.Default.Decode<T>(Bytes(hex))).Errors);
}
