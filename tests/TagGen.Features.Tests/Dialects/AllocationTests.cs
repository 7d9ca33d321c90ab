using System.Runtime.Serialization;
using System.Text.Json.Serialization;
using System.Xml.Serialization;
using MessagePack;
using Newtonsoft.Json;
using ProtoBuf;

namespace TagGen.Tests.Dialects;

/// <summary>The models are structs without references, so that reading them has nothing to allocate either.</summary>
public sealed partial class AllocationTests
{
    private static readonly DateTime Noon = new(2024, 1, 15, 12, 0, 0, DateTimeKind.Local);

    [Fact]
    public void System_Text_Json_allocates_nothing() =>
        AssertFree(JsonCodec.Default, new ForMicrosoft { At = Noon, Day = DayOfWeek.Friday, Count = 7, Ratio = 0.5 });

    [Fact]
    public void Json_NET_allocates_nothing() =>
        AssertFree(JsonCodec.Default, new ForNewtonsoft { At = Noon, Day = DayOfWeek.Friday, Count = 7, Ratio = double.NaN });

    [Fact]
    public void Data_contracts_allocate_nothing()
    {
        var value = new ForContracts { At = Noon, Due = Noon, Day = DayOfWeek.Friday, Took = TimeSpan.FromSeconds(90) };
        AssertFree(JsonCodec.Default, value);
        AssertFree(XmlCodec.Default, value);
    }

    [Fact]
    public void XmlSerializer_allocates_nothing() =>
        AssertFree(XmlCodec.Default, new ForXml { At = Noon, Share = FileShare.ReadWrite, Zone = 'a', ZoneSpecified = true });

    [Fact]
    public void Protobuf_net_allocates_nothing() =>
        AssertFree(ProtobufCodec.Default, new ForProtobuf { At = Noon, Price = 1.5m, Id = Guid.AllBitsSet, Count = 7 });

    [Fact]
    public void MessagePack_allocates_nothing() =>
        AssertFree(MsgPackCodec.Default, new ForMessagePack { Due = Noon, Took = TimeSpan.FromSeconds(90), Count = 7 });

    private static void AssertFree<T>(Codec codec, T value)
        where T : ITagged<T>
    {
        byte[] bytes = codec.Encode(value);
        byte[] room = new byte[1024];

        Assert.True(codec.TryEncode(room, value, out _));
        Assert.Equal(0, Allocations.Of(() => codec.TryEncode(room, value, out _)));
        Assert.Equal(0, Allocations.Of(() => codec.Decode<T>(bytes)));
    }

    [Tagged(Dialect = TagDialect.SystemTextJson)]
    private partial record struct ForMicrosoft(DateTime At, DayOfWeek Day, double Ratio)
    {
        [JsonNumberHandling(JsonNumberHandling.WriteAsString)] public int Count { get; set; }
    }

    [Tagged(Dialect = TagDialect.Newtonsoft)]
    private partial record struct ForNewtonsoft(DateTime At, DayOfWeek Day, double Ratio)
    {
        [JsonProperty("n", NullValueHandling = NullValueHandling.Ignore)] public int Count { get; set; }

        public readonly bool ShouldSerializeCount() => Count > 0;
    }

    [Tagged(Dialect = TagDialect.DataContract), DataContract]
    private partial struct ForContracts
    {
        [DataMember] public DateTime At;
        [DataMember] public DateTimeOffset Due;
        [DataMember(Name = "d")] public DayOfWeek Day;
        [DataMember(EmitDefaultValue = false)] public TimeSpan Took;
    }

    [Tagged(Dialect = TagDialect.XmlSerializer), XmlRoot("x", Namespace = "urn:x")]
    private partial struct ForXml
    {
        [XmlAttribute] public FileShare Share;
        public DateTime At;
        public char Zone;
        [XmlIgnore] public bool ZoneSpecified;
    }

    [Tagged(Dialect = TagDialect.ProtobufNet), ProtoContract]
    private partial struct ForProtobuf
    {
        [ProtoMember(1)] public DateTime At;
        [ProtoMember(2)] public decimal Price;
        [ProtoMember(3)] public Guid Id;
        [ProtoMember(4)] public int Count;
    }

    [Tagged(Dialect = TagDialect.MessagePack), MessagePackObject]
    internal partial struct ForMessagePack
    {
        [Key(0)] public DateTimeOffset Due;
        [Key(1)] public TimeSpan Took;
        [Key(3)] public int Count;
    }
}
