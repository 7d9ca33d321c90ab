using static TagGen.Tests.Protobuf.Hex;

namespace TagGen.Tests.Protobuf;

/// <summary>Valid input that only another library, or a later version of a type, writes.</summary>
public sealed partial class OtherWriterTests
{
    private const string MinusOne = "ffffffff0f";

    [Fact]
    public void A_negative_int32_is_read_from_five_bytes()
    {
        Assert.Equal(-1, Read<Point>("08" + MinusOne).X);
        Assert.Equal(int.MinValue, Read<Point>("08 8080808008").X);
        Assert.Equal((short)-1, Read<Box<short>>("08" + MinusOne).Content);
        Assert.Equal((Color)(-1), Read<Box<Color>>("08" + MinusOne).Content);
        Assert.Equal([-1, -1, -1, -1], Read<Page<int>>($"0a14 {MinusOne} {MinusOne} {MinusOne} {MinusOne}").Items);
        Assert.Equal(new(-1, -1), Read<Box<Dictionary<int, int>>>($"0a0c 08{MinusOne} 10{MinusOne}").Content.Single());
        Assert.Equal(TimeSpan.FromTicks(-1), Read<Box<TimeSpan>>("0a06 10 9cffffff0f").Content);
    }

    [Fact]
    public void Other_integers_keep_those_five_bytes_positive()
    {
        Assert.Equal(uint.MaxValue, Read<Box<long>>("08" + MinusOne).Content);
        Assert.Equal(uint.MaxValue, Read<Box<uint>>("08" + MinusOne).Content);
        Assert.Equal(TagErrorKind.Type, ReadError<Box<short>>("08 8080808008").Kind);
    }

    [Theory]
    [InlineData("0a0161 1204 1a020801")]
    [InlineData("1204 1a020801 0a0161")]
    [InlineData("0a0161 1200")]
    [InlineData("1202 1a00 0a0161 1202 2001")]
    public void A_nullable_union_without_a_known_case_is_null(string hex) =>
        Assert.Equal(new Sketch("a", null), Read<Sketch>(hex));

    [Fact]
    public void A_newer_case_is_null_wherever_null_can_stand()
    {
        var sketch = new Sketch("", new Solid(Color.Blue));
        Proto.DecodeInto(Bytes("1202 1a00"), ref sketch);

        Assert.Null(sketch.Fill);
        Assert.Equal([null, new Clear()], Read<Fills>("0a02 1a00 0a04 1a00 1200").Items);
    }

    [Fact]
    public void A_newer_case_is_an_error_where_it_would_be_lost()
    {
        ProtobufCodec strict = Proto with { RejectUnknown = true };

        Assert.Equal("Fill holds no known case of IFill", ReadError<Drawing>("1202 1a00").Message);
        Assert.False(strict.TryDecode<Sketch>(Bytes("1202 1a00"), out _, out TagErrors errors));
        Assert.Equal("Fill has an unknown field with the number 3", errors[0].Message);
    }

    [Tagged]
    public sealed partial record Sketch([Tag(Proto = "1")] string Name, [Tag(Proto = "2")] IFill? Fill);

    [Tagged]
    public sealed partial record Fills([Tag(Proto = "1")] List<IFill?> Items);
}
