using System.Runtime.Serialization;
using System.Runtime.Serialization.Json;

namespace TagGen.Tests.Dialects;

public sealed partial class DataContractTests
{
    private const TagDialect Dialect = TagDialect.DataContract;

    private static readonly Peer Json = With(JsonCodec.Default, type => new DataContractJsonSerializer(type));
    private static readonly Peer Xml = With(XmlCodec.Default, type => new DataContractSerializer(type));

    [DataContract]
    public enum Phase
    {
        [EnumMember] Open,
        [EnumMember(Value = "in_transit")] InTransit,
    }

    [Fact]
    public void Members_agree_in_JSON() => Json.AssertAgrees<Parcel>();

    [Fact]
    public void Members_agree_in_XML() => Xml.AssertAgrees<Parcel>();

    [Fact]
    public void Known_types_agree_in_JSON() => Json.AssertAgrees<Staff>();

    [Fact]
    public void Known_types_agree_in_XML() => Xml.AssertAgrees<Staff>();

    [Fact]
    public void An_absent_member_is_zero_whatever_its_initializer() => Json.AssertReadsAlike<Counter>("{}");

    [Fact]
    public void Only_marked_members_are_written()
    {
        Json.AssertWritesAlike(new Counter { Pin = "1234" });
        Assert.DoesNotContain("1234", YamlCodec.Default.EncodeToString(new Counter { Pin = "1234" }), StringComparison.Ordinal);
    }

    [Fact]
    public void A_name_in_another_case_is_not_read()
    {
        Json.AssertReadsAlike<Counter>("""{"N":1}""");
        Json.AssertReadsAlike<Plain>("""{"First":1,"second":2}""");
        Xml.AssertReadsAlike<Parcel>("<parcel xmlns='urn:post'><price>1</price><Label/></parcel>");
    }

    [Fact]
    public void A_type_without_a_constructor_to_call_is_built_all_the_same() => Json.AssertAgrees<Built>();

    [Fact]
    public void A_type_s_name_is_not_read_into_a_member() =>
        Json.AssertReadsAlike<Hinted>("""{"__type":"Hinted:urn:post"}""");

    [Fact]
    public void A_required_member_must_be_present() => Json.AssertBothRefuse<Parcel>("{}");

    private static Peer With(Codec codec, Func<Type, XmlObjectSerializer> serializer) => new(
        codec,
        (value, type) => Peer.Collect(stream => serializer(type).WriteObject(stream, value)),
        (bytes, type) => serializer(type).ReadObject(new MemoryStream(bytes)));

    [Tagged(Dialect = Dialect), DataContract]
    public sealed partial class Counter
    {
        [DataMember(Name = "n")] public int Count { get; set; } = 3;
        public string? Pin { get; set; }
    }

    [Tagged(Dialect = Dialect), DataContract(Name = "parcel", Namespace = "urn:post")]
    public sealed partial class Parcel
    {
        [DataMember] private int weight;

        [DataMember(Order = 2, IsRequired = true)] public string? Label { get; set; }
        [DataMember(Order = 1, EmitDefaultValue = false)] public int? Rank { get; set; }
        [DataMember] public Phase Phase { get; set; }
        [DataMember] public DateTime Sent { get; set; }
        [DataMember] public DateTimeOffset? Due { get; set; }
        [DataMember] public TimeSpan Took { get; set; }
        [DataMember] public byte[]? Scan { get; set; }
        [DataMember] public Guid Id { get; private set; }
        [DataMember] public char Zone { get; set; }
        [DataMember] public decimal Price { get; set; }
        [DataMember] public List<string>? Notes { get; set; }
        [DataMember] public Counter[]? Counters { get; set; }
        [DataMember] public Dictionary<string, TimeSpan>? Legs { get; set; }
        [DataMember] public Plain? Plain { get; set; }

        [OnDeserialized]
        private void Done(StreamingContext context) => weight++;
    }

    [Tagged(Dialect = Dialect), DataContract(Name = "Built", Namespace = "urn:post")]
    public sealed partial class Built(string text)
    {
        [DataMember] public int Size { get; set; } = text.Length;
    }

    [Tagged(Dialect = Dialect), DataContract(Name = "Hinted", Namespace = "urn:post")]
    public sealed partial class Hinted
    {
#pragma warning disable TAG0037 // No test has a second "__type".
        [DataMember(Name = "__type")] public string? Type { get; set; }
#pragma warning restore TAG0037
    }

    [Tagged(Dialect = Dialect)]
    public sealed partial class Plain
    {
        public int Second { get; set; }
        public int First { get; set; }
        [IgnoreDataMember] public int Pin { get; set; }
    }

    [Tagged(Dialect = Dialect), DataContract, KnownType(typeof(Manager))]
    public partial class Staff
    {
        [DataMember] public string? Name { get; set; }
    }

    [Tagged(Dialect = Dialect), DataContract(Name = "Boss", Namespace = "urn:hr")]
    public sealed partial class Manager : Staff
    {
        [DataMember] public List<Staff>? Aides { get; set; }
    }
}
