using TagGen.Corpus;

namespace TagGen.Testing;

// Pooled buffers: no use of a codec may see the memory of another.
public abstract partial class CodecContract
{
    private static readonly Reentrant Long = new(new string('b', 5000) + "\"é", 7, new string('a', 5000) + "\"é");

    [Fact]
    public void Parallel_use_mixes_up_no_buffers() => Parallel.For(0, 2000, AssertRowTravels);

    [Fact]
    public void A_converter_may_use_the_codec_itself()
    {
        int calls = 0;
        Reentrant.Interruption.Value = () => AssertRowTravels(1500 + calls++);

        Assert.Equal(Long, Codec.Decode<Reentrant>(new TrickleStream(Codec.Encode(Long), 1000)));
        Assert.InRange(calls, 2, 4);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Buffers_survive_exceptions_and_cancellation(bool cancels)
    {
        byte[] bytes = Codec.Encode(Long);
        Type expected = cancels ? typeof(OperationCanceledException) : typeof(TagException);
        Reentrant.Interruption.Value = () => throw (cancels ? new OperationCanceledException() : new FormatException());

        Parallel.For(1500, 1600, id =>
        {
            Assert.Throws(expected, () => Codec.Encode(Long));
            Assert.Throws(expected, () => Codec.Decode<Reentrant>(new TrickleStream(bytes, 1000)));
            AssertRowTravels(id);
        });
        Reentrant.Interruption.Value = null;
        Assert.Equal(Long, Codec.Decode<Reentrant>(Codec.Encode(Long)));
    }

    private void AssertRowTravels(int id)
    {
        Row row = Row.Numbered(id) with { Name = new string((char)('a' + (id % 26)), 1 + (id * 3)) };
        Assert.Equal(row, Codec.Decode<Row>(Codec.Encode(row)));
    }
}
