namespace TagGen.Tests.Binary;

public class LittleEndianContract : CodecContract
{
    protected override Codec Codec => BinaryCodec.Default;

    protected override IReadOnlyCollection<string> Refused => ["Dynamic", "Documents"];

    [Fact]
    public void Every_sample_is_split_from_a_stream_and_no_prefix_of_it_is_a_value()
    {
        foreach (Sample sample in Samples.All.Where(sample => !Refused.Contains(sample.Name)))
            sample.Accept(new Splitting(Codec));
    }

    private sealed class Splitting(Codec codec) : ISampleVisitor
    {
        public void Visit<T>(T value)
            where T : ITagged<T>
        {
            byte[] valid = codec.Encode(value);
            Assert.Equal([valid, valid], Items<T>([.. valid, .. valid]));
            Assert.Throws<TagException>(() => Items<T>([.. valid, .. valid[..^1]]));
            Assert.All(Mutations.Prefixes(valid), prefix => Assert.False(codec.TryDecode<T>(prefix, out _, out _)));
            foreach (byte[] damaged in Mutations.Seeded(valid, 60, seed: 2))
            {
                if (codec.TryDecode<T>(damaged, out T? read, out _))
                    Assert.Equal([codec.Encode(read)], Items<T>(damaged));
                else
                    Assert.True(Record.Exception(() => Items<T>(damaged)) is null or TagException);
            }
        }

        private List<byte[]> Items<T>(byte[] stream)
            where T : ITagged<T> => [.. codec.DecodeStream<T>(new TrickleStream(stream, 1)).Select(item => codec.Encode(item))];
    }
}

public sealed class BigEndianContract : LittleEndianContract
{
    protected override Codec Codec { get; } = BinaryCodec.Default with { BigEndian = true };
}
