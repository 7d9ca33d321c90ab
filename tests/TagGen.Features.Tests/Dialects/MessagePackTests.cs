using System.Numerics;
using MessagePack;
using MessagePack.Resolvers;

namespace TagGen.Tests.Dialects;

public sealed partial class MessagePackTests
{
    private const TagDialect Dialect = TagDialect.MessagePack;

    private static readonly MessagePackSerializerOptions Options = StandardResolverAllowPrivate.Options;

    public enum Grade
    {
        Low,
        High = 5,
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Arrays_and_maps_have_the_library_s_bytes(bool compact) => Library(compact).AssertAgrees<Parcel>(sameBytes: true);

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Unions_have_the_library_s_bytes(bool compact) => Library(compact).AssertAgrees<Drawing>(sameBytes: true);

    [Fact]
    public void A_shorter_or_longer_array_is_read()
    {
        Assert.Equal(new Pair(Low: 1, High: 0), MsgPackCodec.Default.Decode<Pair>([0x91, 1]));
        Assert.Equal(new Pair(Low: 1, High: 2), MsgPackCodec.Default.Decode<Pair>([0x93, 1, 2, 3]));
    }

    [Fact]
    public void A_key_in_another_case_is_not_read()
    {
        byte[] bytes = MessagePackSerializer.ConvertFromJson("""{"C":1}""");

        Assert.Equal(0, MessagePackSerializer.Deserialize<Named>(bytes).Count);
        Assert.Equal(0, MsgPackCodec.Default.Decode<Named>(bytes).Count);
    }

    [Fact]
    public void The_library_sees_no_generated_member_in_a_type_without_the_dialect()
    {
        byte[] bytes = MessagePackSerializer.Serialize(new Foreign { Count = 1 }, ContractlessStandardResolverAllowPrivate.Options);
        Assert.Equal("""{"Count":1}""", MessagePackSerializer.ConvertToJson(bytes));
    }

    [Fact]
    public void A_null_keeps_its_place_under_OmitNulls()
    {
        var value = new Parcel { High = 7 };
        Assert.Equal(MsgPackCodec.Default.Encode(value), (MsgPackCodec.Default with { OmitNulls = true }).Encode(value));
    }

    [Fact]
    public void Damaged_input_gives_a_value_or_an_error()
    {
        var random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 2000; round++)
        {
            byte[] bytes = MsgPackCodec.Default.Encode((Parcel)new RandomObjects(random, withNulls: true).Create(typeof(Parcel)));
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            refused += MsgPackCodec.Default.TryDecode(bytes, out Parcel? _, out _) ? 0 : 1;
        }

        Assert.InRange(refused, 1, 1999);
    }

    private static Peer Library(bool compact) => new(
        MsgPackCodec.Default with { CompactArrays = compact },
        (value, type) => MessagePackSerializer.Serialize(type, value, Options),
        (bytes, type) => MessagePackSerializer.Deserialize(type, bytes, Options));

    [Tagged(Dialect = Dialect), MessagePackObject]
    public sealed partial class Parcel : IMessagePackSerializationCallbackReceiver
    {
        [Key(20)] private int weight;

        [Key(1)] public int High { get; set; }
        [Key(0)] public int Low { get; set; }
        [Key(4)] public string Label { get; set; } = null!;
        [Key(5)] public TimeSpan Took { get; set; }
        [Key(6)] public DateOnly? Day { get; set; }
        [Key(7)] public TimeOnly Clock { get; set; }
        [Key(8)] public char Zone { get; set; }
        [Key(9)] public DateTimeOffset Due { get; set; }
        [Key(10)] public DateTime Sent { get; set; }
        [Key(11)] public BigInteger Huge { get; set; }
        [Key(12)] public Grade Grade { get; set; }
        [Key(13)] public List<Named>? Parts { get; set; }
        [Key(14)] public Dictionary<int, decimal>? Fees { get; set; }
        [Key(15)] public Drawing? Drawing { get; set; }
        [Key(16)] public Guid Id { get; private set; }
        [IgnoreMember] public string? Pin { get; set; }

        public void OnBeforeSerialize() => weight |= 1;

        public void OnAfterDeserialize() => weight++;
    }

    [Tagged(Dialect = Dialect), MessagePackObject]
    public sealed partial class Named
    {
        [Key("c")] public int Count { get; set; }
        [Key("p")] public Pair? Pair { get; set; }
        [IgnoreMember] public int Pin { get; set; }
    }

    [Tagged(Dialect = Dialect), MessagePackObject]
    public sealed partial record Pair([property: Key(0)] int Low, [property: Key(1)] int High);

    [Tagged]
    public sealed partial class Foreign
    {
        public int Count { get; set; }
    }

    [Tagged(Dialect = Dialect), Union(3, typeof(Circle)), Union(0, typeof(Group))]
    public abstract partial class Drawing;

    [Tagged(Dialect = Dialect), MessagePackObject(true)]
    public sealed partial class Circle : Drawing
    {
        public double Radius { get; set; }
    }

    [Tagged(Dialect = Dialect), MessagePackObject]
    public sealed partial class Group : Drawing
    {
        [Key(0)] public List<Drawing>? Parts { get; set; }
    }
}
