using static TagGen.Tests.MsgPack.Wire;

namespace TagGen.Tests.MsgPack;

public sealed class BadInputTests
{
    [Theory]
    [InlineData("", 0, "is empty")]
    [InlineData("c1", 0, "0xC1")]
    [InlineData("81 'X'", 3, "ends where")]
    [InlineData("81 'X' cd01", 3, "ends inside")]
    [InlineData("81 'z' d4", 3, "ends inside")]
    [InlineData("81 'z' a3 61", 3, "a length")]
    [InlineData("81 'z' a2 61ff", 5, "UTF-8")]
    [InlineData("81 'z' 91 a3 eda080", 5, "UTF-8")]
    [InlineData("81 a2 c0af 01", 2, "UTF-8")]
    [InlineData("82 'X' 01 'Y' 02 00", 7, "more bytes")]
    public void Broken_input_is_refused_at_its_offset(string spelling, long offset, string cause)
    {
        TagError error = Refusal<Point>(spelling);

        Assert.Equal((TagErrorKind.Syntax, offset), (error.Kind, error.Offset));
        Assert.Contains(cause, error.Message);
    }

    [Theory]
    [InlineData("db")]
    [InlineData("c6")]
    [InlineData("c9")]
    [InlineData("dd")]
    [InlineData("df")]
    public void A_length_beyond_the_input_is_refused_before_it_is_allocated(string code)
    {
        foreach (string length in (string[])["0fffffff", "7fffffff", "ffffffff"])
        {
            byte[] bytes = Bytes(code + length + "0000");

            Assert.Contains("a length", Assert.Throws<TagException>(() => Maps.DecodeDynamic(bytes)).Message);
            Assert.InRange(Allocations.Of(() => Maps.TryDecode<Bare<object>>(bytes, out _, out _)), 0, 10_000);
        }
    }

    [Theory]
    [InlineData("91")]
    [InlineData("81")]
    [InlineData("8100")]
    public void Depth_is_limited_while_skipping_too(string level)
    {
        string deep = string.Concat(Enumerable.Repeat(level, 100_000));

        Assert.Equal(TagErrorKind.Limit, Refusal<Point>("81 'z'" + deep).Kind);
        Assert.Equal(TagErrorKind.Limit, Refusal<Figure>("81 'z'" + deep).Kind);
        Assert.Equal(TagErrorKind.Limit, Refusal<Point>("93 01 02" + deep, Arrays).Kind);
        Assert.Equal(TagErrorKind.Limit, Refusal<Bare<object>>(deep).Kind);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Every_prefix_is_refused_and_what_damage_leaves_readable_can_be_written(bool compact)
    {
        foreach (Sample sample in Samples.All)
            sample.Accept(new Damage(compact ? Arrays : Maps));
    }

    [Theory]
    [InlineData("82 'X' 01 'Y'", 13)]
    [InlineData("82 'X' 01 'Y' cd", 13)]
    [InlineData("82 'X' c1", 10)]
    [InlineData("81 'z' db ffffffff", 10)]
    public void A_stream_gives_its_good_items_and_then_the_offset_of_the_bad_one(string tail, long offset)
    {
        var stream = new TrickleStream(Bytes("82 'X' 01 'Y' 02" + tail), 1);
        using IEnumerator<Point> items = Maps.DecodeStream<Point>(stream).GetEnumerator();

        Assert.True(items.MoveNext());
        Assert.Equal(offset, Assert.Throws<TagException>(() => items.MoveNext()).Errors[0].Offset);
    }

    private sealed class Damage(MsgPackCodec codec) : ISampleVisitor
    {
        public void Visit<T>(T value)
            where T : ITagged<T>
        {
            byte[] valid = codec.Encode(value);
            Assert.All(Mutations.Prefixes(valid), prefix => Assert.False(codec.TryDecode<T>(prefix, out _, out _)));
            foreach (byte[] damaged in Mutations.Seeded(valid, 300, seed: 2))
            {
                if (codec.TryDecode<T>(damaged, out T? read, out _))
                    Assert.Equal(codec.Encode(read), codec.Encode(codec.DecodeStream<T>(new TrickleStream(damaged, 5)).Single()));
            }
        }
    }
}
