using MessagePack;
using static TagGen.Tests.MsgPack.Wire;

namespace TagGen.Tests.MsgPack;

/// <summary>It has more members than the header of a small map can count.</summary>
[Tagged, MessagePackObject(keyAsPropertyName: true)]
public sealed partial record ByName(
    bool Flag, sbyte I8, byte U8, short I16, ushort U16, int I32, uint U32, long I64,
    ulong U64, float F32, double F64, decimal Money,
    string? Text, byte[]? Blob, Guid Id, DateTime Time, Color Color, int? Maybe,
    List<long> Numbers, Dictionary<int, string> Names,
    ByName? Next);

[Tagged, MessagePackObject]
public sealed partial record ByPosition(
    [property: Key(0)] long Number,
    [property: Key(1)] string? Text,
    [property: Key(2)] DateTime Time,
    [property: Key(3)] decimal Money,
    [property: Key(4)] List<ByPosition> Children);

/// <summary>TagGen and MessagePack-CSharp write the same bytes, and each reads those of the other.</summary>
public sealed class DifferentialTests
{
    private readonly Random random = new(7);

    [Fact]
    public void Maps_agree() => AssertAgree(Maps, () => NewByName(2));

    [Fact]
    public void Compact_arrays_agree() => AssertAgree(Arrays, () => NewByPosition(2));

    [Theory]
    [InlineData(15)]
    [InlineData(16)]
    [InlineData(31)]
    [InlineData(32)]
    [InlineData(255)]
    [InlineData(256)]
    [InlineData(65_535)]
    [InlineData(65_536)]
    public void Lengths_agree_where_the_header_widens(int length)
    {
        object[] values =
        [
            new string('a', length),
            new string('é', length / 2) + new string('a', length % 2),
            new byte[length],
            Enumerable.Repeat<object?>(null, length).ToList(),
            Enumerable.Range(0, length).ToDictionary(index => $"k{index}", object? (_) => true),
        ];
        foreach (object value in values)
        {
            byte[] theirs = MessagePackSerializer.Serialize(value.GetType(), value);
            Assert.True(theirs.AsSpan().SequenceEqual(Maps.EncodeDynamic(value)));
            Assert.True(new Bare<object?>(value).DeepEquals(new(Maps.DecodeDynamic(theirs))));
        }
    }

    [Fact]
    public void Text_agrees_wherever_its_first_wide_character_stands()
    {
        for (int length = 1; length <= 70; length++)
        {
            for (int wide = 0; wide <= length; wide++)
            {
                char letter = wide % 2 == 0 ? '\u0080' : '\u0100';
                string text = string.Concat(Enumerable.Range(0, length).Select(i => i == wide ? letter : (char)('0' + i)));
                string[] twice = [text, text];
                byte[] theirs = MessagePackSerializer.Serialize(twice);

                Assert.Equal(theirs, Maps.EncodeDynamic(twice));
                Assert.Equal(twice, Maps.Decode<Bare<string[]>>(theirs).Value);
            }
        }
    }

    [Fact]
    public void Their_time_with_an_offset_is_read()
    {
        DateTimeOffset time = Times.Example.Zoned;

        Assert.True(time.EqualsExact(Maps.Decode<Bare<DateTimeOffset>>(MessagePackSerializer.Serialize(time)).Value));
    }

    private static void AssertAgree<T>(MsgPackCodec codec, Func<T> next)
        where T : ITagged<T>
    {
        for (int round = 0; round < 500; round++)
        {
            T value = next();
            byte[] ours = codec.Encode(value);
            byte[] theirs = MessagePackSerializer.Serialize(value);

            Assert.Equal(Convert.ToHexString(theirs), Convert.ToHexString(ours));
            Assert.Empty(value.Diff(codec.Decode<T>(theirs)));
            Assert.Empty(value.Diff(MessagePackSerializer.Deserialize<T>(ours)));
        }
    }

    private ByName NewByName(int depth) => new(
        Coin(), (sbyte)Number(), (byte)Number(), (short)Number(), (ushort)Number(), (int)Number(),
        (uint)Number(), Number(), (ulong)Number(),
        BitConverter.Int32BitsToSingle((int)Number()), BitConverter.Int64BitsToDouble(Number()), Money(),
        Coin() ? Text() : null, Coin() ? [.. Some(300, () => (byte)Number())] : null,
        new Guid([.. Enumerable.Range(0, 16).Select(_ => (byte)Number())]),
        Time(), (Color)Number(), Coin() ? (int)Number() : null, Some(20, Number),
        Some(20, () => (int)Number()).Distinct().ToDictionary(key => key, _ => Text()),
        depth > 0 && Coin() ? NewByName(depth - 1) : null);

    private ByPosition NewByPosition(int depth) =>
        new(Number(), Coin() ? Text() : null, Time(), Money(), Some(1 + (depth * 2), () => NewByPosition(depth - 1)));

    private bool Coin() => random.Next(2) == 0;

    private List<T> Some<T>(int limit, Func<T> next) => [.. Enumerable.Range(0, random.Next(limit)).Select(_ => next())];

    /// <summary>Half of them lie beside a power of two, where encodings change.</summary>
    private long Number() =>
        (Coin() ? (1L << random.Next(64)) + random.Next(-1, 2) : random.NextInt64() >> random.Next(64)) * (Coin() ? 1 : -1);

    private decimal Money() =>
        new((int)Number(), Coin() ? 0 : (int)Number(), Coin() ? 0 : (int)Number(), Coin(), (byte)random.Next(29));

    private string Text() =>
        string.Concat(random.GetItems<string>(Coin() ? ["a", "Z", "\0", "\x7F"] : ["a", "é", "東", "😀"], random.Next(80)));

    private DateTime Time()
    {
        long ticks = Coin()
            ? random.NextInt64(DateTime.MaxValue.Ticks)
            : DateTime.UnixEpoch.Ticks + (Number() % (1L << 35) * TimeSpan.TicksPerSecond);
        return new DateTime(ticks, DateTimeKind.Utc);
    }
}
