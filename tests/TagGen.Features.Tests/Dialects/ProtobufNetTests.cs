using System.ComponentModel;
using System.Runtime.Serialization;
using ProtoBuf;

namespace TagGen.Tests.Dialects;

public sealed partial class ProtobufNetTests
{
    private const TagDialect Dialect = TagDialect.ProtobufNet;

    private static readonly Peer Library = new(
        ProtobufCodec.Default,
        (value, _) => Peer.Collect(stream => Serializer.Serialize(stream, value)),
        (bytes, type) => Serializer.Deserialize(type, new MemoryStream(bytes)));

    public enum Grade
    {
        Low,
        High = 5,
    }

    [Fact]
    public void Members_agree() => Library.AssertAgrees<Parcel>();

    [Fact]
    public void Each_compatibility_level_agrees()
    {
        Library.AssertAgrees<Level200>();
        Library.AssertAgrees<Level240>();
        Library.AssertAgrees<Level300>();
    }

    [Fact]
    public void Included_types_have_the_library_s_bytes()
    {
        Library.AssertAgrees<Animal>(sameBytes: true);
        Library.AssertAgrees<Dog>(sameBytes: true);
        Library.AssertAgrees<Zoo>(sameBytes: true);
    }

    [Fact]
    public void Other_ways_to_number_agree()
    {
        Library.AssertAgrees<Implicit>(sameBytes: true);
        Library.AssertAgrees<Contract>(sameBytes: true);
    }

    [Fact]
    public void An_absent_member_keeps_its_initializer() => Assert.Equal(3, ProtobufCodec.Default.Decode<Parcel>([]).Tries);

    [Fact]
    public void A_date_is_a_count_of_days() =>
        Assert.Equal(new DateTime(2024, 1, 15), ProtobufCodec.Default.Decode<Level200>(Convert.FromHexString("0A0408B2B402")).At);

    [Fact]
    public void The_ends_of_time_agree()
    {
        foreach (Level200 value in (Level200[])[new(), new() { At = DateTime.MaxValue, Took = TimeSpan.MinValue }])
        {
            Assert.Equal(ObjectText.Of(value),
                ObjectText.Of(ProtobufCodec.Default.Decode<Level200>(Library.Write(value, typeof(Level200)))));
            Assert.Equal(
                ObjectText.Of(value), ObjectText.Of(Library.Read(ProtobufCodec.Default.Encode(value), typeof(Level200))));
        }
    }

    [Fact]
    public void Damaged_messages_give_a_value_or_an_error()
    {
        var random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 2000; round++)
        {
            byte[] bytes = ProtobufCodec.Default.Encode((Zoo)new RandomObjects(random, withNulls: false).Create(typeof(Zoo)));
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
            refused += ProtobufCodec.Default.TryDecode(bytes, out Zoo? _, out _) ? 0 : 1;
        }

