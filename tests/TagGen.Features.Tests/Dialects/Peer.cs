using System.Text;
using TagGen.Engine;

namespace TagGen.Tests.Dialects;

/// <summary>A real library, and the codec that has to agree with it.</summary>
internal sealed record Peer(Codec Codec, Func<object, Type, byte[]> Write, Func<byte[], Type, object?> Read)
{
    private const int Rounds = 60;

    private Codec WithoutDirectCode => Codec with { Options = Codec.Options | PassOptions.NoDirectCode };

    /// <summary>Whoever writes and whoever reads, the result is what the library reads from its own bytes.</summary>
    public void AssertAgrees<T>(bool sameBytes = false, bool withNulls = true)
        where T : ITagged<T>
    {
        for (int seed = 0; seed < Rounds; seed++)
        {
            var value = (T)new RandomObjects(new Random(seed), withNulls).Create(typeof(T));
            byte[] theirs = Write(value, typeof(T));
            byte[] ours = Codec.Encode(value);
            string expected = ObjectText.Of(Read(theirs, typeof(T)));

            Assert.Equal(expected, ObjectText.Of(Codec.Decode<T>(theirs)));
            Assert.Equal(expected, ObjectText.Of(Read(ours, typeof(T))));
            Assert.Equal(expected, ObjectText.Of(WithoutDirectCode.Decode<T>(theirs)));
            Assert.Equal(Convert.ToHexString(ours), Convert.ToHexString(WithoutDirectCode.Encode(value)));
            if (sameBytes)
                Assert.Equal(Convert.ToHexString(theirs), Convert.ToHexString(ours));
        }
    }

    public void AssertReadsAlike<T>(string text)
        where T : ITagged<T>
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        Assert.Equal(ObjectText.Of(Read(bytes, typeof(T))), ObjectText.Of(Codec.Decode<T>(bytes)));
    }

    public void AssertBothRefuse<T>(string text)
        where T : ITagged<T>
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        Assert.ThrowsAny<Exception>(() => Read(bytes, typeof(T)));
        Assert.Throws<TagException>(() => Codec.Decode<T>(bytes));
    }

    public void AssertWritesAlike<T>(T value)
        where T : ITagged<T> =>
        Assert.Equal(Encoding.UTF8.GetString(Write(value, typeof(T))), Encoding.UTF8.GetString(Codec.Encode(value)));

    public static byte[] Collect(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return stream.ToArray();
    }
}