        Assert.InRange(refused, 1, 1999);
    }

    [Fact]
    public void Encoding_allocates_nothing()
    {
        var times = new Level200 { At = DateTime.UnixEpoch.AddDays(3), Price = 1.5m };
        var zoo = new Zoo { Star = new Puppy { Weeks = 3 } };
        byte[] room = new byte[256];

        Assert.Equal(0, Allocations.Of(() => ProtobufCodec.Default.TryEncode(room, times, out _)));
        Assert.Equal(0, Allocations.Of(() => ProtobufCodec.Default.TryEncode(room, zoo, out _)));
    }

    [Tagged(Dialect = Dialect), ProtoContract]
    public sealed partial class Parcel
    {
        [ProtoMember(20)] private int weight;

        [ProtoMember(2)] public string Label { get; set; } = null!;
        [ProtoMember(1), DefaultValue(3)] public int Tries { get; set; } = 3;
        [ProtoMember(3, DataFormat = DataFormat.ZigZag)] public long Offset { get; set; }
        [ProtoMember(4, DataFormat = DataFormat.FixedSize)] public int Fixed { get; set; }
        [ProtoMember(5, IsRequired = true)] public Grade Grade { get; set; }
        [ProtoMember(6)] public List<int>? Sizes { get; set; }
        [ProtoMember(7, IsPacked = true)] public double[]? Samples { get; set; }
        [ProtoMember(8), ProtoMap(KeyFormat = DataFormat.ZigZag)] public Dictionary<int, decimal>? Fees { get; set; }
        [ProtoMember(9)] public DateOnly Day { get; set; }
        [ProtoMember(10)] public TimeOnly? Clock { get; set; }
        [ProtoMember(11)] public char Zone { get; set; }
        [ProtoMember(12)] public Uri? Link { get; private set; }
        [ProtoMember(13)] public List<DateTime> Scans { get; } = [];
        [ProtoMember(14)] public short Sometimes { get; set; }
        [ProtoMember(15, DataFormat = DataFormat.FixedSize)] public DateTime Stamp { get; set; }
        [ProtoMember(16)] public int Size { get; set; }
        [ProtoMember(17)] public Level200? Inner { get; set; }
        public bool SizeSpecified { get; set; }
        public string? Pin { get; set; }

        public bool ShouldSerializeSometimes() => Tries % 2 == 0;

        [ProtoBeforeSerialization]
        private void Prepare() => weight |= 1;

        [ProtoAfterDeserialization]
        private void Done() => weight++;
    }

    [Tagged(Dialect = Dialect), ProtoContract]
    public sealed partial class Level200
    {
        [ProtoMember(1)] public DateTime At { get; set; }
        [ProtoMember(2)] public TimeSpan Took { get; set; }
        [ProtoMember(3)] public decimal Price { get; set; }
        [ProtoMember(4)] public Guid Id { get; set; }
        [ProtoMember(5)] public TimeSpan? Spare { get; set; }
    }

    [Tagged(Dialect = Dialect), ProtoContract, CompatibilityLevel(CompatibilityLevel.Level240)]
    public sealed partial class Level240
    {
        [ProtoMember(1)] public DateTime At { get; set; }
        [ProtoMember(2)] public TimeSpan Took { get; set; }
        [ProtoMember(3)] public decimal Price { get; set; }
        [ProtoMember(4)] public Guid Id { get; set; }
    }

    [Tagged(Dialect = Dialect), ProtoContract, CompatibilityLevel(CompatibilityLevel.Level300)]
    public sealed partial class Level300
    {
        [ProtoMember(1)] public DateTime At { get; set; }
        [ProtoMember(2)] public TimeSpan Took { get; set; }
        [ProtoMember(3)] public decimal Price { get; set; }
        [ProtoMember(4)] public Guid Id { get; set; }
        [ProtoMember(5, DataFormat = DataFormat.FixedSize)] public Guid Brief { get; set; }
    }

    [Tagged(Dialect = Dialect), ProtoContract, ProtoInclude(10, typeof(Dog)), ProtoInclude(11, typeof(Cat))]
    public abstract partial class Animal
    {
        [ProtoMember(1)] public string? Name { get; set; }
    }

    [Tagged(Dialect = Dialect), ProtoContract, ProtoInclude(10, typeof(Puppy))]
    public partial class Dog : Animal
    {
        [ProtoMember(1)] public int Tricks { get; set; }
        [ProtoMember(2)] public Animal? Friend { get; set; }
    }

    [Tagged(Dialect = Dialect), ProtoContract]
    public sealed partial class Puppy : Dog
    {
        [ProtoMember(1)] public int Weeks { get; set; }
    }

    [Tagged(Dialect = Dialect), ProtoContract]
    public sealed partial class Cat : Animal;

    [Tagged(Dialect = Dialect), ProtoContract]
    public sealed partial class Zoo
    {
        [ProtoMember(1)] public List<Animal>? Animals { get; set; }
        [ProtoMember(2)] public Dog? Star { get; set; }
    }

    [Tagged(Dialect = Dialect), ProtoContract(ImplicitFields = ImplicitFields.AllPublic, ImplicitFirstTag = 3)]
    public sealed partial class Implicit
    {
        public int Zeta { get; set; }
        public string? Alpha { get; set; }
        [ProtoIgnore] public int Pin { get; set; }
    }

    [Tagged(Dialect = Dialect), DataContract]
    public sealed partial class Contract
    {
        [DataMember(Order = 2)] public int Count { get; set; }
        [DataMember(Order = 1)] public string? Name { get; set; }
    }
}
